package dev.canopy.internal.syntax;

/** Makes a name for an anonymous function out of the code around it. */
final class Names {
    private static final int LONGEST_ARGUMENT = 50;
    private static final WordSet BINDS = WordSet.of("= := : => ||= ??=", Word.DECISION);
    private static final WordSet BEFORE_KEY = WordSet.of("{ ,");

    private Names() {}

    /** The variable, field or key that the function starting here is assigned to, or "". */
    static String binding(Code code, int first) {
        int sign = first - 1;
        int name = sign - 1;
        if (!BINDS.has(code.word(sign)) || (code.is(sign, Word.COLON) && !BEFORE_KEY.has(code.word(name - 1)))) {
            return "";
        }
        if (code.is(sign, Word.DECISION) && !code.spells(sign, "=")) {
            return "";
        }
        if (code.spells(name - 2, "prototype") && code.isName(name - 4)) {
            return code.text(name - 4) + "." + code.text(name);
        }
        return code.isName(name) || code.isString(name) || code.is(name, Word.NAME) ? unquoted(code.text(name)) : "";
    }

    /** What the function starting here is for, such as "map callback". */
    static String role(Code code, int first) {
        int parent = code.parent(first);
        if (code.is(first - 1, Word.RETURN) || code.is(first - 1, Word.FAT_ARROW)) {
            return "returned function";
        }
        if (code.is(first - 1, Word.DEFAULT)) {
            return "default export";
        }
        if (code.is(first, Word.OPEN_BRACE) && code.isName(first - 1)) {
            return code.text(first - 1) + " block";
        }
        if (code.spells(parent, "{") && code.spells(parent - 1, "=") && code.is(parent, Word.OPEN_PAREN)) {
            return code.text(parent - 2) + " handler";
        }
        if (code.is(parent, Word.OPEN_PAREN) && code.isName(parent - 1)) {
            return code.text(parent - 1) + label(code, parent + 1) + " callback";
        }
        return "anonymous function";
    }

    /** A string as first argument names a route, an event or a test. */
    private static String label(Code code, int argument) {
        boolean labels = code.isString(argument)
                && code.is(argument + 1, Word.COMMA)
                && code.end(argument) - code.start(argument) <= LONGEST_ARGUMENT
                && code.line(argument) == code.endLine(argument);
        return labels ? " " + code.text(argument) : "";
    }

    static String unquoted(String name) {
        boolean quoted = name.length() > 2 && (name.charAt(0) == '"' || name.charAt(0) == '\'');
        return quoted ? name.substring(1, name.length() - 1) : name;
    }
}
