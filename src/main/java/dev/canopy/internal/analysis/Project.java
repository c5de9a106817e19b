package dev.canopy.internal.analysis;

import dev.canopy.api.CanopyException;
import dev.canopy.api.Metric;
import dev.canopy.api.Warning;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.load.LeftOut;
import dev.canopy.internal.load.ReportUse;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.TestCounts;
import dev.canopy.internal.project.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The merged and analysed coverage of a project. Every figure that any output shows comes from here.
 *
 * @param files sorted by path
 * @param components the figures of each component that has files, sorted by name
 * @param labels the figures of each label, sorted by name
 * @param lowerBounds the metrics whose figures merging could only prove to be at least what they are
 * @param estimates by path, the files whose coverage was mapped onto a later edit
 * @param leftOut all that is not in the figures, sorted by path and line
 */
public record Project(
        List<AnalysedFile> files,
        Folder root,
        Map<String, Counters> components,
        Map<String, List<AnalysedFile>> filesByComponent,
        Map<String, Counters> labels,
        Set<Metric> lowerBounds,
        Map<String, EditEstimate> estimates,
        List<ReportUse> reports,
        List<Warning> warnings,
        List<LeftOut> leftOut,
        TestCounts tests) {

    /** The files must be sorted by path. */
    public static Project of(
            List<AnalysedFile> files,
            Map<String, EditEstimate> estimates,
            List<ReportUse> reports,
            List<Warning> warnings) {
        Totals totals = Totals.of(files.stream().map(Slice::whole).toList());
        return new Project(
                List.copyOf(files),
                Folder.of(files),
                totals.components(),
                byComponent(files),
                totals.labels(),
                totals.lowerBounds(),
                estimates,
                reports,
                List.copyOf(warnings),
                List.of(),
                TestCounts.NONE);
    }

    private static Map<String, List<AnalysedFile>> byComponent(List<AnalysedFile> files) {
        Map<String, List<AnalysedFile>> members = new HashMap<>();
        for (AnalysedFile file : files) {
            file.components()
                    .forEach(name -> members.computeIfAbsent(name, _ -> new ArrayList<>())
                            .add(file));
        }
        return members;
    }

    public Project with(List<LeftOut> entries, TestCounts results) {
        return new Project(
                files,
                root,
                components,
                filesByComponent,
                labels,
                lowerBounds,
                estimates,
                reports,
                warnings,
                List.copyOf(entries),
                results);
    }

    /** The project with each file and function measured by one label alone; the empty label stands for all. */
    public Project under(String label) {
        if (label.isEmpty()) {
            return this;
        }
        List<AnalysedFile> labelled =
                files.stream().flatMap(file -> file.under(label).stream()).toList();
        return new Project(
                labelled,
                Folder.of(labelled),
                components,
                byComponent(labelled),
                labels,
                lowerBounds,
                estimates,
                reports,
                warnings,
                leftOut,
                tests);
    }

    public Counters totals() {
        return root.counters();
    }

    /** The figures of the product code alone; empty unless the totals hold both that and other code. */
    public Counters product() {
        return Totals.of(files.stream().map(Slice::whole).toList()).product();
    }

    /** The code that the reports measured, but that does not count. */
    public List<LeftOut> exclusions() {
        return leftOut.stream().filter(entry -> entry.kind().isExclusion()).toList();
    }

    /** The length of all the sources that were found. */
    public long sourceLines() {
        return files.stream().mapToLong(AnalysedFile::sourceLines).sum();
    }

    public Optional<AnalysedFile> file(String path) {
        int low = 0;
        int high = files.size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int order = files.get(middle).path().compareTo(path);
            if (order == 0) {
                return Optional.of(files.get(middle));
            }
            if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return Optional.empty();
    }

    /**
     * The file that a user means by a path or the end of one.
     *
     * @throws CanopyException if none or several match
     */
    public AnalysedFile fileEndingWith(String text) {
        String wanted = text.replace('\\', '/').replaceFirst("^\\./", "");
        List<AnalysedFile> matches = file(wanted)
                .map(List::of)
                .orElseGet(() -> files.stream()
                        .filter(file -> file.path().endsWith("/" + wanted) || isAt(file, wanted))
                        .toList());
        if (matches.isEmpty()) {
            for (LeftOut exclusion : exclusions()) {
                if (("/" + exclusion.path()).endsWith("/" + wanted)) {
                    throw new Refusal(
                            ErrorCode.UNKNOWN_NAME,
                            exclusion.path() + " is left out of the figures by: " + exclusion.by());
                }
            }
            throw new Refusal(
                    ErrorCode.UNKNOWN_NAME,
                    "no report covers a file called " + text,
                    "`canopy summary` lists the files");
        }
        if (matches.size() > 1) {
            throw new Refusal(
                    ErrorCode.UNKNOWN_NAME,
                    text + " could be any of " + matches.size() + " files",
                    "give more of its path: "
                            + matches.stream().limit(5).map(AnalysedFile::path).collect(Collectors.joining(", ")));
        }
        return matches.getFirst();
    }

    private static boolean isAt(AnalysedFile file, String pathOnDisk) {
        SourceFile source = file.source();
        return source != null && ("/" + source.file()).replace('\\', '/').endsWith("/" + pathOnDisk);
    }
}
