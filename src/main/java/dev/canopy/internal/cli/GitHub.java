package dev.canopy.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.api.Warning;
import dev.canopy.internal.analysis.Trend;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.step.Listener;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.forge.GitHubWriter;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.model.WarningCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Hands a run's results to GitHub Actions, on request. */
final class GitHub {
    static final Key<Boolean> FLAG =
            Key.toggle("github", "In GitHub Actions: write the job summary, annotations and step outputs.");

    /** GitHub drops a step's whole summary above this. */
    private static final int SUMMARY_BYTES = 1 << 20;

    private static final String SUMMARY = "GITHUB_STEP_SUMMARY";

    private GitHub() {}

    static void tellIfAsked(Settings settings, Assessment assessment, Terminal terminal) {
        if (settings.get(FLAG)) {
            tell(assessment, "", true, terminal);
        }
    }

    /** Publishing is one step, so it needs no flag for this. {@code link} is Markdown for the end of the summary. */
    static void tellOfPublication(Settings settings, Assessment assessment, String link, Terminal terminal) {
        if (settings.hasFlag(FLAG) ? settings.get(FLAG) : isSet(SUMMARY, terminal)) {
            tell(assessment, link, settings.get(FLAG), terminal);
        }
    }

    /** In GitHub Actions its warnings also stand on the run's page, since nobody reads the log of a green job. */
    static Listener showingWarnings(Terminal terminal) {
        return new Listener() {
            @Override
            public void warn(Warning warning) {
                terminal.warn(warning);
                if (isSet("GITHUB_ACTIONS", terminal)) {
                    terminal.err().print(GitHubWriter.annotation(warning));
                }
            }

            @Override
            public void note(String message) {
                terminal.note(message);
            }

            @Override
            public void advance(String task, int done, int total) {
                terminal.advance(task, done, total);
            }
        };
    }

    private static void tell(Assessment assessment, String link, boolean asked, Terminal terminal) {
        GitHubWriter writer = new GitHubWriter(
                assessment.review(Trend.NONE),
                assessment.headline(),
                assessment.git().folderInRepository().orElse(""),
                assessment.options().site().withSource());
        // The runner reads its commands from both streams, and this one leaves JSON on standard output whole.
        terminal.err().print(writer.annotations());
        if (asked || isSet("GITHUB_OUTPUT", terminal)) {
            append("GITHUB_OUTPUT", writer.outputs(), terminal);
        }
        append(SUMMARY, writer.summary() + link, terminal);
    }

    private static boolean isSet(String variable, Terminal terminal) {
        return !terminal.variables().getOrDefault(variable, "").isEmpty();
    }

    /** For a failure that is no gate's. Of two values for one output, GitHub keeps the later. */
    static void tellOfFailureIfAsked(Settings settings, Terminal terminal) {
        if (settings.get(FLAG)) {
            append("GITHUB_OUTPUT", "passed=false\n", terminal);
        }
    }

    private static void append(String variable, String text, Terminal terminal) {
        String name = terminal.variables().getOrDefault(variable, "");
        if (name.isEmpty()) {
            terminal.warn(WarningCode.GITHUB_SKIPPED.warning(
                    variable + " is not set, so nothing is written to it. --github is for steps in GitHub Actions."));
            return;
        }
        Path file = terminal.workingDirectory().resolve(name);
        byte[] bytes = text.getBytes(UTF_8);
        if (file.toFile().length() + bytes.length > SUMMARY_BYTES) {
            terminal.warn(WarningCode.GITHUB_SKIPPED.warning(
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
