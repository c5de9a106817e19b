package dev.canopy.internal.forge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.git.RunOrder;
import dev.canopy.internal.text.ChangeWriter;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The hidden second line of a comment, which says whose it is and how new. Later releases must go on reading it.
 *
 * @param project empty for a repository's only project
 */
public record CommentStamp(String project, RunOrder order) {
    private static final Pattern LINE = Pattern.compile(
            "\\R<!-- canopy project=((?:[\\w.*+]|%\\p{XDigit}{2})*+) run=(\\d{1,18}) time=(-?\\d{1,12})[^>]*-->");

    /** A comment without a stamp is from the first release, which wrote one for the whole repository. */
    private static final CommentStamp NONE = new CommentStamp("", new RunOrder(0, Instant.MIN));

    /** Empty unless the comment is Canopy's. Someone's quote of one starts with {@code >}. */
    static Optional<CommentStamp> of(String comment) {
        if (!comment.startsWith(ChangeWriter.MARKER)) {
            return Optional.empty();
        }
        Matcher line = LINE.matcher(comment.substring(ChangeWriter.MARKER.length()));
        return Optional.of(
                line.lookingAt()
                        ? new CommentStamp(
                                URLDecoder.decode(line.group(1), UTF_8),
                                new RunOrder(
                                        Long.parseLong(line.group(2)),
                                        Instant.ofEpochSecond(Long.parseLong(line.group(3)))))
                        : NONE);
    }

    /** Takes a comment that starts with the marker. Hyphens are encoded, since two of them may end an HTML comment. */
    String putOn(String comment) {
        return ChangeWriter.MARKER + "\n<!-- canopy project="
                + URLEncoder.encode(project, UTF_8).replace("-", "%2D")
                + " run=" + order.run() + " time=" + order.date().getEpochSecond() + " -->"
                + comment.substring(ChangeWriter.MARKER.length());
    }
}
