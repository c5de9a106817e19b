package dev.canopy.internal.git;

import dev.canopy.internal.io.Text;
import java.time.Instant;
import java.time.Period;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How far back churn looks: to a date, over a period, or with neither over the whole history.
 *
 * @param phrase completes "changed 9 times"
 * @param stated whether the user chose it
 */
public record ChurnPeriod(@Nullable Instant date, @Nullable Period period, String phrase, boolean stated) {
    private static final Pattern PERIOD =
            Pattern.compile("(\\d{1,4})[ .]?(d|w|m|y|days?|weeks?|months?|years?)([ .]ago)?");

    public static ChurnPeriod date(Instant date) {
        return new ChurnPeriod(
                date, null, "since " + date.atOffset(ZoneOffset.UTC).toLocalDate(), true);
    }

    /** Reads "all", or a period such as "90d", "6 months" or "1 year ago". */
    public static Optional<ChurnPeriod> period(String text) {
        String words = text.strip().toLowerCase(Locale.ROOT);
        if (words.equals("all")) {
            return Optional.of(new ChurnPeriod(null, null, "in all", true));
        }
        Matcher matcher = PERIOD.matcher(words);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        int count = Integer.parseInt(matcher.group(1));
        return Optional.of(
                switch (matcher.group(2).charAt(0)) {
                    case 'd' -> last(Period.ofDays(count), count, "day");
                    case 'w' -> last(Period.ofWeeks(count), count, "week");
                    case 'm' -> last(Period.ofMonths(count), count, "month");
                    default -> last(Period.ofYears(count), count, "year");
                });
    }

    private static ChurnPeriod last(Period period, int count, String unit) {
        return new ChurnPeriod(null, period, "in the last " + (count == 1 ? unit : Text.plural(count, unit)), true);
    }

    public ChurnPeriod asDefault() {
        return new ChurnPeriod(date, period, phrase, false);
    }

    /** The option that keeps git to the period. */
    Optional<String> asLimit(Instant now) {
        return start(now)
                .filter(start -> start.getEpochSecond() > 0)
                .map(start -> "--max-age=" + start.getEpochSecond());
    }

    Optional<Instant> start(Instant now) {
        return Optional.ofNullable(
                period == null
                        ? date
                        : now.atOffset(ZoneOffset.UTC).minus(period).toInstant());
    }
}
