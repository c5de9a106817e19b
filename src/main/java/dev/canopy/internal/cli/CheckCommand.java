package dev.canopy.internal.cli;

import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.CheckGates;
import dev.canopy.internal.config.GateKeys;
import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.RankingKeys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.config.SiteKeys;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.text.OutputFormat;
import dev.canopy.internal.text.SummaryJson;
import dev.canopy.internal.text.VerdictJson;
import dev.canopy.internal.text.VerdictWriter;
import java.io.IOException;
import java.util.List;

/** {@code canopy check}. */
final class CheckCommand implements Command {
    private static final Key<OutputFormat> FORMAT =
            Key.format(OutputFormat.TEXT, OutputFormat.MARKDOWN, OutputFormat.JSON);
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
                GateKeys.GATING.flags(),
                List.of(UPDATE_RATCHET, FORMAT, TestRunner.RUN, Converter.CONVERT, GitHub.FLAG),
                HistoryKeys.COMPARING.flags(),
                List.of(SiteKeys.OUT, SiteKeys.HEADLINE, SiteKeys.NO_SOURCE),
                RankingKeys.RISK,
                HistoryKeys.REVISION.flags());
    }

    @Override
    public int run(Settings settings, Terminal terminal) throws IOException {
        Assessment assessment = TestRunner.thenAssess(settings.with(GateKeys.CHECK, "true"), terminal);
        List<Verdict> verdicts =
                settings.get(UPDATE_RATCHET) ? CheckGates.runIfAny(assessment) : CheckGates.run(assessment);
        VerdictWriter writer = new VerdictWriter(verdicts, assessment.debts());
        Project project = assessment.project();
        switch (settings.get(FORMAT)) {
            case JSON ->
                SummaryJson.write(
                        terminal.out(),
                        project,
                        Slice.of(project, "", ""),
                        assessment.diagnostics().warnings(),
                        json -> VerdictJson.write(json, verdicts, writer.debts()));
            case MARKDOWN -> terminal.print("**" + writer.headline() + "**\n\n" + writer.markdown());
            default -> terminal.print(writer.text(terminal.paint()));
        }
        GitHub.tellIfAsked(settings, assessment, terminal);
        if (settings.get(UPDATE_RATCHET)) {
            CheckGates.raiseRatchet(assessment);
        }
        return Command.statusOf(assessment);
    }
}
