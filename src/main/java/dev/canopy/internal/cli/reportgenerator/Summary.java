package dev.canopy.internal.cli.reportgenerator;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.load.ReportUse;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.Parts;
import dev.canopy.internal.model.Unit;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A run in the shape of ReportGenerator's summaries. A line that several rows share counts in each, and once in the
 * total.
 *
 * @param title empty if none was given
 * @param assemblies sorted by name
 */
record Summary(
        String title,
        String tag,
        Instant date,
        String parser,
        int files,
        Tally total,
        List<Assembly> assemblies,
        Quota quota) {
    private static final Comparator<String> ALPHABETICAL =
            String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder());
    private static final Pattern GENERIC = Pattern.compile("(.+)`([1-9]\\d?)");

    /** @param classes sorted by name */
    record Assembly(String name, Tally tally, List<ClassRow> classes) {}

    record ClassRow(String name, Tally tally) {
        /** With type parameters for the count that .NET writes, as in {@code Box<T1, T2>}. */
        String readableName() {
            Matcher generic = GENERIC.matcher(name);
            if (!generic.matches()) {
                return name;
            }
            int count = Integer.parseInt(generic.group(2));
            return generic.group(1)
                    + IntStream.rangeClosed(1, count)
                            .mapToObj(i -> count == 1 ? "T" : "T" + i)
                            .collect(Collectors.joining(", ", "<", ">"));
        }
    }

    /** A line of the head, such as "Covered lines" and its figure. */
    record Fact(String label, String value) {}

    static Summary of(Assessment assessment, List<List<ClassPart>> files, String title, Quota quota) {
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
                files.size(),
                Tally.of(assessment.project().files().stream().map(Slice::whole).toList()),
                assembliesOf(files),
                quota);
    }

    /** Takes the parts of each file. */
    private static List<Assembly> assembliesOf(List<List<ClassPart>> files) {
        List<ClassPart> parts = files.stream().flatMap(List::stream).toList();
        Map<String, Long> partsOfFile =
                parts.stream().collect(Collectors.groupingBy(part -> part.file().path(), Collectors.counting()));
        Function<List<ClassPart>, Tally> tally =
                some -> Tally.of(grouped(some, part -> part.file().path()).values().stream()
                        .map(ofFile -> joined(ofFile, partsOfFile))
                        .toList());
        List<Assembly> assemblies = new ArrayList<>();
        grouped(parts, ClassPart::assembly).forEach((assembly, own) -> {
            List<ClassRow> classes = new ArrayList<>();
            grouped(own, ClassPart::className)
                    .forEach((name, ofClass) -> classes.add(new ClassRow(name, tally.apply(ofClass))));
            assemblies.add(new Assembly(assembly, tally.apply(own), classes));
        });
        return assemblies;
    }

    /** Sorted by name. */
    private static Map<String, List<ClassPart>> grouped(List<ClassPart> parts, Function<ClassPart, String> name) {
        return parts.stream()
                .collect(Collectors.groupingBy(name, () -> new TreeMap<>(ALPHABETICAL), Collectors.toList()));
    }

    /** Takes parts of one file, which may share lines. */
    private static Slice joined(List<ClassPart> parts, Map<String, Long> partsOfFile) {
        AnalysedFile file = parts.getFirst().file();
        if (parts.size() == partsOfFile.getOrDefault(file.path(), 0L)) {
            return Slice.whole(file);
        }
        Map<Unit, FileCoverage> byUnit = new TreeMap<>();
        parts.forEach(
                member -> byUnit.put(member.part().unit(), member.part().slice().coverage()));
        FileCoverage joined = Parts.join(byUnit);
        return new Slice(file, joined, joined.counters());
    }

    /** Covered means that some line of the class ran. */
    Counter classes() {
        List<ClassRow> rows = assemblies.stream()
                .flatMap(assembly -> assembly.classes().stream())
                .toList();
        return new Counter(
                rows.stream().filter(row -> row.tally().lines().covered() > 0).count(), rows.size());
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
                count("Assemblies", assemblies.size()),
                count("Classes", classes().total()),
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
