package dev.canopy.internal.cli;

import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.ReviewChange;
import dev.canopy.internal.app.WriteSite;
import dev.canopy.internal.config.GateKeys;
import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Keys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.text.Escape;
import dev.canopy.internal.text.VerdictWriter;
import dev.canopy.internal.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** {@code canopy report}. */
final class ReportCommand implements Command {
    private static final Key<Path> COMMENT = Key.single(
            "comment", "FILE", "If there is a change, write its pull-request comment here.", ConfigValue::path);

    @Override
    public String summary() {
        return "Write the site.";
    }

    @Override
    public List<String> details() {
        return List.of(
                "  canopy report --open",
                "  canopy report '**/coverage/lcov.info' --out public --base main --min lines=80");
    }

    @Override
    public List<Key<?>> flags() {
        return Key.join(
                List.of(
                        Browser.OPEN,
                        TestRunner.RUN,
                        Converter.CONVERT,
                        GateKeys.CHECK,
                        GitHub.FLAG,
                        COMMENT,
                        InputKeys.NO_COVERAGE),
                Keys.OF_SITE);
    }

    @Override
    public int run(Settings settings, Terminal terminal) throws IOException {
        NoCoverage.refuseReports(settings);
        Assessment assessment = TestRunner.thenAssess(settings, terminal);
        NoCoverage.requireSources(settings, assessment);
        Path page = WriteSite.run(assessment);
        writeCommentIfAsked(settings, assessment);
        GitHub.tellIfAsked(settings, assessment, terminal);

        VerdictWriter verdicts = new VerdictWriter(assessment.verdicts(), List.of());
        if (settings.options().gates().enforced()) {
            terminal.print(verdicts.text(terminal.paint()));
        } else if (Verdict.anyFailed(assessment.verdicts())) {
            terminal.note(verdicts.headline() + "; `canopy check`, or --check here, makes that exit status 1.");
        }
        terminal.print("Wrote " + Escape.terminal(settings.shown(page)) + "\n");
        terminal.print(Wording.tests(assessment.project().tests(), ""));
        terminal.print(Wording.product(assessment.project().product(), assessment.headline(), ""));
        terminal.print(Wording.total(assessment.project().totals(), assessment.headline()) + "\n");
        if (settings.get(Browser.OPEN)) {
            Browser.open(page.toUri(), terminal);
        }
        return Command.statusOf(assessment);
    }

    static void writeCommentIfAsked(Settings settings, Assessment assessment) {
        settings.find(COMMENT).ifPresent(file -> writeComment(assessment, file));
    }

    private static void writeComment(Assessment assessment, Path file) {
        if (assessment.change().isPresent()) {
            AtomicFile.write(
                    assessment.requireNoInput(file),
                    ReviewChange.run(assessment).markdown());
        }
    }
}
