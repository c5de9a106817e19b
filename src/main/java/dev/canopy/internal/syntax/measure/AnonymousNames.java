package dev.canopy.internal.syntax.measure;

import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenStream;

/** Makes a name for an anonymous function out of the code around it. */
public final class AnonymousNames {
    private static final int LONGEST_ARGUMENT = 50;
    private static final SymbolSet BINDS = SymbolSet.of("= := : => ||= ??=", Symbol.DECISION);
    private static final SymbolSet BEFORE_KEY = SymbolSet.of("{ ,");

    private AnonymousNames() {}

    /** The variable, field or key that the function starting here is assigned to, or "". */
    static String binding(TokenStream code, int first) {
        int sign = first - 1;
        int name = sign - 1;
        if (!BINDS.has(code.symbol(sign)) || (code.is(sign, Symbol.COLON) && !BEFORE_KEY.has(code.symbol(name - 1)))) {
            return "";
        }
        if (code.is(sign, Symbol.DECISION) && !code.spells(sign, "=")) {
            return "";
        }
        if (code.spells(name - 2, "prototype") && code.isName(name - 4)) {
            return code.text(name - 4) + "." + code.text(name);
        }
        return code.isName(name) || code.isString(name) || code.is(name, Symbol.NAME) ? unquoted(code.text(name)) : "";
    }

    /** What the function starting here is for, such as "map callback". */
    static String role(TokenStream code, int first) {
        int parent = code.parent(first);
        if (code.is(first - 1, Symbol.RETURN) || code.is(first - 1, Symbol.FAT_ARROW)) {
            return "returned function";
        }
        if (code.is(first - 1, Symbol.DEFAULT)) {
            return "default export";
        }
        if (code.is(first, Symbol.OPEN_BRACE) && code.isName(first - 1)) {
            return code.text(first - 1) + " block";
        }
        if (code.spells(parent, "{") && code.spells(parent - 1, "=") && code.is(parent, Symbol.OPEN_PAREN)) {
            return code.text(parent - 2) + " handler";
        }
        if (code.is(parent, Symbol.OPEN_PAREN) && code.isName(parent - 1)) {
            return code.text(parent - 1) + label(code, parent + 1) + " callback";
        }
        return "anonymous function";
    }

    /** A string as first argument names a route, an event or a test. */
    private static String label(TokenStream code, int argument) {
        boolean labels = code.isString(argument)
                && code.is(argument + 1, Symbol.COMMA)
                && code.end(argument) - code.start(argument) <= LONGEST_ARGUMENT
                && code.line(argument) == code.endLine(argument);
        return labels ? " " + code.text(argument) : "";
    }

    public static String unquoted(String name) {
        boolean quoted = name.length() > 2 && (name.charAt(0) == '"' || name.charAt(0) == '\'');
        return quoted ? name.substring(1, name.length() - 1) : name;
    }
}
