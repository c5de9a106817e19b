package dev.canopy.internal.app.publish;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.app.Options;
import dev.canopy.internal.app.step.ChangeOptions;
import dev.canopy.internal.app.step.Environment;
import dev.canopy.internal.app.step.Listener;
import dev.canopy.internal.git.Git;
import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.text.ChangeWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Tells a pull request that its run was refused, or the comment on an earlier commit would stand for this one. It reads no
 * report, since the fault may lie there.
 *
 * @param folder the site's place on the published branch
 * @param file where the comment is also written
 */
public record RefusalComment(
        Options options,
        Environment environment,
        Listener listener,
        String folder,
        Optional<Path> file,
        PublishOptions.Posting posting) {

    /** That of {@code canopy publish}. A dry run posts and writes nothing. */
    public static RefusalComment of(
            Options options, PublishOptions publishing, Environment environment, Listener listener) {
        return new RefusalComment(
                options,
                environment,
                listener,
                publishing.folder(),
                publishing.commentFile().filter(_ -> !publishing.dryRun()),
                publishing.dryRun() ? PublishOptions.Posting.NEVER : publishing.posting());
    }

    /** Does the work. If that is refused, it says so and passes the refusal on. */
    public <T> T around(Supplier<T> work) {
        try {
            return work.get();
        } catch (CanopyException refusal) {
            if (environment.job().requestNumber().isPresent()
                    && !ChangeOptions.NO_BASE.equals(options.change().base())) {
                tell(refusal);
            }
            throw refusal;
        }
    }

    /** A second fault must not hide the first. */
    private void tell(CanopyException refusal) {
        try {
            Git git = new Git(options.measure().root());
            RequestComment comment = new RequestComment(environment.job(), listener);
            String key = RequestComment.keyOf(options.revision().projectIn(git), folder);
            String text = comment.textOfRefusal(String.valueOf(refusal.getMessage()), key);
            if (posting != PublishOptions.Posting.NEVER) {
                comment.post(
                        text,
                        key,
                        options.revision().revision(git, environment).date(),
                        posting == PublishOptions.Posting.ASKED_FOR);
            }
            file.filter(RefusalComment::isFree).ifPresent(free -> AtomicFile.write(free, text));
        } catch (CanopyException second) {
            listener.note("The comment cannot tell of the error: " + second.getMessage());
        }
    }

    /** The run's inputs may not be known, so only an earlier comment is replaced. */
    private static boolean isFree(Path file) {
        return !Files.exists(file)
                || (Files.isRegularFile(file) && Text.readIfPossible(file).startsWith(ChangeWriter.MARKER));
    }
}
