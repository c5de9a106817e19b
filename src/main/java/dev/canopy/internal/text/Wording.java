package dev.canopy.internal.text;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.Percent;
import dev.canopy.internal.model.TestCounts;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Phrases that several outputs share. */
public final class Wording {
    private Wording() {}

    /** A heading from a metric or another constant, such as "Lines". */
    public static String title(Enum<?> constant) {
        return constant.name().charAt(0)
                + constant.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Such as "81.4% (1,204 of 1,479)". */
    public static String figure(Counter counter) {
        return Percent.text(counter) + " (" + Text.grouped(counter.covered()) + " of " + Text.grouped(counter.total())
                + ")";
    }

    /** Such as "lines 75.0% (3 of 4), branches 50.0% (1 of 2)". */
    public static String figures(Counters counters) {
        return counters.present().stream()
                .map(metric -> metric.key() + " " + figure(counters.get(metric)))
                .collect(Collectors.joining(", "));
    }

    /** The text, or its start and an ellipsis, in at most so many characters. */
    public static String clipped(String text, int most) {
        if (text.length() <= most) {
            return text;
        }
        int end = most - "...".length();
        return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "...";
    }

    /** Such as "17-18, 40", cut short after so many ranges. */
    public static String ranges(List<?> ranges, int most) {
        String shown = ranges.stream().limit(most).map(Object::toString).collect(Collectors.joining(", "));
        return ranges.size() > most ? shown + ", and " + (ranges.size() - most) + " more" : shown;
    }

    /** The last line of a summary. GitLab's coverage regex reads it, so its start must never change. */
    public static String total(Counters totals, Metric headline) {
        return "Total coverage: " + share(totals, headline);
    }

    /** Such as "81.4% of lines (1,204 of 1,479)". */
    public static String share(Counters counters, Metric metric) {
        Counter counter = counters.get(metric);
        String what = metric == Metric.COMBINED ? "lines and branches" : metric.key();
        return Percent.text(counter) + " of " + what + " (" + Text.grouped(counter.covered()) + " of "
                + Text.grouped(counter.total()) + ")";
    }

    /** Such as "src/cart.py:17"; the path alone for line 0. */
    public static String place(String path, int line) {
        return line > 0 ? path + ":" + line : path;
    }

    /** A line with the product code's figure, and what follows it; empty if there is none to show. */
    public static String product(Counters product, Metric headline, String after) {
        Counter counter = product.get(headline);
        return counter.isEmpty()
                ? ""
                : "Product code alone: " + share(product, headline) + "; --only product leaves out the rest.\n" + after;
    }

    /** Such as "120 passed, 2 failed, 3 skipped". */
    public static String outcomes(TestCounts tests) {
        return Text.grouped(tests.passed()) + " passed, " + Text.grouped(tests.failed()) + " failed, "
                + Text.grouped(tests.skipped()) + " skipped";
    }

    /** A line with the tests' outcomes, and what follows it; empty if no results were given. */
    public static String tests(TestCounts tests, String after) {
        return tests.isEmpty() ? "" : "Tests: " + outcomes(tests) + "\n" + after;
    }
}
