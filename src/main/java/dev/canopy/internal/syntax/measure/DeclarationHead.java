package dev.canopy.internal.syntax.measure;

import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenStream;

/** What stands before a body in Java, C#, C or C++: a type's head, a function's signature, or neither. */
public final class DeclarationHead {
    private static final SymbolSet TYPE_KEYWORDS = SymbolSet.of("class struct union enum interface record namespace");
    private static final SymbolSet SIGNATURE_ENDS = SymbolSet.of(": -> throws where extends implements");
    private static final SymbolSet NOT_IN_DECLARATION =
            SymbolSet.of("new return = => is case if else while for foreach switch catch do await throw");
    private static final SymbolSet PARAMETERS = SymbolSet.of("(");

    private final TokenStream code;
    public final int first;

    int typeKeyword = TokenStream.NONE;
    public int name = TokenStream.NONE;
    int nameEnd = TokenStream.NONE;

    /** The colon before a constructor's initializers. */
    public int colon = TokenStream.NONE;

    /** The last identifier before the base types, if there are any. */
    int lastName = TokenStream.NONE;

    /** Whether it holds something that only a statement can. */
    public boolean statement;

    private boolean macro;

    public DeclarationHead(TokenStream code, int first, int end) {
        this.code = code;
        this.first = first;
        int i = first;
        while (i < end && !endsSignature(i)) {
            i = read(i);
        }
        while (i < end && !code.is(i, Symbol.COLON)) {
            i = code.next(i);
        }
        colon = i < end ? i : TokenStream.NONE;
    }

    private boolean endsSignature(int i) {
        return SIGNATURE_ENDS.has(code.symbol(i))
                || (name != TokenStream.NONE && code.spells(i, "requires"))
                || (typeKeyword != TokenStream.NONE && code.spells(i, "permits"));
    }

    private int read(int i) {
        Symbol symbol = code.symbol(i);
        if (symbol == Symbol.OPERATOR_KEYWORD) {
            int parameters = code.find(code.is(i + 1, Symbol.OPEN_PAREN) ? i + 3 : i + 1, PARAMETERS);
            accept(i, parameters - 1, false);
            return code.next(parameters);
        }
        if (isTypeKeyword(i)) {
            typeKeyword = typeKeyword == TokenStream.NONE || macro ? i : typeKeyword;
        } else if (code.isName(i)) {
            return readName(i);
        } else if (symbol == Symbol.OPEN_PAREN && code.is(code.next(i), Symbol.OPEN_PAREN)) {
            readBracketedName(i);
        } else if (symbol == Symbol.LESS) {
            return Math.max(i + 1, code.pastAngles(i));
        }
        statement |= NOT_IN_DECLARATION.has(symbol) && (symbol != Symbol.NEW || code.is(i + 2, Symbol.OPEN_PAREN));
        return code.next(i);
    }

    private boolean isTypeKeyword(int i) {
        Symbol symbol = code.symbol(i);
        return TYPE_KEYWORDS.has(symbol) && (symbol != Symbol.RECORD || code.isName(i + 1) || code.isKeyword(i + 1));
    }

    private int readName(int i) {
        int after = code.pastAngles(i + 1);
        if (!code.is(after, Symbol.OPEN_PAREN)) {
            lastName = code.spells(i, "final") ? lastName : i;
            return after;
        }
        if (code.is(code.next(after), Symbol.OPEN_PAREN) && !looksLikeMacro(i)) {
            return after;
        }
        boolean wraps = looksLikeMacro(i) && code.isName(after + 1) && code.is(after + 2, Symbol.OPEN_PAREN);
        if (wraps && code.next(after + 2) == code.partner(after) && name == TokenStream.NONE) {
            accept(after + 1, after + 1, true);
        } else if (!code.is(after + 1, Symbol.OPEN_PAREN) || !code.text(i).startsWith("__")) {
            accept(i, i, looksLikeMacro(i));
        }
        return code.next(after);
    }

    /** As in {@code int (isalpha)(int c)} and {@code void (*signal(int number))(int)}. */
    private void readBracketedName(int paren) {
        int inner = code.is(paren + 1, Symbol.STAR) ? paren + 2 : paren + 1;
        if (code.isName(inner)) {
            accept(inner, inner, false);
        }
    }

    /** Of several names with brackets, the function's is the last that is not a macro's. */
    private void accept(int start, int end, boolean isMacro) {
        boolean hasPlainName = name != TokenStream.NONE && !macro;
        if (!hasPlainName || !(isMacro || isTrailingAttribute(start))) {
            name = start;
            nameEnd = end;
            macro = isMacro;
        }
    }

    /** As in {@code int size(void) __nonnull(1)}. */
    private boolean isTrailingAttribute(int i) {
        return code.text(i).startsWith("__") && code.is(i - 1, Symbol.CLOSE_PAREN) && !code.startsLine(i);
    }

    private boolean looksLikeMacro(int i) {
        SourceText source = code.source();
        for (int at = code.start(i); at < code.end(i); at++) {
            if (Character.isLowerCase(source.charAt(at))) {
                return false;
            }
        }
        return code.end(i) - code.start(i) > 2;
    }

    static boolean startsStatement(Symbol symbol) {
        return NOT_IN_DECLARATION.has(symbol);
    }

    public boolean namesMacro() {
        return macro;
    }

    /** Whether this heads a type, and not a C function that returns a {@code struct}. */
    public boolean isType() {
        return typeKeyword != TokenStream.NONE
                && (name == TokenStream.NONE
                        || name <= typeKeyword + 1
                        || macro
                        || code.is(typeKeyword, Symbol.RECORD));
    }

    String typeName() {
        if (code.is(typeKeyword, Symbol.NAMESPACE)) {
            return "";
        }
        boolean hasParameters = name > lastName && name > typeKeyword;
        if (hasParameters) {
            return code.text(name);
        }
        return code.text(lastName > typeKeyword ? lastName : TokenStream.NONE);
    }
}
