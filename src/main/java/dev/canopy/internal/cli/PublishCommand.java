package dev.canopy.internal.cli;

import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.WriteSite;
import dev.canopy.internal.app.publish.Content;
import dev.canopy.internal.app.publish.Publication;
import dev.canopy.internal.app.publish.PublishOptions;
import dev.canopy.internal.app.publish.Publisher;
import dev.canopy.internal.app.publish.RequestComment;
import dev.canopy.internal.app.publish.Share;
import dev.canopy.internal.config.GateKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.config.SiteKeys;
import dev.canopy.internal.git.CiJob;
import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.text.Escape;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code canopy publish}. */
final class PublishCommand implements Command {
    private static final Key<Boolean> NO_POST_COMMENT =
            Key.toggle("no-post-comment", "Do not comment on the pull request, though the job has a token.");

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
        return Key.join(PublishFlags.ALL, List.of(NO_POST_COMMENT), new ReportCommand().flags());
    }

    @Override
    public int run(Settings given, Terminal terminal) throws IOException {
        Settings settings = given.hasFlag(GateKeys.CHECK) ? given : given.with(GateKeys.CHECK, "true");
        PublishOptions options = PublishFlags.options(settings);
        CiJob job = terminal.environment().job();
        NoCoverage.refuseReports(settings);
        try (Publisher publisher =
                new Publisher(settings.options(), options, terminal.environment(), GitHub.showingWarnings(terminal))) {
            PublicationText text = new PublicationText(publisher.target(), options);
            Optional<String> closed = job.requestNumber().filter(request -> job.isRequestClosed());
            if (closed.isPresent()) {
                terminal.print(text.ofRemoval(closed.get(), publisher.removePreview(closed.get())));
                return DONE;
            }
            Assessment measured = TestRunner.thenAssess(settings, terminal);
            NoCoverage.requireSources(settings, measured);
            Publication publication = publisher.publish(measured);
            if (!options.dryRun()) {
                handOn(publication, settings, options, terminal);
            }
            terminal.print(ReportCommand.verdicts(publication.assessment(), terminal));
            terminal.print(text.of(publication));
            terminal.print(ReportCommand.figures(publication.assessment()));
            return statusOf(publication, terminal);
        }
    }

    /** Whatever became of the push, the run's other outputs are made. */
    private static void handOn(Publication publication, Settings settings, PublishOptions options, Terminal terminal)
            throws IOException {
        Assessment assessment = publication.assessment();
        if (settings.isStated(SiteKeys.OUT) || options.content().equals(Optional.of(Content.HISTORY))) {
            Path page = WriteSite.at(assessment, assessment.options().site());
            terminal.print("Wrote " + Escape.terminal(settings.shown(page)) + "\n");
        }
        RequestComment comment = new RequestComment(terminal.environment().job(), GitHub.showingWarnings(terminal));
        String key = RequestComment.keyOf(assessment, options.folder());
        comment.text(assessment, key, publication.link()).ifPresent(text -> {
            settings.find(ReportCommand.COMMENT)
                    .ifPresent(file -> AtomicFile.write(assessment.requireNoInput(file), text));
            if (!settings.get(NO_POST_COMMENT)) {
                comment.post(text, key, assessment.revision().date(), settings.get(ReportCommand.POST_COMMENT));
            }
        });
        GitHub.tellOfPublication(settings, assessment, comment.linkTo(publication.link()), terminal);
        if (settings.get(Browser.OPEN)) {
            publication.link().ifPresent(link -> Browser.open(URI.create(link), terminal));
        }
    }

    /** A pull request's job often may not push, and its gates still decide. */
    private static int statusOf(Publication publication, Terminal terminal) throws IOException {
        Optional<Refusal> refusal = publication.refusal();
        if (refusal.isPresent() && publication.share().kind() != Share.Kind.PREVIEW) {
            terminal.out().flush();
            throw refusal.get();
        }
        refusal.ifPresent(why -> GitHub.showingWarnings(terminal)
                .warn(WarningCode.PREVIEW_REFUSED.warning("the pull request has no new preview: " + why.getMessage())));
        return Command.statusOf(publication.assessment());
    }
}
