package dev.canopy.internal.cli;

import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.BuildTool;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.io.Refusal;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Runs the project's tests before their reports are read. The command only ever comes from the command line. */
final class TestRunner {
    static final Key<String> RUN = Key.optional(
            "run",
            "COMMAND",
            "Run the tests first, and use only the reports that they write. With no command, the build tool's.",
            ConfigValue::text);

    /** Files are stamped by a coarser clock than Java reads, which may lag it by a tick. */
    private static final Duration CLOCK_TICK = Duration.ofMillis(20);

    private TestRunner() {}

    /** A look at the reports that the tests write, if the user asked for tests; else at those that are there. */
    static Assessment thenAssess(Settings settings, Terminal terminal) {
        return terminal.assess(settings, runIfAsked(settings, terminal));
    }

    /** Returns the moment since which reports count. */
    static Instant runIfAsked(Settings settings, Terminal terminal) {
        Optional<String> given = settings.find(RUN);
        if (given.isEmpty()) {
            return Instant.MIN;
        }
        boolean detected = given.get().isBlank();
        String command = detected ? detect(settings.root()) : given.get();
        terminal.err().print("Running " + command + "\n");
        Instant start = Instant.now().minus(CLOCK_TICK);
        int status = execute(command, settings.root(), terminal);
        if (status != 0) {
            throw new Refusal(
                    ErrorCode.TESTS_FAILED,
                    "the tests failed: `" + command + "` ended with status " + status
                            + (detected
                                    ? "\nIf that is the wrong command, give yours, as in --run \"make coverage\"."
                                    : ""));
        }
        return start;
    }

    private static String detect(Path root) {
        return BuildTool.in(root).stream()
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        ErrorCode.USAGE,
                        "found no Maven, Gradle, Cargo, Go, dotnet, pytest or npm project in " + root,
                        "Give the command, as in --run \"make coverage\"."))
                .command(root);
    }

    /** The tests' output goes to standard error, because standard output is for Canopy's result. */
    private static int execute(String command, Path folder, Terminal terminal) {
        List<String> shell = File.separatorChar == '/' ? List.of("sh", "-c", command) : List.of("cmd", "/c", command);
        try {
            Process process = new ProcessBuilder(shell)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            process.getOutputStream().close();
            process.getInputStream().transferTo(terminal.err());
            return process.waitFor();
        } catch (IOException e) {
            throw new Refusal(
                            ErrorCode.TESTS_FAILED,
                            "cannot run `" + command + "` in " + folder + ": " + FileFaults.reason(e))
                    .causedBy(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(ErrorCode.INTERRUPTED, "interrupted while the tests ran").causedBy(e);
        }
    }
}
