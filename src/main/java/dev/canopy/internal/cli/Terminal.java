package dev.canopy.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.api.Warning;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.step.Environment;
import dev.canopy.internal.app.step.Listener;
import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.config.SiteKeys;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Watermarks;
import dev.canopy.internal.text.Escape;
import dev.canopy.internal.text.Paint;
import dev.canopy.internal.text.Paint.Tone;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;

/** The process's streams and environment. Results go to {@link #out}; everything else goes to standard error. */
final class Terminal implements Listener {
    /** Work that ends sooner needs no progress. */
    private static final long PATIENCE_NANOS = 500_000_000;

    private static final long REDRAW_NANOS = 100_000_000;

    private final Environment environment;
    private final Writer out;
    private final PrintStream err;
    private final boolean interactive;
    private boolean quiet;
    private Watermarks watermarks = Watermarks.DEFAULT;
    private boolean progressShown;
    private long nextDraw = System.nanoTime() + PATIENCE_NANOS;

    Terminal(
            Path workingDirectory,
            Map<String, String> variables,
            InputStream in,
            OutputStream out,
            OutputStream err,
            boolean interactive) {
        this.environment = new Environment(workingDirectory, variables, in);
        this.out = new BufferedWriter(new OutputStreamWriter(new PipedOutput(out), UTF_8), 1 << 16);
        this.err = new PrintStream(err, true, UTF_8);
        this.interactive = interactive && !isSet("CI") && !"dumb".equals(variables.get("TERM"));
    }

    Environment environment() {
        return environment;
    }

    Path workingDirectory() {
        return environment.workingDirectory();
    }

    /** A look at the reports that are there, which tells this terminal what it finds. */
    Assessment assess(Settings settings) {
        return assess(settings, Instant.MIN);
    }

    Assessment assess(Settings settings, Instant reportsSince) {
        Converter.convertIfAsked(settings, this, reportsSince);
        return new Assessment(settings.options(), environment, this, reportsSince);
    }

    /** Standard output, as UTF-8. It is flushed when the command ends. */
    synchronized Writer out() {
        clearProgress();
        return out;
    }

    synchronized PrintStream err() {
        clearProgress();
        return err;
    }

    void print(String text) throws IOException {
        out().write(text);
    }

    /** Whether a person is there to answer. */
    boolean isInteractive() {
        return interactive;
    }

    Paint paint() {
        boolean forced = isSet("FORCE_COLOR") && !"0".equals(variables().get("FORCE_COLOR"));
        return new Paint(!isSet("NO_COLOR") && (interactive || forced), watermarks);
    }

    void obey(Settings settings) {
        quiet = settings.get(InputKeys.QUIET);
        watermarks = settings.get(SiteKeys.WATERMARKS);
    }

    Map<String, String> variables() {
        return environment.variables();
    }

    @Override
    public void warn(Warning warning) {
        say(paint().in(Tone.YELLOW, "warning[" + warning.code() + "]") + ": ", warning.message());
    }

    @Override
    public void note(String message) {
        if (!quiet) {
            say("", message);
        }
    }

    void error(String message) {
        say(paint().in(Tone.RED, "error") + ": ", message);
    }

    @Override
    public synchronized void advance(String task, int done, int total) {
        if (interactive && !quiet && System.nanoTime() - nextDraw > 0) {
            nextDraw = System.nanoTime() + REDRAW_NANOS;
            progressShown = true;
            err.print("\r" + task + " " + Text.grouped(done) + " of " + Text.grouped(total) + "\u001B[K");
        }
    }

    private void say(String lead, String message) {
        err().print(lead + message.lines().map(Escape::terminal).collect(Collectors.joining("\n  ")) + "\n");
    }

    private void clearProgress() {
        if (progressShown) {
            progressShown = false;
            err.print("\r\u001B[K");
        }
    }

    private boolean isSet(String variable) {
        return !variables().getOrDefault(variable, "").isEmpty();
    }
}
