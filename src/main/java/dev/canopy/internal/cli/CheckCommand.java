package dev.canopy.internal.cli;

import dev.canopy.api.CanopyException;
import dev.canopy.api.Warning;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.app.Run;
import dev.canopy.internal.config.AnalysisKeys;
import dev.canopy.internal.config.GateKeys;
import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.OutputKeys;
import dev.canopy.internal.config.Ratchet;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.text.SummaryJson;
import dev.canopy.internal.text.VerdictWriter;
import java.io.IOException;
import java.util.List;

/** {@code canopy check}. */
final class CheckCommand implements Command {
    private static final Key<String> FORMAT = Key.format("text", "markdown", "json");
    private static final Key<Boolean> UPDATE_RATCHET = Key.toggle(
            "update-ratchet", "Raise the ratchet to today's figures, unless a gate fails. Creates its file.");

    @Override
    public String summary() {
        return "Apply the gates, and exit with 1 if one fails.";
    }

    @Override
    public List<String> details() {
        return List.of(
                "The gates are those of canopy.yml and of the flags. A flag's scope goes before a colon: each-file,",
                "each-function, changed-lines, changed-files or changed-functions, narrowed by component=NAME,",
                "module=NAME, label=NAME or paths=GLOB.",
                "",
                "  canopy check --min lines=80 --min branches=70 --max crap=30",
                "  canopy check --base main --min patch=90 --max changed-functions:crap=15 --max-drop lines=0.5");
    }

    @Override
    public List<Key<?>> flags() {
        return Key.join(
                GateKeys.FLAGS,
                List.of(UPDATE_RATCHET, FORMAT, TestRunner.RUN, GitHub.FLAG),
                HistoryKeys.CHANGE_FLAGS,
                List.of(HistoryKeys.OUT, OutputKeys.HEADLINE),
                AnalysisKeys.RISK,
                HistoryKeys.REVISION_FLAGS);
    }

    @Override
    public int run(Settings settings, Terminal terminal) throws IOException {
        Run run = TestRunner.thenRun(settings.with(GateKeys.CHECK, "true"), terminal);
        List<Verdict> verdicts = run.verdicts();
        if (verdicts.isEmpty() && !settings.get(UPDATE_RATCHET)) {
            throw new CanopyException(
                    "there is no gate to apply. Pass one, such as --min lines=80, or let `canopy init` suggest some.");
        }
        List<Warning> warnings = run.warnings();
        VerdictWriter writer = new VerdictWriter(verdicts, run.debts());
        Project project = run.project();
        switch (settings.get(FORMAT)) {
            case "json" ->
                SummaryJson.write(terminal.out(), project, Slice.of(project, "", ""), warnings, writer::writeJson);
            case "markdown" -> terminal.print("**" + writer.headline() + "**\n\n" + writer.markdown());
            default -> terminal.print(writer.text(terminal.paint()));
        }
        GitHub.tellIfAsked(run, terminal);
        if (Verdict.anyFailed(verdicts)) {
            return GATE_FAILED;
        }
        if (settings.get(UPDATE_RATCHET)) {
            Ratchet ratchet = Ratchet.of(settings);
            terminal.note("Raised " + Text.plural(ratchet.raise(project), "figure") + " in " + ratchet.name());
        }
        return DONE;
    }
}
