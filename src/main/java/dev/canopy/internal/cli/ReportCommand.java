package dev.canopy.internal.cli;

import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.OutputKeys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.output.Wording;
import dev.canopy.internal.review.Review;
import dev.canopy.internal.run.Run;
import java.io.IOException;
import java.util.List;

/** {@code canopy report}. */
final class ReportCommand implements Command {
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
                List.of(HistoryKeys.OUT, HistoryKeys.NO_SNAPSHOT, OutputKeys.HEADLINE),
                HistoryKeys.CHANGE_FLAGS,
                HistoryKeys.REVISION_FLAGS);
    }

    @Override
    public int run(Settings settings, Terminal terminal) throws IOException {
        Run run = new Run(settings, terminal);
        Review review = run.review();
        if (!settings.get(HistoryKeys.NO_SNAPSHOT)) {
            run.archive().store(run.snapshot());
        }
        terminal.print(Wording.total(review.project().totals(), run.headline()) + "\n");
        return DONE;
    }
}
