package dev.canopy.internal.mcp;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.EditEstimate;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.CheckGates;
import dev.canopy.internal.app.KeepHistory;
import dev.canopy.internal.app.ReviewChange;
import dev.canopy.internal.app.step.ChangeOptions;
import dev.canopy.internal.config.GateKeys;
import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.text.ChangeWriter;
import dev.canopy.internal.text.Paint;
import dev.canopy.internal.text.VerdictWriter;
import dev.canopy.internal.text.Wording;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The tools for work in progress: an edit, a patch, the gates, and a snapshot to compare with later. */
final class ChangeTools {
    private static final Parameter BASE = Parameter.text(
            "base", "A git ref, such as main. The change is all work since the merge base, uncommitted work included.");
    private static final Parameter DIFF = Parameter.text("diff", "The text of a unified diff, in place of base.");
    private static final Parameter MIN = Parameter.texts("min", "Minimums, such as lines=80, branches=70 or patch=90.");
    private static final Parameter MAX =
            Parameter.texts("max", "Ceilings, such as crap=30 or changed-functions:crap=15.");
    private static final Parameter MAX_DROP =
            Parameter.texts("max_drop", "How far below the baseline coverage may fall, such as lines=0.5.");
    private static final Parameter COMMIT = Parameter.text(
            "commit", "The snapshot's name. Default: the current commit, whose earlier snapshot is replaced.");
    private static final Parameter TAG = Parameter.text("tag", "Free text to keep with the snapshot.");
    private static final int LINES_SHOWN = 50;

    static final List<Tool> ALL = List.of(
            Tool.query(
                    "estimate_edited_file",
                    "A file's likely coverage after edits that the tests have not seen, mapped through git's diff.",
                    50,
                    ChangeTools::estimate,
                    Parameter.PATH),
            Tool.query(
                    "patch_coverage",
                    "The coverage of the changed lines, and which of them are missed. With no argument: the change since"
                            + " the configured base, else the uncommitted work.",
                    100,
                    ChangeTools::patch,
                    BASE,
                    DIFF),
            Tool.query(
                    "check",
                    "Applies the project's coverage gates and any given here, and says what would pass a failed one.",
                    100,
                    ChangeTools::check,
                    MIN,
                    MAX,
                    MAX_DROP,
                    BASE),
            new Tool(
                    "record_snapshot",
                    "Adds today's figures to the history, for the trend and as a baseline.",
                    List.of(COMMIT, TAG),
                    0,
                    true,
                    ChangeTools::record));

    private ChangeTools() {}

    private static Answer estimate(Workspace workspace, Arguments arguments) {
        AnalysedFile measured = FileTools.named(workspace.assessment().project(), arguments);
        Project mapped = workspace
                .assessment(Map.of(InputKeys.ESTIMATE, List.of("true")), "")
                .project();
        EditEstimate estimate = mapped.estimates().get(measured.path());
        if (estimate == null) {
            return Answer.of(
                    measured.path() + "  " + Wording.figures(measured.counters()),
                    List.of(
                            "These are the measured figures: git shows no edit of this file since the tests ran.",
                            FileTools.missedLines(measured)));
        }
        AnalysedFile file = mapped.file(measured.path())
                .orElseThrow(() ->
                        new Refusal(ErrorCode.UNKNOWN_NAME, "the edit leaves nothing to cover in " + measured.path()));
        return Answer.of(
                file.path() + "  estimated: " + Wording.figures(file.counters()),
                List.of(
                        "Measured before the edit: " + Wording.figures(measured.counters()),
                        FileTools.missedLines(file),
                        "Modified lines, which keep their old coverage (medium confidence): "
                                + listed(estimate.modified()),
                        "New lines, guessed from their neighbours (low confidence): " + listed(estimate.added())));
    }

    private static String listed(Set<Integer> lines) {
        return lines.isEmpty() ? "none" : Wording.ranges(lines.stream().sorted().toList(), LINES_SHOWN);
    }

    private static Answer patch(Workspace workspace, Arguments arguments) {
        Optional<String> diff = arguments.text(DIFF);
        Map<Key<?>, List<String>> flags = flags(arguments, Map.of(HistoryKeys.BASE, BASE));
        if (diff.isPresent() && !flags.isEmpty()) {
            throw new Refusal(ErrorCode.USAGE, "base and diff each give the change", "keep one");
        }
        if (diff.isPresent()) {
            flags.put(HistoryKeys.PATCH, List.of("-"));
        } else {
            flags.putIfAbsent(
                    HistoryKeys.BASE,
                    List.of(Optional.ofNullable(
                                    workspace.settings().options().change().base())
                            .filter(base -> !base.equals(ChangeOptions.NO_BASE))
                            .orElse("HEAD")));
        }
        Assessment assessment = workspace.assessment(flags, diff.orElse(""));
        ChangeWriter writer = ReviewChange.run(assessment);
        return Answer.ofText(writer.conclusion(), writer.details(Paint.NONE));
    }

    private static Answer check(Workspace workspace, Arguments arguments) {
        Map<Key<?>, List<String>> flags = flags(
                arguments,
                Map.of(GateKeys.MIN, MIN, GateKeys.MAX, MAX, GateKeys.MAX_DROP, MAX_DROP, HistoryKeys.BASE, BASE));
        flags.put(GateKeys.CHECK, List.of("true"));
        Assessment assessment = workspace.assessment(flags, "");
        List<Verdict> verdicts;
        try {
            verdicts = CheckGates.run(assessment);
        } catch (Refusal refusal) {
            throw refusal.code() == ErrorCode.NO_GATES
                    ? refusal.withRemedy(
                            "Pass one, such as min: [\"lines=80\"]; the resource canopy://thresholds suggests some.")
                    : refusal;
        }
        VerdictWriter writer = new VerdictWriter(verdicts, assessment.debts());
        return Answer.ofText(outcome(verdicts) + ": " + writer.headline(), writer.details(Paint.NONE));
    }

    private static String outcome(List<Verdict> verdicts) {
        if (Verdict.anyFailed(verdicts)) {
            return "FAILED";
        }
        boolean skipped = verdicts.stream().anyMatch(verdict -> verdict.outcome() == Verdict.Outcome.SKIPPED);
        return skipped ? "INCOMPLETE, for want of a base or baseline" : "PASSED";
    }

    private static Answer record(Workspace workspace, Arguments arguments) {
        Assessment assessment =
                workspace.assessment(flags(arguments, Map.of(HistoryKeys.COMMIT, COMMIT, HistoryKeys.TAG, TAG)), "");
        Path file = KeepHistory.record(assessment);
        return Answer.of(
                "Recorded " + assessment.environment().shown(file),
                List.of(Wording.total(assessment.project().totals(), assessment.headline())));
    }

    /** The arguments that were given, as the flags that they stand for. */
    private static Map<Key<?>, List<String>> flags(Arguments arguments, Map<Key<?>, Parameter> parameters) {
        Map<Key<?>, List<String>> flags = new HashMap<>();
        parameters.forEach((key, parameter) -> flags.put(key, arguments.texts(parameter)));
        flags.values().removeIf(List::isEmpty);
        return flags;
    }
}
