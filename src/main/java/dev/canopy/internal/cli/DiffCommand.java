package dev.canopy.internal.cli;

import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.ReviewChange;
import dev.canopy.internal.config.GateKeys;
import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.RankingKeys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.config.SiteKeys;
import dev.canopy.internal.text.ChangeWriter;
import dev.canopy.internal.text.OutputFormat;
import java.io.IOException;
import java.util.List;

/** {@code canopy diff}. */
final class DiffCommand implements Command {
    private static final Key<OutputFormat> FORMAT =
            Key.format(OutputFormat.TEXT, OutputFormat.MARKDOWN, OutputFormat.JSON);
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
                List.of(FORMAT, DETAIL, SiteKeys.HEADLINE),
                HistoryKeys.COMPARING.flags(),
                List.of(SiteKeys.OUT, SiteKeys.NO_SOURCE),
                RankingKeys.RISK,
                GateKeys.GATING.flags(),
                List.of(GateKeys.CHECK, TestRunner.RUN, Converter.CONVERT, GitHub.FLAG),
                HistoryKeys.REVISION.flags());
    }

    @Override
    public int run(Settings settings, Terminal terminal) throws IOException {
        Assessment assessment = TestRunner.thenAssess(settings, terminal);
        ChangeWriter writer = ReviewChange.run(assessment);
        switch (settings.get(FORMAT)) {
            case JSON -> writer.json(terminal.out(), settings.get(DETAIL));
            case MARKDOWN -> terminal.print(writer.markdown());
            default -> terminal.print(writer.text(terminal.paint()));
        }
        GitHub.tellIfAsked(settings, assessment, terminal);
        return Command.statusOf(assessment);
    }
}
