package dev.canopy.internal.cli;

import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.publish.Publication;
import dev.canopy.internal.app.publish.PublishOptions;
import dev.canopy.internal.app.publish.Publisher;
import dev.canopy.internal.app.publish.RefusalComment;
import dev.canopy.internal.config.GateKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.PublishKeys;
import dev.canopy.internal.config.Settings;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/** {@code canopy publish}. */
final class PublishCommand implements Command {

    @Override
    public String summary() {
        return "Write the site and push it to a branch, with its history and previews of pull requests.";
    }

    @Override
    public List<String> details() {
        return List.of(
                "The history comes from that branch. A failed gate makes the exit status 1, and the site is still pushed.",
                "With GITHUB_TOKEN or GITLAB_TOKEN, a pull request gets its comment.",
                "",
                "  canopy publish",
                "  canopy publish --into coverage --min patch=80 --dry-run");
    }

    @Override
    public List<Key<?>> flags() {
        return Key.join(PublishKeys.ALL, new ReportCommand().flags());
    }

    @Override
    public int run(Settings given, Terminal terminal) throws IOException {
        Settings settings = given.hasFlag(GateKeys.CHECK) ? given : given.with(GateKeys.CHECK, "true");
        PublishOptions options = PublishKeys.options(settings);
        NoCoverage.refuseReports(settings);
        try (Publisher publisher =
                new Publisher(settings.options(), options, terminal.environment(), GitHub.showingWarnings(terminal))) {
            Optional<String> removal = publisher.removeClosedPreview();
            if (removal.isPresent()) {
                terminal.print(removal.get());
                return DONE;
            }
            Assessment measured = RefusalComment.of(
                            settings.options(), options, terminal.environment(), GitHub.showingWarnings(terminal))
                    .around(() -> TestRunner.thenAssess(settings, terminal));
            NoCoverage.requireSources(settings, measured);
            Publication publication = publisher.publish(measured);
            if (!options.dryRun()) {
                GitHub.tellOfPublication(settings, publication, terminal);
                publication
                        .link()
                        .filter(link -> settings.get(Browser.OPEN))
                        .ifPresent(link -> Browser.open(URI.create(link), terminal));
            }
            return conclude(publication, terminal);
        }
    }

    private static int conclude(Publication publication, Terminal terminal) throws IOException {
        terminal.print(ReportCommand.verdicts(publication.assessment(), terminal));
        terminal.print(publication.text());
        terminal.print(ReportCommand.figures(publication.assessment()));
        if (publication.failure().isPresent()) {
            terminal.out().flush();
            throw publication.failure().get();
        }
        return Command.statusOf(publication.assessment());
    }
}
