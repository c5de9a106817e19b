package dev.canopy.internal.syntax.measure;

import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenStream;

/** Makes a name for an anonymous function out of the code around it. */
public final class AnonymousNames {
    private static final int LONGEST_ARGUMENT = 50;
    private static final SymbolSet BINDS = SymbolSet.of("= := ||= ??=");
    private static final SymbolSet BEFORE_KEY = SymbolSet.of("{ ,");
    private static final SymbolSet BLOCK_STARTS = SymbolSet.of("{ :");
    private static final SymbolSet DECLARES = SymbolSet.of("val var");
    private static final SymbolSet BEFORE_DECLARATION = SymbolSet.of("; { ( [ =", Symbol.EDGE);

    private AnonymousNames() {}

    /** The variable, field or key that the function or class starting here is assigned to, or "". */
    public static String binding(TokenStream code, int first) {
        int sign = first - 1;
        if (!binds(code, sign)) {
            return "";
        }
        int name = nameBefore(code, sign);
        if (code.spells(name - 2, "prototype") && code.isName(name - 4)) {
            return code.text(name - 4) + "." + code.text(name);
        }
        return code.isName(name) || code.isString(name) || code.is(name, Symbol.NAME) ? unquoted(code.text(name)) : "";
    }

    /** As {@link #binding}, for an anonymous class that is otherwise known by the type it extends. */
    public static String bindingOr(TokenStream code, int first, String otherwise) {
        String bound = binding(code, first);
        return bound.isEmpty() ? otherwise : bound;
    }

    private static boolean binds(TokenStream code, int sign) {
        return switch (code.symbol(sign)) {
            case COLON -> BEFORE_KEY.has(code.symbol(sign - 2));
            case DECISION -> code.spells(sign, "=");
            // After a name, the arrow is a function's and not that of a key in PHP.
            case FAT_ARROW -> code.isString(sign - 1);
            default -> BINDS.has(code.symbol(sign));
        };
    }

    /** A type may stand between the name and the sign, as in {@code val order: Order = …}. */
    private static int nameBefore(TokenStream code, int sign) {
        for (int i = sign - 1;
                !BEFORE_DECLARATION.has(code.symbol(i)) && !code.startsLine(i + 1);
                i = code.previous(i)) {
            if (DECLARES.has(code.symbol(i)) && code.is(i + 2, Symbol.COLON)) {
                return i + 1;
            }
        }
        return sign - 1;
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
        if (BLOCK_STARTS.has(code.symbol(first)) && code.isName(first - 1)) {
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
