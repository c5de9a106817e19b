package dev.canopy.internal.format.input;

import dev.canopy.api.Counter;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.FileCoverageBuilder;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers and truth values in all the spellings that producers use. */
public final class Numbers {
    /** So many digits always fit in a long. */
    public static final int SAFE_DIGITS = 18;

    private Numbers() {}

    /** A count, which may be negative, a float or beyond 64 bits. It saturates, and only zero is read as zero. */
    public static long count(String text) {
        int length = text.length();
        long value = 0;
        for (int i = 0; i < length; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9 || i == SAFE_DIGITS) {
                return unusualCount(text.strip());
            }
            value = value * 10 + digit;
        }
        return length == 0 ? unusualCount(text) : value;
    }

    private static long unusualCount(String text) {
        if (NumberPatterns.GROUPED.matcher(text).matches()) {
            throw new Refusal(
                    ErrorCode.BAD_RECORD,
                    "the number " + ReportFaults.quote(text)
                            + " is ambiguous: its separator may mark thousands or decimals");
        }
        if (!NumberPatterns.DECIMAL.matcher(text).matches()) {
            throw ReportFaults.expected("a number", text);
        }
        if (NumberPatterns.WHOLE.matcher(text).matches()) {
            return new BigDecimal(text).min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue();
        }
        return count(Double.parseDouble(text.replace(',', '.')));
    }

    public static long count(double value) {
        return (long) (value < 0 ? Math.floor(value) : Math.ceil(value));
    }

    /** Whether this is what JavaScript writes for a count that it could not work out. */
    public static boolean isLostCount(String text) {
        return text.equals("NaN") || text.equals("undefined") || text.equals("null");
    }

    /** Whether this is a line that Microsoft's compilers give to code with no source. */
    public static boolean isHiddenLine(long number) {
        return number == 0xFEEFEE || number == 0xF00F00;
    }

    /** A line number, or 0 for none. */
    public static int line(long number) {
        if (number < 0 || number > FileCoverageBuilder.MAX_LINE) {
            throw new Refusal(
                    ErrorCode.BAD_RECORD,
                    "line number " + number + " is not between 1 and " + Text.grouped(FileCoverageBuilder.MAX_LINE));
        }
        return (int) number;
    }

    /** A column, an index or a size, brought into the range of an int that is not negative. */
    public static int index(long number) {
        return Math.clamp(number, 0, Integer.MAX_VALUE);
    }

    /** A complexity, or 0 where the text is none: producers also write NaN, and averages for a class. */
    public static long complexity(String text) {
        String bare = text.strip();
        return NumberPatterns.DECIMAL.matcher(bare).matches()
                ? Math.max(0, Math.round(Double.parseDouble(bare.replace(',', '.'))))
                : 0;
    }

    public static boolean flag(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw ReportFaults.expected("true or false", text);
        };
    }

    /** So many covered out of so many, refused if that cannot be. */
    public static Counter counter(long covered, long total) {
        if (covered < 0 || covered > total || total > Integer.MAX_VALUE) {
            throw new Refusal(ErrorCode.BAD_RECORD, covered + " covered out of " + total + " is not a possible figure");
        }
        return new Counter(covered, total);
    }

    /** Reads "1/2". */
    public static Counter fraction(String text) {
        int slash = text.indexOf('/');
        if (slash < 0) {
            throw ReportFaults.expected("a figure such as 1/2", text);
        }
        return counter(count(text.substring(0, slash)), count(text.substring(slash + 1)));
    }

    /** Compiled only when a report has an unusual number. */
    private static final class NumberPatterns {
        static final Pattern WHOLE = Pattern.compile("\\+?\\d{1,40}");
        static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(,\\d{3}|\\.(?!000)\\d{3})");
        static final Pattern DECIMAL = Pattern.compile("[+-]?\\d{1,400}([.,]\\d{0,400})?([eE][+-]?\\d{1,4})?");
    }
}
