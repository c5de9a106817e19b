package dev.canopy.internal.mcp;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Breakdown;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.load.ReportUse;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.model.Percent;
import dev.canopy.internal.text.ListingWriter;
import dev.canopy.internal.text.Paint;
import dev.canopy.internal.text.Wording;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The tools that show coverage as it is. */
final class FileTools {
    private static final Parameter SORT = Parameter.choice(
            "sort",
            "By name, worst (lowest percentage first; the default) or missed (most first).",
            Breakdown.Order.values());
    private static final Parameter BY =
            Parameter.choice("by", "One row for each file (the default), or for each group.", Breakdown.By.values());
    private static final Parameter METRIC =
            Parameter.choice("metric", "What to sort and filter by. Default: lines.", Metric.values());
    private static final Parameter MIN = Parameter.percent("min", "Only rows covered at least this well, in percent.");
    private static final Parameter MAX = Parameter.percent("max", "Only rows covered at most this well, in percent.");
    private static final Parameter CONTEXT = Parameter.count("context", "Lines around each gap. Default: 2.");
    private static final int RANGES_SHOWN = 30;

    static final List<Tool> ALL = List.of(
            Tool.query(
                    "summary",
                    "The project's total coverage for each metric, its components and labels, and the reports used.",
                    50,
                    (workspace, arguments) -> summary(workspace.assessment())),
            Tool.query(
                    "list_files",
                    "Files or folders with their coverage, sorted, and filtered by a percentage range or a glob.",
                    30,
                    FileTools::listFiles,
                    SORT,
                    METRIC,
                    MIN,
                    MAX,
                    Parameter.PATTERN,
                    BY),
            Tool.query(
                    "file_coverage",
                    "One file's figures and missed line ranges, and each function's coverage, complexity and CRAP.",
                    100,
                    FileTools::fileCoverage,
                    Parameter.PATH),
            Tool.query(
                    "uncovered_lines",
                    "The source of one file's gaps. Columns: line, hits, mark (! missed, ~ ran in part, + ran, x ignored).",
                    200,
                    FileTools::uncoveredLines,
                    Parameter.PATH,
                    CONTEXT));

    private FileTools() {}

    private static Answer summary(Assessment assessment) {
        Project project = assessment.project();
        List<String> rows = new ArrayList<>();
        for (Metric metric : project.totals().present()) {
            rows.add(metric.key() + ": " + Wording.figure(project.totals().get(metric))
                    + (project.lowerBounds().contains(metric) ? ", a lower bound" : ""));
        }
        rows.add("files: " + Text.grouped(project.files().size()));
        project.components()
                .forEach((name, counters) -> rows.add("component " + name + ": " + Wording.figures(counters)));
        project.labels().forEach((name, counters) -> rows.add("label " + name + ": " + Wording.figures(counters)));
        project.reports().stream()
                .filter(report -> report.status() == ReportUse.Status.USED)
                .forEach(report -> rows.add("report: " + report.name() + " (" + report.format() + ")"));
        return Answer.of(Wording.total(project.totals(), assessment.headline()), rows);
    }

    private static Answer listFiles(Workspace workspace, Arguments arguments) {
        Assessment assessment = workspace.assessment();
        Metric metric = arguments.choice(METRIC, assessment.headline());
        Counters totals = assessment.project().totals();
        if (!totals.has(metric)) {
            throw new Refusal(
                    ErrorCode.UNMEASURABLE,
                    "no report carries " + metric.key(),
                    "these have " + totals.present().stream().map(Metric::key).collect(Collectors.joining(", ")));
        }
        Predicate<String> wanted = arguments.paths();
        List<Slice> slices = Slice.of(assessment.project(), "", "").stream()
                .filter(slice -> wanted.test(slice.path()))
                .toList();
        BigDecimal min = arguments.find(MIN).map(ConfigValue::percent).orElse(BigDecimal.ZERO);
        List<Breakdown.Row> rows = Breakdown.of(
                        slices,
                        arguments.choice(BY, Breakdown.By.FILE),
                        metric,
                        arguments.choice(SORT, Breakdown.Order.WORST),
                        arguments.find(MAX).map(ConfigValue::percent).orElse(null))
                .rows()
                .stream()
                .filter(row -> row.counters().has(metric)
                        && Percent.compare(row.counters().get(metric), min) >= 0)
                .toList();
        return Answer.of(
                "Matches: " + Text.grouped(rows.size()),
                rows,
                row -> row.name() + "  " + Wording.figures(row.counters()));
    }

    private static Answer fileCoverage(Workspace workspace, Arguments arguments) {
        AnalysedFile file = named(workspace.assessment().project(), arguments);
        List<String> rows = new ArrayList<>();
        if (file.facts().unreported()) {
            rows.add("No report mentions this file, so its coverable lines are estimated.");
        }
        rows.add(missedLines(file));
        file.functions().forEach(function -> rows.add(describe(function)));
        return Answer.of(file.path() + "  " + Wording.figures(file.counters()), rows);
    }

    private static Answer uncoveredLines(Workspace workspace, Arguments arguments) {
        Project project = workspace.assessment().project();
        ListingWriter listing = new ListingWriter(named(project, arguments), project.exclusions(), Paint.NONE);
        return Answer.of(
                listing.title(),
                listing.gapsBelowTitle(arguments.count(CONTEXT, 2)).lines().toList());
    }

    /** A path only ever picks one of the project's files; it is never opened. */
    static AnalysedFile named(Project project, Arguments arguments) {
        return project.fileEndingWith(arguments.text(Parameter.PATH).orElseThrow());
    }

    static String missedLines(AnalysedFile file) {
        Lines lines = file.coverage().lines();
        if (lines.isEmpty()) {
            return "The report does not say which lines ran.";
        }
        List<LineRange> gaps = lines.gaps();
        return "Missed lines: " + (gaps.isEmpty() ? "none" : Wording.ranges(gaps, RANGES_SHOWN));
    }

    static String describe(AnalysedFunction function) {
        StringJoiner text = new StringJoiner(", ", function.name() + " at line " + function.line() + ": ", "");
        if (!function.lines().isEmpty()) {
            text.add("lines " + Wording.figure(function.lines()));
        } else if (function.hits() < 0) {
            text.add("not measured");
        } else {
            text.add(function.hits() == 0 ? "never run" : "ran");
        }
        if (function.complexity() > 0) {
            text.add("complexity " + function.complexity());
        }
        if (function.cognitive() >= 0) {
            text.add("cognitive " + function.cognitive());
        }
        if (function.hasCrap()) {
            text.add("CRAP " + Text.decimal(function.crap(), 1));
        }
        return text.toString();
    }
}
