package dev.canopy.internal.cli;

import dev.canopy.internal.app.run.Step;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Shell;
import dev.canopy.internal.text.Escape;
import java.io.IOException;
import java.nio.file.Path;

/** Runs commands in the root, and says what a failure means. Their output goes to standard error, which leaves standard output to the result. */
final class StepRunner {
    private StepRunner() {}

    static void run(Step step, Path root, Terminal terminal) {
        terminal.err().print("Running " + Escape.terminal(step.shown()) + "\n");
        int status = execute(step, root, terminal);
        if (status == 0) {
            return;
        }
        String ending = "`" + step.command() + "` ended with status " + status
                + (Shell.meansNotFound(status)
                        ? ", so a program that it needs is not installed or not on the PATH"
                        : "");
        String remedy = step.remedy().isEmpty() ? "" : "\n" + step.remedy();
        switch (step.purpose()) {
            case PREPARATION ->
                throw new Refusal(ErrorCode.TESTS_FAILED, "the tests could not be started: " + ending + remedy);
            case TESTS ->
                throw new Refusal(
                        ErrorCode.TESTS_FAILED,
                        (Shell.meansNotFound(status)
                                        ? "the tests could not be started: "
                                        : "the build or its tests failed: ")
                                + ending
                                + remedy);
            case CONVERSION ->
                throw new Refusal(
                        ErrorCode.CONVERSION_FAILED,
                        "the coverage data could not be converted to a report: " + ending + remedy);
            case OPTIONAL_CONVERSION ->
                terminal.note("The tests passed, but " + ending + ". Their raw data is read in place of its reports.");
        }
    }

    private static int execute(Step step, Path root, Terminal terminal) {
        ProcessBuilder builder = new ProcessBuilder(Shell.arguments(step.command()))
                .directory(root.toFile())
                .redirectErrorStream(true);
        // Setting a variable to the value that it has would encode it anew, which can damage it.
        terminal.variables().forEach((name, value) -> {
            if (!value.equals(System.getenv(name))) {
                builder.environment().put(name, value);
            }
        });
        builder.environment().putAll(step.variables());
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            process.getInputStream().transferTo(terminal.err());
            return process.waitFor();
        } catch (IOException e) {
            throw new Refusal(
                            ErrorCode.TESTS_FAILED,
                            "cannot run `" + step.command() + "` in " + root + ": " + FileFaults.reason(e))
                    .causedBy(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(ErrorCode.INTERRUPTED, "interrupted while `" + step.command() + "` ran").causedBy(e);
        }
    }
}
