package dev.canopy.internal.text;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.EditEstimate;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.analysis.change.ChangeAnalyser;
import dev.canopy.internal.analysis.change.Delta;
import dev.canopy.internal.analysis.change.Move;
import dev.canopy.internal.analysis.change.MoveShare;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.model.Percent;
import dev.canopy.internal.project.Role;
import dev.canopy.internal.review.Review;
import dev.canopy.internal.text.Paint.Tone;
import dev.canopy.internal.text.Table.Cell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What there is to say about a change, as titled tables that both the terminal and a pull-request comment show. */
public record ChangeSections(Review review, Change change, Metric headline) {
    private static final int RANGES_IN_A_ROW = 12;

    /** A folded section is one that a comment hides until it is clicked. */
    record Section(String title, Table table, boolean folded) {}

    /** Such as "Patch coverage: 57.1% of lines (12 of 21), 50.0% of branches (4 of 8)". */
    String patchLine() {
        List<Metric> metrics = shown(change.totals(), headline);
        return "Patch coverage: "
                + (metrics.isEmpty()
                        ? "nothing to cover"
                        : metrics.stream()
                                .map(metric -> Wording.share(change.totals(), metric))
                                .collect(Collectors.joining(", ")));
    }

    List<Change.TouchedFunction> touchedRisks() {
        return change.riskyFunctions(review.hotspots().options().crapThreshold());
    }

    List<Section> sections() {
        Baseline baseline = review.baseline();
        List<Section> sections = new ArrayList<>();
        if (baseline != null
                || !review.project().components().isEmpty()
                || !review.project().labels().isEmpty()) {
            sections.add(new Section(
                    baseline == null ? "Coverage" : "Compared with " + baseline.name(),
                    groups(review, headline),
                    true));
        }
        sections.add(new Section("Changed files", changedFiles(), true));
        sections.add(new Section("Risky functions that the change touches", riskyFunctions(), true));
        Table unreported = new Table().column("File");
        change.unreported().forEach(unreported::row);
        sections.add(new Section("Changed source files that no report covers", unreported, false));
        if (baseline != null) {
            Table unmeasured = new Table().column("File");
            baseline.caveats().unmeasured().forEach(unmeasured::row);
            sections.add(new Section("Files that are still there, but no longer measured", unmeasured, false));
            sections.addAll(moveSince(baseline));
        }
        sections.removeIf(section -> section.table().isEmpty());
        return sections;
    }

    /** Only a fall, or a loss that a rise would hide, is explained without a click. */
    private List<Section> moveSince(Baseline baseline) {
        List<MoveShare> shares = MoveShare.allOf(review.project(), baseline);
        boolean harmless =
                MoveShare.sum(shares).hundredths() >= 0 && baseline.lost().isEmpty();
        return List.of(
                new Section("Why line coverage moved", shareTable(shares), harmless),
                new Section(
                        "Lines that lost coverage although the change did not touch them",
                        movedLines(Move::lost),
                        false),
                new Section(
                        "Lines that gained coverage although the change did not touch them",
                        movedLines(Move::gained),
                        true),
                new Section("Unstable lines, which are covered in some runs only", movedLines(Move::unstable), true),
                new Section(
                        "Files whose figures changed",
                        deltas(review, headline, "File", Delta.ofFiles(review.project(), baseline, change)),
                        true));
    }

    private static Table shareTable(List<MoveShare> shares) {
        Table table = new Table().column("Cause").column("Lines").numberColumn("Points");
        for (MoveShare share : shares) {
            table.row(List.of(
                    Cell.of(share.cause()),
                    Cell.of(share.lines()),
                    Cell.of(share.points(), share.hundredths() < 0 ? Tone.RED : Tone.PLAIN)));
        }
        MoveShare sum = MoveShare.sum(shares);
        return shares.isEmpty()
                ? table
                : table.row(List.of(Cell.bold(sum.cause()), Cell.of(""), Cell.bold(sum.points())));
    }

    private static List<Metric> shown(Counters counters, Metric headline) {
        List<Metric> metrics = Stream.of(headline, Metric.LINES, Metric.BRANCHES)
                .distinct()
                .filter(counters::has)
                .toList();
        return metrics.isEmpty() && counters.has(Metric.MUTANTS) ? List.of(Metric.MUTANTS) : metrics;
    }

    /** The whole project, each component and each label, with their movement if there is a baseline. */
    public static Table groups(Review review, Metric headline) {
        return deltas(review, headline, "", Delta.ofGroups(review.project(), review.baseline()));
    }

    private static Table deltas(Review review, Metric headline, String what, List<Delta> deltas) {
        List<Metric> metrics = shown(review.project().totals(), headline);
        boolean compared = review.baseline() != null;
        Table table = new Table().column(what);
        for (Metric metric : metrics) {
            table.numberColumn(Wording.title(metric));
            if (compared) {
                table.numberColumn("Change");
            }
        }
        for (Delta delta : deltas) {
            List<Cell> cells = new ArrayList<>(List.of(Cell.of(delta.name())));
            for (Metric metric : metrics) {
                cells.add(Cell.of(delta.after().get(metric)));
                if (compared) {
                    cells.add(Cell.of(delta.movement(metric), hasFallen(delta, metric) ? Tone.RED : Tone.PLAIN));
                }
            }
            table.row(cells);
        }
        return table;
    }

    private static boolean hasFallen(Delta delta, Metric metric) {
        return delta.before().has(metric)
                && delta.after().has(metric)
                && Percent.tenthsMoved(delta.before().get(metric), delta.after().get(metric)) < 0;
    }

    private Table changedFiles() {
        List<Metric> metrics = shown(change.totals(), headline);
        Table table = new Table().column("File");
        metrics.forEach(metric -> table.numberColumn(Wording.title(metric)));
        table.column("Missed lines");
        change.slices().stream()
                .sorted(Comparator.comparing(
                                (Slice slice) -> slice.file().facts().role() != Role.PRODUCT)
                        .thenComparingLong(slice -> -slice.counters().lines().missed()))
                .forEach(slice -> {
                    List<Cell> cells = new ArrayList<>(List.of(Cell.of(slice.path() + estimateNote(slice))));
                    metrics.forEach(metric -> cells.add(Cell.of(slice.counters().get(metric))));
                    cells.add(linked(
                            slice.path(),
                            ChangeAnalyser.runs(slice.coverage().lines().missed())));
                    table.row(cells);
                });
        return table;
    }

    String estimateNote(Slice slice) {
        EditEstimate estimate = review.project().estimates().get(slice.path());
        return estimate == null
                ? ""
                : " (estimate, "
                        + estimate.lowest(slice.coverage().lines()).name().toLowerCase(Locale.ROOT) + " confidence)";
    }

    private Table riskyFunctions() {
        Table table = new Table()
                .column("Function")
                .column("File")
                .column("Line")
                .numberColumn("Complexity")
                .numberColumn("Lines")
                .numberColumn("CRAP");
        for (Change.TouchedFunction touched : touchedRisks()) {
            AnalysedFunction function = touched.function();
            table.row(List.of(
                    Cell.of(function.name()),
                    Cell.of(touched.path()),
                    linked(touched.path(), List.of(new LineRange(function.line(), function.line()))),
                    Cell.of("" + function.complexity()),
                    Cell.of(function.lines()),
                    Cell.of(Text.decimal(function.crap(), 1))));
        }
        return table;
    }

    private Table movedLines(Function<Move, List<Move.FileRanges>> kind) {
        Table table = new Table().column("File").column("Lines");
        review.movedLines(kind)
                .forEach(file -> table.row(List.of(Cell.of(file.path()), linked(file.path(), file.ranges()))));
        return table;
    }

    private Cell linked(String path, List<LineRange> ranges) {
        return Cell.of(Wording.ranges(ranges, RANGES_IN_A_ROW)).inMarkdown(links(path, ranges));
    }

    /** Ranges of lines in Markdown, each linked to the repository if its host is known. */
    String links(String path, List<LineRange> ranges) {
        List<String> links = ranges.stream()
                .map(range -> review.linesUrl(path, range)
                        .map(url -> "[" + review.placeOf(path, range).lines() + "](" + url + ")")
                        .orElse(range.toString()))
                .toList();
        return Wording.ranges(links, RANGES_IN_A_ROW);
    }
}
