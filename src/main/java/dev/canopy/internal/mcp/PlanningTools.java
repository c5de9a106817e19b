package dev.canopy.internal.mcp;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.risk.Advice;
import dev.canopy.internal.analysis.risk.Hotspots;
import dev.canopy.internal.analysis.risk.RiskyFile;
import dev.canopy.internal.analysis.risk.RiskyFunction;
import dev.canopy.internal.analysis.risk.Suggestion;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Glob;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.text.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The tools that say what to test, and what that would bring. */
final class PlanningTools {
    private static final Parameter SORT = Parameter.choice(
            "sort",
            "next (the default) weighs gaps by complexity and changes; changed keeps those in code that is new since the last tag."
                    + " crap, complexity and cognitive rank functions; the others rank files.",
            Hotspots.Order.values());
    private static final Parameter FILES =
            Parameter.texts("files", "Paths, unique ends of paths, or globs.").asRequired();

    static final List<Tool> ALL = List.of(
            Tool.query(
                    "priorities",
                    "What to test next, most urgent first, with the reason and the missed lines.",
                    10,
                    PlanningTools::priorities,
                    SORT,
                    Parameter.PATTERN),
            Tool.query(
                    "estimate_impact",
                    "How far the project's line coverage would rise if every line of these files were covered.",
                    30,
                    PlanningTools::impact,
                    FILES));

    private PlanningTools() {}

    private static Answer priorities(Workspace workspace, Arguments arguments) {
        Hotspots.Order order = arguments.choice(SORT, Hotspots.Order.NEXT);
        Predicate<String> wanted = arguments.paths();
        Hotspots hotspots = workspace.assessment().hotspots();
        if (order.ranksFunctions()) {
            List<RiskyFunction> functions = hotspots.functions(order).stream()
                    .filter(row -> wanted.test(row.path()))
                    .toList();
            return Answer.of(
                    Text.plural(functions.size(), "function") + ", worst first.", functions, PlanningTools::describe);
        }
        String note = (" " + hotspots.churnNote()).stripTrailing();
        if (order.ranksGaps()) {
            boolean recent = order == Hotspots.Order.CHANGED;
            List<Suggestion> next = (recent ? hotspots.changed() : hotspots.next())
                    .stream().filter(row -> wanted.test(row.path())).toList();
            return Answer.of(
                    Text.plural(next.size(), "place") + " to test, most urgent first."
                            + (recent ? sinceNote(hotspots) : "") + note,
                    next,
                    row -> describe(hotspots.adviceOn(List.of(row), true).getFirst()));
        }
        List<RiskyFile> files = hotspots.files(order).stream()
                .filter(row -> wanted.test(row.path()))
                .toList();
        return Answer.of(Text.plural(files.size(), "file") + ", worst first." + note, files, PlanningTools::describe);
    }

    private static String sinceNote(Hotspots hotspots) {
        return hotspots.changedSince().isEmpty()
                ? " There is no tag to count changes from."
                : " Only lines changed " + hotspots.changedSince() + " count.";
    }

    private static String describe(Advice advice) {
        Suggestion suggestion = advice.suggestion();
        List<LineRange> missed = suggestion.missed();
        return suggestion.path() + (suggestion.line() > 0 ? ":" + suggestion.line() : "") + "  " + suggestion.name()
                + ": " + suggestion.reason() + (missed.isEmpty() ? "" : "; missed lines " + Wording.ranges(missed, 10))
                + (advice.describe().isEmpty() ? "" : "; " + advice.describe());
    }

    static String describe(RiskyFunction ranked) {
        return ranked.path() + "  " + FileTools.describe(ranked.function())
                + (ranked.advice().isEmpty() ? "" : "; " + ranked.advice());
    }

    static String describe(RiskyFile file) {
        return file.path() + "  " + Wording.figure(file.covered()) + ", risk " + Text.decimal(file.risk(), 2)
                + ", priority " + Text.decimal(file.priority(), 2) + " ("
                + file.group().label() + "), impact "
                + Text.decimal(file.impact(), 1) + ", "
                + Text.plural(file.changes().commits(), "commit") + ", gain "
                + points(file.gain());
    }

    private static Answer impact(Workspace workspace, Arguments arguments) {
        Assessment assessment = workspace.assessment();
        Counter today = assessment.project().totals().lines();
        if (today.isEmpty()) {
            throw new Refusal(ErrorCode.UNMEASURABLE, "no report carries line coverage, which this estimate needs");
        }
        Map<String, AnalysedFile> chosen = new TreeMap<>();
        for (String name : arguments.texts(FILES)) {
            matching(assessment.project(), name).forEach(file -> chosen.put(file.path(), file));
        }
        List<AnalysedFile> files = chosen.values().stream()
                .sorted(Comparator.comparingLong(
                        file -> -file.counters().lines().missed()))
                .toList();
        long missed = Counters.sum(files, AnalysedFile::counters).lines().missed();
        Hotspots hotspots = assessment.hotspots();
        return Answer.of(
                "Covering " + Text.plural(missed, "missed line") + " in " + Text.plural(files.size(), "file")
                        + " takes line coverage from " + Wording.figure(today) + " to "
                        + Wording.figure(new Counter(today.covered() + missed, today.total()))
                        + ": " + points(hotspots.gain(files)),
                files,
                file -> file.path() + "  " + Text.plural(file.counters().lines().missed(), "missed line") + ", "
                        + points(hotspots.gain(List.of(file))));
    }

    /** A path such as {@code app/[id].ts} looks like a glob, so a file of that name comes first. */
    private static List<AnalysedFile> matching(Project project, String name) {
        if (Glob.isPattern(name) && project.file(name).isEmpty()) {
            Glob glob = Glob.paths(name);
            List<AnalysedFile> files = project.files().stream()
                    .filter(file -> glob.matches(file.path()))
                    .toList();
            if (!files.isEmpty()) {
                return files;
            }
        }
        return List.of(project.fileEndingWith(name));
    }

    private static String points(double gain) {
        return "+" + Text.decimal(gain, 2) + " points";
    }
}
