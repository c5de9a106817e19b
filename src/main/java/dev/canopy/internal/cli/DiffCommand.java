package dev.canopy.internal.cli;

import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.app.Run;
import dev.canopy.internal.config.AnalysisKeys;
import dev.canopy.internal.config.GateKeys;
import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.OutputKeys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.review.Review;
import dev.canopy.internal.text.ChangeWriter;
import java.io.IOException;
import java.util.List;

/** {@code canopy diff}. */
final class DiffCommand implements Command {
    private static final Key<String> FORMAT = Key.format("text", "markdown", "json");
    private static final Key<Boolean> DETAIL =
            Key.toggle("detail", "In JSON, list the functions that the change touches.");

    @Override
    public String summary() {
        return "Show the coverage of a change.";
    }

    @Override
    public List<String> details() {
        return List.of(
                "In a pull or merge request the base comes from the CI. Markdown is ready to post as a comment.", "",
                "  canopy diff --base main",
                        "  canopy diff --patch fix.diff --baseline main.canopy --format markdown --min patch=80");
    }

    @Override
    public List<Key<?>> flags() {
        return Key.join(
                List.of(FORMAT, DETAIL, OutputKeys.HEADLINE),
                HistoryKeys.CHANGE_FLAGS,
                List.of(HistoryKeys.OUT),
                AnalysisKeys.RISK,
                GateKeys.FLAGS,
                List.of(GateKeys.CHECK, TestRunner.RUN, GitHub.FLAG),
                HistoryKeys.REVISION_FLAGS);
    }

    @Override
    public int run(Settings settings, Terminal terminal) throws IOException {
        Run run = TestRunner.thenRun(settings, terminal);
        Change change = run.changeOrComparison();
        Review review = run.reviewWithoutTrend();
        ChangeWriter writer = new ChangeWriter(review, change, run.headline());
        switch (settings.get(FORMAT)) {
            case "json" -> writer.json(terminal.out(), settings.get(DETAIL));
            case "markdown" -> terminal.print(writer.markdown());
            default -> terminal.print(writer.text(terminal.paint()));
        }
        GitHub.tellIfAsked(run, terminal);
        return GateKeys.enforced(settings) && Verdict.anyFailed(review.verdicts()) ? GATE_FAILED : DONE;
    }
}
