package dev.canopy.internal.cli.reportgenerator;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.load.AssemblyFilters;
import dev.canopy.internal.load.ReportUse;
import dev.canopy.internal.model.Unit;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A run in the shape of ReportGenerator's summaries. Canopy counts by file, so an assembly's rows are files, under
 * their paths.
 *
 * @param title empty if none was given
 * @param assemblies sorted by name
 */
record Summary(
        String title,
        String tag,
        Instant date,
        String parser,
        long assemblyCount,
        long classes,
        int files,
        Tally total,
        List<Assembly> assemblies,
        Quota quota) {
    private static final Pattern JVM_SOURCE = Pattern.compile("\\.(java|kts?|scala|groovy|clj)$");

    /** Files that several assemblies share form a group of their own, named after all of them. */
    record Assembly(String name, long classes, Tally tally, List<AnalysedFile> files) {}

    /** A line of the head, such as "Covered lines" and its figure. */
    record Fact(String label, String value) {}

    static Summary of(Assessment assessment, String title, Quota quota) {
        AssemblyFilters names = assessment.options().measure().load().filters().asReported();
        List<AnalysedFile> files = assessment.project().files();
        Map<String, List<AnalysedFile>> groups = new TreeMap<>();
        Set<String> distinct = new HashSet<>();
        for (AnalysedFile file : files) {
            List<String> own = unitsOf(file).stream()
                    .map(unit -> names.assemblyOf(unit, isJacoco(file, unit)))
                    .distinct()
                    .sorted()
                    .toList();
            distinct.addAll(own);
            groups.computeIfAbsent(String.join(" + ", own), unused -> new ArrayList<>())
                    .add(file);
        }
        List<Assembly> assemblies = new ArrayList<>();
        groups.forEach(
                (name, members) -> assemblies.add(new Assembly(name, classesIn(members), Tally.of(members), members)));
        return new Summary(
                title,
                assessment.revision().tag(),
                assessment.revision().date(),
                assessment.project().reports().stream()
                        .filter(report -> report.status() == ReportUse.Status.USED)
                        .map(ReportUse::format)
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(", ")),
                distinct.size(),
                classesIn(files),
                files.size(),
                Tally.of(files),
                assemblies,
                quota);
    }

    /** At least one. */
    static List<Unit> unitsOf(AnalysedFile file) {
        List<Unit> units = file.coverage().origin().units();
        return units.isEmpty() ? List.of(Unit.NONE) : units;
    }

    /** Of the reports on JVM code, only JaCoCo's name a module. */
    static boolean isJacoco(AnalysedFile file, Unit unit) {
        return !unit.module().isEmpty() && JVM_SOURCE.matcher(file.path()).find();
    }

    /** A file for which no report names a class counts as one. */
    private static long classesIn(List<AnalysedFile> files) {
        Set<Unit> classes = new HashSet<>();
        for (AnalysedFile file : files) {
            for (Unit unit : unitsOf(file)) {
                String name = AssemblyFilters.classOf(unit, false);
                classes.add(new Unit(unit.module(), unit.packageName(), name.isEmpty() ? file.path() : name));
            }
        }
        return classes.size();
    }

    String heading() {
        return title.isEmpty() ? "Summary" : "Summary - " + title;
    }

    /** The head of a summary, under the labels that scripts search for. */
    List<Fact> facts(boolean countLines) {
        Counter lines = total.lines();
        List<Fact> facts = new ArrayList<>(List.of(
                new Fact("Generated on", date.toString()),
                new Fact("Parser", parser),
                count("Assemblies", assemblyCount),
                count("Classes", classes),
                count("Files", files),
                new Fact("Line coverage", countLines ? quota.withCounts(lines) : quota.percent(lines)),
                count("Covered lines", lines.covered()),
                count("Uncovered lines", lines.missed()),
                count("Coverable lines", lines.total()),
                count("Total lines", total.totalLines())));
        if (!total.branches().isEmpty()) {
            facts.add(new Fact("Branch coverage", quota.withCounts(total.branches())));
        }
        facts.addAll(List.of(
                count("Covered branches", total.branches().covered()),
                count("Total branches", total.branches().total()),
                new Fact("Method coverage", quota.withCounts(total.methods())),
                new Fact("Full method coverage", quota.withCounts(total.fullMethods())),
                count("Covered methods", total.methods().covered()),
                count("Fully covered methods", total.fullMethods().covered()),
                count("Total methods", total.methods().total())));
        if (!tag.isEmpty()) {
            facts.add(new Fact("Tag", tag));
        }
        return facts;
    }

    private static Fact count(String label, long count) {
        return new Fact(label, Long.toString(count));
    }
}
