package dev.canopy.internal.cli;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.InputStamps;
import dev.canopy.internal.app.WriteSite;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Keys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.config.SiteKeys;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.serve.Preview;
import dev.canopy.internal.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** {@code canopy serve}. */
final class ServeCommand implements Command {
    private static final Key<Integer> PORT = Key.single(
                    "port", "N", "The port on 127.0.0.1; 0 takes a free one.", ConfigValue::count)
            .orElse("8420");
    private static final long PAUSE_MILLIS = 400;

    private List<Path> reports = List.of();
    private Instant reportsSince = Instant.MIN;

    @Override
    public String summary() {
        return "Preview the site, and rebuild it when a report changes.";
    }

    @Override
    public List<String> details() {
        return List.of(
                "It listens on loopback only, and adds nothing to the history. With --run, a changed source runs the"
                        + " tests again.",
                "",
                "  canopy serve --open",
                "  canopy serve --run \"npm test -- --coverage\"");
    }

    @Override
    public List<Key<?>> flags() {
        return Key.join(
                List.of(PORT, TestRunner.RUN, Converter.CONVERT, Browser.OPEN),
                Keys.OF_SITE.stream()
                        .filter(key -> !key.equals(SiteKeys.NO_SNAPSHOT))
                        .toList());
    }

    @Override
    public int run(Settings given, Terminal terminal) throws IOException {
        Settings settings = given.with(SiteKeys.NO_SNAPSHOT, "true");
        try (Preview preview = Preview.start(settings.get(SiteKeys.OUT), settings.get(PORT))) {
            reportsSince = TestRunner.runIfAsked(settings, terminal);
            InputStamps built = stamps(settings);
            build(settings, terminal);
            terminal.print("Serving " + preview.address() + " until Ctrl-C\n");
            terminal.out().flush();
            if (settings.get(Browser.OPEN)) {
                Browser.open(preview.address(), terminal);
            }
            watch(settings, built, preview, terminal);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return DONE;
    }

    /** Runs until the thread is interrupted. A failure is shown, and the last good site stays up. */
    private void watch(Settings settings, InputStamps first, Preview preview, Terminal terminal)
            throws InterruptedException {
        InputStamps built = first;
        while (!Thread.currentThread().isInterrupted()) {
            boolean sourceChanged = !awaitChange(settings, built).sources().equals(built.sources());
            try {
                try {
                    reportsSince = sourceChanged ? TestRunner.runIfAsked(settings, terminal) : reportsSince;
                } finally {
                    // What the tests themselves wrote must not start them again.
                    built = stamps(settings);
                }
                build(
                        settings.reloaded()
                                .with(SiteKeys.OUT, settings.get(SiteKeys.OUT).toString()),
                        terminal);
                preview.rebuilt();
            } catch (CanopyException e) {
                terminal.error(String.valueOf(e.getMessage()));
            }
        }
    }

    /** Waits for a change, and then until the files have stopped changing, so that no half-written report is read. */
    private InputStamps awaitChange(Settings settings, InputStamps built) throws InterruptedException {
        InputStamps earlier = built;
        while (true) {
            Thread.sleep(PAUSE_MILLIS);
            InputStamps now = stamps(settings);
            if (!now.equals(built) && now.equals(earlier)) {
                return now;
            }
            earlier = now;
        }
    }

    private void build(Settings settings, Terminal terminal) {
        Assessment assessment = terminal.assess(settings, reportsSince);
        WriteSite.run(assessment);
        reports = assessment.loaded().reportFiles();
        terminal.note(Wording.total(assessment.project().totals(), assessment.headline()));
    }

    private InputStamps stamps(Settings settings) {
        return InputStamps.of(
                settings.options(),
                Stream.concat(reports.stream(), settings.configFile().stream()).toList());
    }
}
