package dev.canopy.internal.text;

import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.review.Review;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a reader should know before trusting a comparison with the baseline. Nobody reads the log of a green job. */
public final class Doubts {
    private static final Set<WarningCode> OF_THE_BASELINE =
            Set.of(WarningCode.BASELINE_OLDER, WarningCode.BASELINE_UNLIKE);
    private static final int LONGEST = 500;

    private Doubts() {}

    /** Each as a sentence, without its remedy. A doubt that no gate rests on drew no warning, and is here too. */
    public static List<String> of(Review review) {
        Stream<String> warned = review.warnings().stream()
                .filter(warning -> OF_THE_BASELINE.contains(WarningCode.of(warning)))
                .flatMap(warning -> warning.message().lines().limit(1));
        Stream<String> noted =
                Stream.ofNullable(review.baseline()).flatMap(baseline -> baseline.caveats().doubts().stream());
        return Stream.concat(warned, noted)
                .distinct()
                .map(doubt -> "The comparison may mislead: " + Wording.clipped(doubt, LONGEST) + ".")
                .toList();
    }

    /** A quoted paragraph for each, with a blank line before it. */
    public static String markdown(Review review) {
        return of(review).stream()
                .map(doubt -> "\n> \u26A0\uFE0F " + Escape.markdown(doubt) + "\n")
                .collect(Collectors.joining());
    }
}
