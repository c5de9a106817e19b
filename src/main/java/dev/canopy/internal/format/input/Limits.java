package dev.canopy.internal.format.input;

import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;

/** The bounds past which a report is refused. docs/limits.md states them. */
public final class Limits {
    /** A gzipped report may always unpack to this many bytes. */
    public static final long UNPACKED_BYTES = 16L << 20;

    /** And to this many more for each packed byte read so far. Real reports pack by a factor of 5 to 50. */
    public static final int UNPACKED_RATIO = 200;

    /** The depth of XML elements or JSON values. */
    public static final int NESTING = 200;

    /** The bytes in one line of a text report, one XML tag or text, or one JSON string. */
    public static final int TOKEN_BYTES = 16 << 20;

    /** The values in one JSON entry that is read as a whole. */
    public static final int ENTRY_VALUES = 2_000_000;

    /** The lines that one statement or block may span. */
    public static final int RANGE_LINES = 200_000;

    /** All the ranges of a report may always span this many lines together. */
    public static final int SPANNED_LINES = 2_000_000;

    /** Above that, this many for each range. */
    public static final int SPANNED_LINES_PER_RANGE = 50;

    /** The branches of one line that an export lists one by one. */
    public static final int BRANCHES_ON_A_LINE = 100_000;

    private Limits() {}

    public static Refusal tooDeep(String things) {
        return exceeded(things + " are nested more than " + NESTING + " deep");
    }

    /** A statement or block that spans so many lines is a damaged record. */
    public static void checkRange(int first, int last) {
        if (last - first >= RANGE_LINES) {
            throw new Refusal(
                    ErrorCode.BAD_RECORD,
                    exceeded("lines " + first + " to " + last + " are one range")
                            .problem());
        }
    }

    /** The refusal of something that lies past a limit. */
    public static Refusal exceeded(String what) {
        return new Refusal(ErrorCode.BAD_REPORT, what + ", which is past Canopy's limit (see docs/limits.md)");
    }
}
