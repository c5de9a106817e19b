package dev.canopy.internal.analysis.risk;

/**
 * A gap in words, around the code that they quote.
 *
 * @param code empty if none is quoted
 */
public record Gap(String before, String code, String after) {
    static final Gap UNKNOWN = new Gap("", "", "");

    /** Such as "`if (closed)` was never true". */
    public String text() {
        return before + (code.isEmpty() ? "" : "`" + code + "`") + after;
    }
}
