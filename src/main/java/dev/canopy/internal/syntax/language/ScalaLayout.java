package dev.canopy.internal.syntax.language;

import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenStream;
import java.util.function.IntPredicate;

/** Where Scala's heads and bodies end. Brackets and indentation both count, so one rule reads Scala 2 and 3. */
final class ScalaLayout {
    private static final SymbolSet OPERAND_ENDS = SymbolSet.of(
            ") ] } this super true false null _ type return impl end extension", Symbol.NAME, Symbol.LITERAL);
    private static final SymbolSet CONDITIONS = SymbolSet.of("if for while");
    private static final SymbolSet CONTINUATIONS =
            SymbolSet.of(". && || = : => else catch finally yield then match extends");
    private static final SymbolSet AWAITS_MORE = SymbolSet.of(". && || = => else yield");
    private static final SymbolSet IN_HEAD = SymbolSet.of("( [ { = : extends");

    private final TokenStream code;

    /** For each token, the indentation of its line. */
    private final int[] indents;

    ScalaLayout(TokenStream code) {
        this.code = code;
        this.indents = new int[code.size()];
        for (int i = 0; i < indents.length; i++) {
            indents[i] = code.startsLine(i) ? indentBefore(code.start(i)) : indents[i - 1];
        }
    }

    /** A comment that stands before the line's first token does not indent it. */
    private int indentBefore(int offset) {
        int width = 0;
        for (int at = offset - 1; at >= 0 && code.source().charAt(at) != '\n'; at--) {
            width = code.source().charAt(at) <= ' ' ? width + 1 : 0;
        }
        return width;
    }

    boolean continuesLine(int i) {
        boolean infix = code.is(i, Symbol.OPERATOR) && code.spaceBefore(i + 1);
        return infix || CONTINUATIONS.has(code.symbol(i)) || code.spells(i, "with") || code.spells(i, "derives");
    }

    boolean endsStatementBefore(int i) {
        boolean complete =
                OPERAND_ENDS.has(code.symbol(i - 1)) || (code.is(i - 2, Symbol.DOT) && code.spells(i - 1, "*"));
        return code.startsLine(i) && complete && !continuesLine(i) && !followsCondition(i);
    }

    /** Whether the brackets of an {@code if} or a loop end before this token. */
    boolean followsCondition(int i) {
        return code.symbol(i - 1).closes() && CONDITIONS.has(code.symbol(code.partner(i - 1) - 1));
    }

    /** Whether the token is a colon that opens an indented block. */
    boolean opensBlock(int i) {
        return code.is(i, Symbol.COLON) && i + 1 < code.size() && code.startsLine(i + 1);
    }

    /** The first of the marks in the head that starts at this keyword; or else the token after the head. */
    int headEnd(int keyword, IntPredicate isMark) {
        int i = keyword + 1;
        while (!endsLevel(i) && !code.is(i, Symbol.SEMICOLON) && !leavesHead(keyword, i) && !isMark.test(i)) {
            i = code.next(i);
        }
        return i;
    }

    private boolean leavesHead(int keyword, int i) {
        return code.startsLine(i)
                && !IN_HEAD.has(code.symbol(i))
                && (indents[i] <= indents[keyword] || endsStatementBefore(i));
    }

    private boolean endsLevel(int i) {
        return i >= code.size() || code.symbol(i).closes();
    }

    /** The last token of the expression or indented block that follows {@code mark}, and belongs to {@code owner}. */
    int bodyEnd(int owner, int mark) {
        boolean indented = false;
        int i = mark + 1;
        while (!endsLevel(i) && (indented || !(code.is(i, Symbol.COMMA) || code.is(i, Symbol.SEMICOLON)))) {
            if (code.startsLine(i) && !goesOn(owner, i, indented)) {
                break;
            }
            indented |= code.startsLine(i) && indents[i] > indents[owner] && !continuesLine(i);
            i = code.next(i);
        }
        return i - 1;
    }

    private boolean goesOn(int owner, int i, boolean indented) {
        if (indents[i] > indents[owner]) {
            return indented || !endsStatementBefore(i);
        }
        boolean continues = continuesLine(i) || (followsCondition(i) && code.is(i, Symbol.OPEN_BRACE));
        // An arrow that ends an indented block is that of a case which does nothing.
        boolean awaited = !indented && AWAITS_MORE.has(code.symbol(i - 1));
        return awaited || (indents[i] == indents[owner] && continues);
    }

    /** As {@link #bodyEnd}, with the marker {@code end name} that may follow. */
    int definitionEnd(int keyword, int mark) {
        int last = bodyEnd(keyword, mark);
        return isEndMarker(last + 1) && indents[last + 1] == indents[keyword] ? last + 2 : last;
    }

    boolean isEndMarker(int i) {
        return code.is(i, Symbol.END)
                && code.startsLine(i)
                && !code.startsLine(i + 1)
                && code.startsLine(i + 2)
                && !code.symbol(i + 1).closes()
                && !code.symbol(i + 1).opens();
    }
}
