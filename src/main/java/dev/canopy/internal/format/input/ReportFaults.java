package dev.canopy.internal.format.input;

import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;

/** The causes that several formats share. {@link ReportInput#fault} adds the place and the remedy. */
public final class ReportFaults {
    private static final int QUOTED_LENGTH = 60;

    private ReportFaults() {}

    public static Refusal truncated() {
        return new Refusal(ErrorCode.BAD_REPORT, "the report is truncated: it stops before its end");
    }

    public static Refusal nameless() {
        return new Refusal(ErrorCode.BAD_RECORD, "a file has no name");
    }

    public static Refusal expected(String what, String found) {
        return new Refusal(ErrorCode.BAD_RECORD, "expected " + what + " but found " + quote(found));
    }

    /** Shows a piece of a report in a message, short and with nothing that a terminal would act on. */
    public static String quote(String text) {
        if (text.isEmpty()) {
            return "nothing";
        }
        StringBuilder shown = new StringBuilder("\"");
        text.codePoints().limit(QUOTED_LENGTH).forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? '?' : c));
        return shown.append(text.length() > QUOTED_LENGTH ? "...\"" : "\"").toString();
    }
}
