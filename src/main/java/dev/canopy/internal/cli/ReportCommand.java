package dev.canopy.internal.cli;

import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.ReviewChange;
import dev.canopy.internal.app.WriteSite;
import dev.canopy.internal.app.publish.PublishOptions;
import dev.canopy.internal.app.publish.RefusalComment;
import dev.canopy.internal.app.publish.RequestComment;
import dev.canopy.internal.config.GateKeys;
import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Keys;
import dev.canopy.internal.config.PublishKeys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.text.Escape;
import dev.canopy.internal.text.VerdictWriter;
import dev.canopy.internal.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code canopy report}. */
final class ReportCommand implements Command {

    @Override
    public String summary() {
        return "Write the site.";
    }

    @Override
    public List<String> details() {
        return List.of(
                "  canopy report --open",
                "  canopy report '**/coverage/lcov.info' --out public --base main --min lines=80");
    }

    @Override
    public List<Key<?>> flags() {
        return Key.join(
                List.of(
                        Browser.OPEN,
                        TestRunner.RUN,
                        Converter.CONVERT,
                        GateKeys.CHECK,
                        GitHub.FLAG,
                        PublishKeys.COMMENT,
                        PublishKeys.POST_COMMENT,
                        InputKeys.NO_COVERAGE),
                Keys.OF_SITE);
    }

    @Override
    public int run(Settings settings, Terminal terminal) throws IOException {
        NoCoverage.refuseReports(settings);
        RefusalComment refusals = refusalComment(settings, terminal);
        Assessment assessment = refusals.around(() -> TestRunner.thenAssess(settings, terminal));
        Path page = refusals.around(() -> writeAndComment(settings, assessment, terminal));
        GitHub.tellIfAsked(settings, assessment, terminal);
        terminal.print(verdicts(assessment, terminal));
        terminal.print("Wrote " + Escape.terminal(settings.shown(page)) + "\n");
        terminal.print(figures(assessment));
        if (settings.get(Browser.OPEN)) {
            Browser.open(page.toUri(), terminal);
        }
        return Command.statusOf(assessment);
    }

    private static Path writeAndComment(Settings settings, Assessment assessment, Terminal terminal) {
        NoCoverage.requireSources(settings, assessment);
        Path page = WriteSite.run(assessment);
        commentIfAsked(settings, assessment, terminal);
        return page;
    }

    private static RefusalComment refusalComment(Settings settings, Terminal terminal) {
        return new RefusalComment(
                settings.options(),
                terminal.environment(),
                GitHub.showingWarnings(terminal),
                "",
                settings.find(PublishKeys.COMMENT),
                settings.get(PublishKeys.POST_COMMENT)
                        ? PublishOptions.Posting.ASKED_FOR
                        : PublishOptions.Posting.NEVER);
    }

    /** Gates that are not enforced get only a note, and only if one fails. */
    static String verdicts(Assessment assessment, Terminal terminal) {
        VerdictWriter verdicts = new VerdictWriter(assessment.verdicts(), List.of());
        if (assessment.options().gates().enforced()) {
            return verdicts.text(terminal.paint());
        }
        if (Verdict.anyFailed(assessment.verdicts())) {
            terminal.note(verdicts.headline() + "; `canopy check`, or --check here, makes that exit status 1.");
        }
        return "";
    }

    static String figures(Assessment assessment) {
        Project project = assessment.project();
        return Wording.tests(project.tests(), "")
                + Wording.product(project.product(), assessment.headline(), "")
                + Wording.total(project.totals(), assessment.headline()) + "\n";
    }

    private static void postComment(Assessment assessment, Terminal terminal) {
        RequestComment comment = new RequestComment(terminal.environment().job(), GitHub.showingWarnings(terminal));
        String key = RequestComment.keyOf(assessment, "");
        comment.text(assessment, key, Optional.empty())
                .ifPresent(text -> comment.post(text, key, assessment.revision().date(), true));
    }

    static void commentIfAsked(Settings settings, Assessment assessment, Terminal terminal) {
        settings.find(PublishKeys.COMMENT).ifPresent(file -> writeComment(assessment, file));
        if (settings.get(PublishKeys.POST_COMMENT)) {
            postComment(assessment, terminal);
        }
    }

    private static void writeComment(Assessment assessment, Path file) {
        if (assessment.change().isPresent()) {
            AtomicFile.write(
                    assessment.requireNoInput(file),
                    ReviewChange.run(assessment).markdown());
        }
    }
}
