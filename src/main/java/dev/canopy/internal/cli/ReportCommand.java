package dev.canopy.internal.cli;

import dev.canopy.internal.app.Publisher;
import dev.canopy.internal.app.Run;
import dev.canopy.internal.config.ConfigValue;
import dev.canopy.internal.config.GateKeys;
import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Keys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.text.ChangeWriter;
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
                List.of(HistoryKeys.OUT, Browser.OPEN, TestRunner.RUN, GateKeys.CHECK, GitHub.FLAG, COMMENT),
                Keys.OF_REPORT);
    }

    @Override
    public int run(Settings settings, Terminal terminal) throws IOException {
        Run run = TestRunner.thenRun(settings, terminal);
        Path page = Publisher.publish(run);
        settings.find(COMMENT).ifPresent(file -> writeComment(run, file));
        GitHub.tellIfAsked(run, terminal);
        boolean failed = Verdict.anyFailed(run.verdicts());
        VerdictWriter verdicts = new VerdictWriter(run.verdicts(), List.of());
        if (GateKeys.enforced(settings)) {
            terminal.print(verdicts.text(terminal.paint()));
        } else if (failed) {
            terminal.note(verdicts.headline() + "; `canopy check`, or --check here, makes that exit status 1.");
        }
        terminal.print("Wrote " + Escape.terminal(settings.shown(page)) + "\n");
        terminal.print(Wording.total(run.project().totals(), run.headline()) + "\n");
        if (settings.get(Browser.OPEN)) {
            Browser.open(page.toUri(), terminal);
        }
        return failed && GateKeys.enforced(settings) ? GATE_FAILED : DONE;
    }

    private static void writeComment(Run run, Path file) {
        run.change()
                .ifPresent(change -> AtomicFile.write(
                        file, new ChangeWriter(run.reviewWithoutTrend(), change, run.headline()).markdown()));
    }
}
