package dev.canopy.internal.analysis;

import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.project.Role;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The part of a file's coverage that a question is about: all of it, one label's, or that of the changed lines. */
public record Slice(AnalysedFile file, FileCoverage coverage, Counters counters) {
    public static Slice whole(AnalysedFile file) {
        return new Slice(file, file.coverage(), file.counters());
    }

    /** The files of a component under a label; either may be empty for all. */
    public static List<Slice> of(Project project, String component, String label) {
        requireKnown("component", component, project.components().keySet());
        requireKnown("label", label, project.labels().keySet());
        List<AnalysedFile> files = component.isEmpty()
                ? project.files()
                : project.filesByComponent().getOrDefault(component, List.of());
        return files.stream().flatMap(file -> whole(file).under(label).stream()).toList();
    }

    /** This slice's coverage under a label, if it has any; the empty label stands for all. */
    public Optional<Slice> under(String label) {
        if (label.isEmpty()) {
            return Optional.of(this);
        }
        return Optional.ofNullable(coverage.labels().get(label)).map(part -> new Slice(file, part, part.counters()));
    }

    /** The functions that lie in it, with the figures that it alone gives them. */
    @SuppressWarnings("ReferenceEquality") // Comparing all the coverage would take as long as doing the work.
    public List<AnalysedFunction> functions() {
        if (coverage == file.coverage()) {
            return file.functions();
        }
        return FunctionFigures.of(
                        coverage, file.facts().functions(), file.facts().altered())
                .stream()
                .filter(function -> function.hits() >= 0 || !function.lines().isEmpty())
                .toList();
    }

    /** The figures of the product code in it. */
    Counters product() {
        SourceFacts facts = file.facts();
        if (facts.role() != Role.PRODUCT) {
            return Counters.EMPTY;
        }
        return facts.inlineTests().isEmpty()
                ? counters
                : coverage.retain(facts::isProductCode).counters();
    }

    /** Whether it is one of several modules or classes of its file. */
    public boolean isPartOfFile() {
        return coverage.origin().units().isEmpty()
                && !file.coverage().owners().parts().isEmpty()
                && coverage.owners().parts().isEmpty();
    }

    public String path() {
        return file.path();
    }

    public static void requireKnown(String kind, String name, Set<String> known) {
        if (!name.isEmpty() && !known.contains(name)) {
            throw new Refusal(
                    ErrorCode.UNKNOWN_NAME,
                    "no file has the " + kind + " \"" + name + "\"",
                    known.isEmpty() ? "this run has no " + kind + "s" : "this run has " + String.join(", ", known));
        }
    }
}
