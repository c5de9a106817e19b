package dev.canopy.internal.text;

/** Keeps a user's text plain text in a terminal, in Markdown and in a spreadsheet. */
public final class Escape {
    private static final String MARKDOWN_SPECIALS = "\\`*_{}[]#!|~$";

    private Escape() {}

    /** Replaces what a terminal would obey: escapes, line ends, and marks that turn the text's direction. */
    public static String terminal(String text) {
        char[] plain = text.toCharArray();
        for (int i = 0; i < plain.length; i++) {
            char c = plain[i];
            boolean turning = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
            plain[i] = (Character.isISOControl(c) && c != '\t') || turning ? '\uFFFD' : c;
        }
        return new String(plain);
    }

    /** Safe in a paragraph, a table cell or a link's text; it cannot mention a person or become a link either. */
    public static String markdown(String text) {
        return escaped(text, MARKDOWN_SPECIALS);
    }

    /** As {@link #markdown}, for the inside of an HTML block, where a backslash escapes nothing. */
    static String html(String text) {
        return escaped(text, "");
    }

    private static String escaped(String text, String specials) {
        StringBuilder escaped = new StringBuilder();
        String plain = terminal(text);
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            switch (c) {
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '&' -> escaped.append("&amp;");
                // GitHub finds mentions after it has undone escapes, so only an invisible joiner stops one.
                case '@' -> escaped.append("@&#8288;");
                case ':' -> escaped.append(plain.startsWith("//", i + 1) ? ":&#8288;" : ":");
                default -> escaped.append(specials.indexOf(c) >= 0 ? "\\" : "").append(c);
            }
        }
        return escaped.toString();
    }

    /** One field, quoted where needed. Text that a spreadsheet would run as a formula gets an apostrophe first. */
    public static String csv(String text) {
        boolean formula =
                !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 && !text.matches("[+-]?\\d+(\\.\\d+)?");
        String safe = formula ? "'" + text : text;
        return safe.chars().anyMatch(c -> ",;\"\r\n".indexOf(c) >= 0) ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
