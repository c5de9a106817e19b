package dev.canopy.internal.cli;

import dev.canopy.api.Warning;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.GitHubStep;
import dev.canopy.internal.app.publish.Publication;
import dev.canopy.internal.app.step.Listener;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.forge.GitHubWriter;

/** Hands a run's results to GitHub Actions, on request. */
final class GitHub {
    static final Key<Boolean> FLAG =
            Key.toggle("github", "In GitHub Actions: write the job summary, annotations and step outputs.");

    private GitHub() {}

    static void tellIfAsked(Settings settings, Assessment assessment, Terminal terminal) {
        if (settings.get(FLAG)) {
            tell(assessment, "", true, terminal);
        }
    }

    /** Publishing is one step, so it needs no flag for this. */
    static void tellOfPublication(Settings settings, Publication publication, Terminal terminal) {
        if (settings.hasFlag(FLAG) ? settings.get(FLAG) : stepOf(terminal).takesASummary()) {
            tell(publication.assessment(), publication.markdownLink(), settings.get(FLAG), terminal);
        }
    }

    /** In GitHub Actions its warnings also stand on the run's page, since nobody reads the log of a green job. */
    static Listener showingWarnings(Terminal terminal) {
        return new Listener() {
            @Override
            public void warn(Warning warning) {
                terminal.warn(warning);
                if (terminal.variables().containsKey("GITHUB_ACTIONS")) {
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

    private static void tell(Assessment assessment, String ending, boolean asked, Terminal terminal) {
        GitHubWriter writer = GitHubStep.writerOf(assessment);
        // The runner reads its commands from both streams, and this one leaves JSON on standard output whole.
        terminal.err().print(writer.annotations());
        stepOf(terminal).write(writer, ending, asked);
    }

    private static GitHubStep stepOf(Terminal terminal) {
        return new GitHubStep(terminal.environment(), terminal);
    }

    /** For a failure that is no gate's. Of two values for one output, GitHub keeps the later. */
    static void tellOfFailureIfAsked(Settings settings, Terminal terminal) {
        if (settings.get(FLAG)) {
            stepOf(terminal).markFailed();
        }
    }
}
