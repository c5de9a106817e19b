package dev.canopy.internal.load;

import dev.canopy.internal.format.jvm.JvmNames;
import dev.canopy.internal.format.reader.DeferredCoverage;
import dev.canopy.internal.io.Glob;
import dev.canopy.internal.model.Parts;
import dev.canopy.internal.model.Unit;
import dev.canopy.internal.project.Classifier;
import dev.canopy.internal.project.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Applies the filters on modules to the units of one report. JaCoCo's XML calls a module by its POM's {@code <name>}, or
 * has one name for many modules, so there the build's names count too. Those are known only once a file is found.
 */
final class ModuleFilter {
    /** An export keeps the names of the reports that it was made from. */
    private static final Set<String> NAMED_BY_JACOCO = Set.of("jacoco", "canopy");

    private final Filters.Globs globs;
    private final Classifier classifier;
    private final boolean waitsForFiles;
    private final Set<String> asked;
    private final Map<String, List<String>> namesByModule = new HashMap<>();

    /** @param asked gets every name that a pattern could have matched */
    ModuleFilter(Filters.Globs globs, FoundReport report, Classifier classifier, Set<String> asked) {
        this.globs = globs;
        this.classifier = classifier;
        this.waitsForFiles = NAMED_BY_JACOCO.contains(report.format().name());
        this.asked = asked;
    }

    /** Hears all the names of a module, of which its units will have the first. */
    void noteNames(List<String> names) {
        namesByModule.put(names.getFirst(), names);
    }

    /** Judges a unit whose file is not known yet. One that names no module is in the build's, which the merge judges. */
    Optional<Rejection> rejects(Unit unit) {
        if (globs.isEmpty() || unit.module().isEmpty() || (waitsForFiles && !isExcludedForGood(unit))) {
            return Optional.empty();
        }
        return judge(namesByModule.getOrDefault(unit.module(), List.of(unit.module())));
    }

    /** What is left of a file that has been found. */
    Optional<DeferredCoverage> keep(DeferredCoverage file, Location location, Consumer<LeftOut> leftOut) {
        if (globs.isEmpty()) {
            return Optional.of(file);
        }
        if (!Filters.namesModule(file.outline())) {
            asked.addAll(classifier.moduleNamesOf(location.source()));
        }
        List<Rejection> rejections = file.outline().origin().units().stream()
                .flatMap(unit -> rejects(unit, location).stream())
                .toList();
        rejections.forEach(rejection -> leftOut.accept(rejection.of(LeftOut.Kind.PART_OF_FILE, location.path())));
        return rejections.isEmpty()
                ? Optional.of(file)
                : Parts.only(file.build(), unit -> rejects(unit, location).isEmpty())
                        .map(DeferredCoverage::of);
    }

    /** Judges a unit by the names that its file's place adds, if its report is one that waits for that. */
    Optional<Rejection> rejects(Unit unit, Location location) {
        if (!waitsForFiles || unit.module().isEmpty()) {
            return rejects(unit);
        }
        List<String> names = new ArrayList<>(List.of(unit.module()));
        if (JvmNames.isSource(location.path())) {
            names.addAll(classifier.moduleNamesOf(location.source()));
            names.removeIf(String::isEmpty);
        }
        return judge(names);
    }

    /** No other name can take such a unit back, so the reader may skip it, and will raise no warning about it. */
    private boolean isExcludedForGood(Unit unit) {
        return globs.exclude().stream().noneMatch(Glob::isNegated) && Glob.selects(globs.exclude(), unit.module());
    }

    private Optional<Rejection> judge(List<String> names) {
        asked.addAll(names);
        return globs.rejectsByAnyName(names);
    }
}
