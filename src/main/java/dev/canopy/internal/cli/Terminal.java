package dev.canopy.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.api.Warning;
import dev.canopy.internal.app.Host;
import dev.canopy.internal.io.Text;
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
import java.util.Map;
import java.util.stream.Collectors;

/** The process's streams and environment. Results go to {@link #out}; everything else goes to standard error. */
final class Terminal implements Host {
    /** Work that ends sooner needs no progress. */
    private static final long PATIENCE_NANOS = 500_000_000;

    private static final long REDRAW_NANOS = 100_000_000;

    private final Path workingDirectory;
    private final Map<String, String> variables;
    private final InputStream in;
    private final OutputStream rawOut;
    private final Writer out;
    private final PrintStream err;
    private final boolean interactive;
    private boolean quiet;
    private boolean progressShown;
    private long nextDraw = System.nanoTime() + PATIENCE_NANOS;

    Terminal(
            Path workingDirectory,
            Map<String, String> variables,
            InputStream in,
            OutputStream out,
            OutputStream err,
            boolean interactive) {
        this.workingDirectory = workingDirectory;
        this.variables = variables;
        this.in = in;
        this.rawOut = out;
        this.out = new BufferedWriter(new OutputStreamWriter(new PipedOutput(out), UTF_8), 1 << 16);
        this.err = new PrintStream(err, true, UTF_8);
        this.interactive = interactive && !isSet("CI") && !"dumb".equals(variables.get("TERM"));
    }

    Path workingDirectory() {
        return workingDirectory;
    }

    /** Standard output, as UTF-8. It is flushed when the command ends. */
    synchronized Writer out() {
        clearProgress();
        return out;
    }

    /** Standard output as bytes, for a command that writes nothing to {@link #out}. */
    OutputStream rawOut() {
        return rawOut;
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
        boolean forced = isSet("FORCE_COLOR") && !"0".equals(variables.get("FORCE_COLOR"));
        return new Paint(!isSet("NO_COLOR") && (interactive || forced));
    }

    void setQuiet(boolean quiet) {
        this.quiet = quiet;
    }

    @Override
    public Map<String, String> variables() {
        return variables;
    }

    @Override
    public InputStream standardInput() {
        return in;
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
        return !variables.getOrDefault(variable, "").isEmpty();
    }
}
