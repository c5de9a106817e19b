package dev.canopy.internal.forge;

import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.text.ChangeWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A comment that a fork's run wrote. Its author could have put anything there, so it is only ever shown. */
public final class ForkComment {
    /** A little over what Canopy writes, and under what GitHub takes. */
    private static final int MOST_CHARACTERS = 64_800;

    private static final String JOINER = "\u2060";

    private ForkComment() {}

    /**
     * The file's Markdown, made unable to mention anyone, give a bot an order, or show an image or link from elsewhere.
     *
     * @param repositoryUrl what links may start with
     */
    public static String read(Path file, String repositoryUrl) {
        // A link in an artifact could lead to a file that holds the job's token.
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                || file.toFile().length() > MOST_CHARACTERS) {
            throw notAComment(file);
        }
        String text = Text.normalise(Text.read(file));
        if (!text.startsWith(ChangeWriter.MARKER + "\n")) {
            throw notAComment(file);
        }
        String shown = defused(text.substring(ChangeWriter.MARKER.length()), repositoryUrl);
        if (shown.length() > MOST_CHARACTERS) {
            throw notAComment(file);
        }
        return ChangeWriter.MARKER + shown;
    }

    /** An invisible joiner breaks each construct, and leaves quoted code looking as it did. */
    private static String defused(String markdown, String repositoryUrl) {
        // A path that climbs, however it is spelt, would lead out of the repository.
        String ownLink = Pattern.quote(repositoryUrl + "/") + "(?!\\S*(?:(?<=/)\\.\\.|%2[eE]|[\\\\&]))";
        return Pattern.compile("(" + ownLink + "|&(?:lt|gt|amp|#8288);|</?(?:details|summary|code|br?)>)"
                        + "|@(?!&#8288;)|&(?=#?\\w+;)|<(?=\\S)|\\](?=[(:])(?!\\(" + ownLink + ")"
                        + "|:(?=//)|(?i:www)(?=\\.)|(?m:^)[ \\t]*(?=/)")
                .matcher(markdown)
                .replaceAll(found -> Matcher.quoteReplacement(found.group() + (found.group(1) == null ? JOINER : "")));
    }

    private static Refusal notAComment(Path file) {
        return new Refusal(
                ErrorCode.CANNOT_READ,
                file + " is not a comment that Canopy wrote",
                "Pass the file that `canopy publish --comment FILE` wrote.");
    }
}
