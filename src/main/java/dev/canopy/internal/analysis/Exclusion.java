package dev.canopy.internal.analysis;

import dev.canopy.api.Counter;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.syntax.directive.IgnoredRange;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Code that was left out of the figures.
 *
 * @param lines null for a whole file
 * @param coverable the coverable lines that went with it; empty if there were none or they are not known
 * @param by the marker or setting as users write it, such as {@code canopy:ignore-next}
 * @param reason the author's words; may be empty
 */
public record Exclusion(
        String path, @Nullable LineRange lines, Counter coverable, Cause cause, String by, String reason) {
    /** What made Canopy leave the code out. */
    public enum Cause {
        IGNORE_COMMENT,
        IGNORE_PATTERN,
        GENERATED,
        FILTER
    }

    static Exclusion byComment(String path, @Nullable LineRange lines, Counter coverable, IgnoredRange comment) {
        return new Exclusion(path, lines, coverable, Cause.IGNORE_COMMENT, comment.marker(), comment.reason());
    }

    static Exclusion byPattern(String path, LineRange lines, Counter coverable, Pattern pattern) {
        return new Exclusion(path, lines, coverable, Cause.IGNORE_PATTERN, "ignore-lines", pattern.pattern());
    }

    static Exclusion asGenerated(String path, Counter coverable) {
        return new Exclusion(path, null, coverable, Cause.GENERATED, "exclude-generated", "generated code");
    }

    static Exclusion byFilter(String path) {
        return new Exclusion(
                path, null, Counter.EMPTY, Cause.FILTER, "filter", "left out by an include or exclude setting");
    }
}
