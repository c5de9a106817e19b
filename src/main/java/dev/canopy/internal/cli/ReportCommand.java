package dev.canopy.internal.cli;

import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.config.SiteKeys;
import dev.canopy.internal.output.Wording;
import dev.canopy.internal.review.Review;
import dev.canopy.internal.run.Run;
import dev.canopy.internal.site.SiteWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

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
                SiteKeys.FLAGS,
                List.of(Browser.OPEN, HistoryKeys.NO_SNAPSHOT),
                HistoryKeys.CHANGE_FLAGS,
                HistoryKeys.REVISION_FLAGS);
    }

    @Override
    public int run(Settings settings, Terminal terminal) throws IOException {
        SiteWriter.warmUp();
        Run run = new Run(settings, terminal);
        SiteKeys.unusedNotes(settings, run.project()).forEach(run::warn);
        Review review = run.review();
        Path page = SiteWriter.write(review, SiteKeys.options(settings, Map.of()), terminal);
        if (!settings.get(HistoryKeys.NO_SNAPSHOT)) {
            run.archive().store(run.snapshot());
        }
        terminal.print(Wording.total(review.project().totals(), run.headline()) + "\n");
        terminal.print("Wrote " + settings.shown(page) + "\n");
        if (settings.get(Browser.OPEN)) {
            Browser.open(page.toUri(), terminal);
        }
        return DONE;
    }
}
