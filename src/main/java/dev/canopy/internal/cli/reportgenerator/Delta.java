package dev.canopy.internal.cli.reportgenerator;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.SnapshotFigures;
import dev.canopy.internal.analysis.Trend;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.history.Archive;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.model.WarningCode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * How the totals moved since the run before.
 *
 * @param previous empty in the first run
 */
record Delta(Summary summary, Optional<Snapshot> previous) {
    private static final String UNKNOWN = "N/A";

    /** One figure, then and now. */
    record Row(String label, String previous, String current, String change) {}

    /** Call it before this run is archived. */
    static Delta of(Assessment assessment, Summary summary) {
        Snapshot run = assessment.snapshot();
        Optional<Snapshot> previous = previousOf(run, assessment);
        if (previous.isEmpty()) {
            assessment.diagnostics().note("The history has no earlier run, so the delta shows only this one.");
        } else if (!previous.get().scope().isLike(run.scope())) {
            assessment
                    .diagnostics()
                    .warn(WarningCode.BASELINE_UNLIKE.warning("the delta compares a run "
                            + run.scope().describe() + " with one "
                            + previous.get().scope().describe()
                            + "\nOnly the next run's delta shows what the code and the tests changed."));
        }
        return new Delta(summary, previous);
    }

    /**
     * Another build of this commit; else the run that leads up to this one; else the latest of any branch. A snapshot
     * with this run's tag and totals is only an earlier call in the same build, so it comes last,
     * as does one of this commit with other filters.
     */
    private static Optional<Snapshot> previousOf(Snapshot run, Assessment assessment) {
        Optional<Snapshot> sameCommit = assessment.archive().placeOf(run).map(Archive.StoredSnapshot::head);
        Trend trend = assessment.trend();
        List<SnapshotFigures> line = trend.recent();
        return sameCommit
                .filter(other -> !other.totals().equals(run.totals())
                        || !other.revision().tag().equals(run.revision().tag()))
                .or(() -> line.size() < 2
                        ? Optional.empty()
                        : Optional.of(line.get(line.size() - 2).snapshot()))
                .or(() -> trend.all().stream()
                        .filter(other -> !Archive.isSameRun(other.revision(), run.revision()))
                        .reduce((earlier, later) -> later))
                .or(() -> sameCommit)
                .or(() -> assessment.archive().entries().stream()
                        .map(Archive.StoredSnapshot::head)
                        .filter(other -> Archive.isSameRun(other.revision(), run.revision()))
                        .reduce((earlier, later) -> later));
    }

    String heading() {
        return "Delta " + summary.heading();
    }

    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        Optional<Revision> before = previous.map(Snapshot::revision);
        rows.add(new Row(
                "Coverage date",
                before.map(revision -> revision.date().toString()).orElse(UNKNOWN),
                summary.date().toString(),
                ""));
        String tag = before.map(Revision::tag).orElse("");
        if (!tag.isEmpty() || !summary.tag().isEmpty()) {
            rows.add(new Row("Tag", tag, summary.tag(), ""));
        }
        Tally now = summary.total();
        Optional<Counter> lines = earlier(Metric.LINES);
        Optional<Counter> branches = earlier(Metric.BRANCHES);
        Optional<Counter> methods = earlier(Metric.FUNCTIONS);
        // A snapshot does not say how many methods were fully covered.
        rows.addAll(List.of(
                percent("Line coverage", lines, now.lines()),
                count("Covered lines", lines.map(Counter::covered), now.lines().covered()),
                count("Coverable lines", lines.map(Counter::total), now.lines().total()),
                count("Total lines", previous.map(Snapshot::sourceLines), now.totalLines()),
                percent("Branch coverage", branches, now.branches()),
                count(
                        "Covered branches",
                        branches.map(Counter::covered),
                        now.branches().covered()),
                count(
                        "Total branches",
                        branches.map(Counter::total),
                        now.branches().total()),
                percent("Method coverage", methods, now.methods()),
                percent("Full method coverage", Optional.empty(), now.fullMethods()),
                count(
                        "Covered methods",
                        methods.map(Counter::covered),
                        now.methods().covered()),
                count(
                        "Fully covered methods",
                        Optional.empty(),
                        now.fullMethods().covered()),
                count(
                        "Total methods",
                        methods.map(Counter::total),
                        now.methods().total())));
        return rows;
    }

    private Optional<Counter> earlier(Metric metric) {
        return previous.map(snapshot -> snapshot.totals().get(metric));
    }

    /** The change is that between the percentages as they are shown. */
    private Row percent(String label, Optional<Counter> before, Counter now) {
        return row(label, before.flatMap(this::shown), shown(now), "%");
    }

    private Optional<BigDecimal> shown(Counter counter) {
        return counter.isEmpty()
                ? Optional.empty()
                : Optional.of(new BigDecimal(summary.quota().number(counter)));
    }

    private static Row count(String label, Optional<Long> before, long now) {
        return row(label, before.map(BigDecimal::valueOf), Optional.of(BigDecimal.valueOf(now)), "");
    }

    private static Row row(String label, Optional<BigDecimal> before, Optional<BigDecimal> now, String unit) {
        Function<Optional<BigDecimal>, String> text =
                value -> value.map(number -> number.toPlainString() + unit).orElse(UNKNOWN);
        return new Row(
                label,
                text.apply(before),
                text.apply(now),
                text.apply(now.flatMap(current -> before.map(current::subtract))));
    }
}
