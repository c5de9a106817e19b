package dev.canopy.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.analysis.Trend;
import dev.canopy.internal.app.step.Environment;
import dev.canopy.internal.app.step.Listener;
import dev.canopy.internal.forge.GitHubWriter;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.model.WarningCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Writes a run's results into the files that GitHub Actions gives a step. */
public record GitHubStep(Environment environment, Listener listener) {
    private static final String SUMMARY = "GITHUB_STEP_SUMMARY";
    private static final String OUTPUT = "GITHUB_OUTPUT";

    /** GitHub drops a step's whole summary above this. */
    private static final int SUMMARY_BYTES = 1 << 20;

    public static GitHubWriter writerOf(Assessment assessment) {
        return new GitHubWriter(
                assessment.review(Trend.NONE),
                assessment.headline(),
                assessment.git().folderInRepository().orElse(""),
                assessment.options().site().withSource());
    }

    public boolean takesASummary() {
        return !fileOf(SUMMARY).isEmpty();
    }

    /** Takes Markdown for the end of the summary, and whether the user asked, and so expects both files to be there. */
    public void write(GitHubWriter writer, String ending, boolean asked) {
        if (asked || !fileOf(OUTPUT).isEmpty()) {
            append(OUTPUT, writer.outputs());
        }
        append(SUMMARY, writer.summary() + ending);
    }

    /** For a failure that is no gate's. Of two values for one output, GitHub keeps the later. */
    public void markFailed() {
        append(OUTPUT, "passed=false\n");
    }

    private String fileOf(String variable) {
        return environment.variables().getOrDefault(variable, "");
    }

    private void append(String variable, String text) {
        String name = fileOf(variable);
        if (name.isEmpty()) {
            listener.warn(WarningCode.GITHUB_SKIPPED.warning(
                    variable + " is not set, so nothing is written to it. --github is for steps in GitHub Actions."));
            return;
        }
        Path file = environment.workingDirectory().resolve(name);
        byte[] bytes = text.getBytes(UTF_8);
        if (file.toFile().length() + bytes.length > SUMMARY_BYTES) {
            listener.warn(WarningCode.GITHUB_SKIPPED.warning(
                    variable + " would pass GitHub's 1 MiB, so nothing is added. Run Canopy in a step of its own."));
            return;
        }
        try {
            Files.write(file, bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw FileFaults.cannotWrite(file, e);
        }
    }
}
