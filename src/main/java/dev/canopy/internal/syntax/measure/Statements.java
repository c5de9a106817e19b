package dev.canopy.internal.syntax.measure;

import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenStream;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Tells which statement each line belongs to. The statements in a block are their own, even where the block is an
 * argument; what stands in any other brackets belongs to the statement around them.
 */
public final class Statements {
    /** The line holds no part of a statement, as when it only ends a block. */
    public static final int NONE = 0;

    private static final SymbolSet BEFORE_A_VALUE =
            SymbolSet.of("( [ , = := ? ?? || && return yield default const let var", Symbol.OPERATOR);
    private static final SymbolSet BEFORE_A_BODY = SymbolSet.of(") => -> | >");
    private static final SymbolSet BEFORE_A_TYPE = SymbolSet.of("class interface extends implements");
    private static final SymbolSet CLAUSES = SymbolSet.of("else catch finally");
    private static final SymbolSet HEADS = SymbolSet.of("if for foreach while using");
    private static final SymbolSet LABELS = SymbolSet.of("case default");
    private static final SymbolSet FRAME = SymbolSet.of("{ } ( ) ] ; , else try finally do end begin ensure");
    private static final SymbolSet AFTER_A_BODY = SymbolSet.of(", ; . ?.");

    private final TokenStream code;
    private final @Nullable Grammar grammar;
    private final BitSet blockBraces = new BitSet();

    /** For each token, the first token of its statement. */
    private final int[] firsts;

    /** By line, the line on which its statement starts. */
    private final int[] startLines;

    /** The lines that start in the middle of a statement. */
    private final BitSet resumed = new BitSet();

    Statements(TokenStream code, @Nullable Grammar grammar) {
        this.code = code;
        this.grammar = grammar;
        int size = code.bracketsPair() ? code.size() : 0;
        firsts = new int[size];
        startLines = new int[size == 0 ? 0 : code.endLine(size - 1) + 1];
        findBlocks();
        for (int i = 0; i < size; i++) {
            firsts[i] = firstOf(i);
        }
        for (int i = 0; i < size; i++) {
            markLines(i);
        }
    }

    /** Whether the language's grammar has told the statements apart, and not the brackets alone. */
    public boolean areCertain() {
        return grammar != null;
    }

    /** The line on which the statement starts that a line's code belongs to, or {@link #NONE}. */
    public int startOf(int line) {
        return line < startLines.length ? startLines[line] : NONE;
    }

    /** Whether a line that stood just above this one would be inside this one's statement. */
    public boolean resumesAt(int line) {
        return resumed.get(line);
    }

    private void findBlocks() {
        if (grammar != null && grammar.has(Grammar.Trait.INDENTED_BLOCKS)) {
            return;
        }
        boolean allBraces = grammar != null && grammar.has(Grammar.Trait.BRACES_ARE_BLOCKS);
        BitSet holdsSemicolon = new BitSet();
        for (int i = 0; i < firsts.length; i++) {
            if (code.is(i, Symbol.SEMICOLON) && code.parent(i) != TokenStream.NONE) {
                holdsSemicolon.set(code.parent(i));
            }
        }
        for (int i = 0; i < firsts.length; i++) {
            if (code.is(i, Symbol.OPEN_BRACE) && (allBraces || holdsSemicolon.get(i) || !opensValue(i))) {
                blockBraces.set(i);
                blockBraces.set(code.partner(i));
            }
        }
    }

    private boolean opensValue(int brace) {
        int before = brace - 1;
        boolean afterArrayType = code.is(before, Symbol.CLOSE_SQUARE) && code.partner(before) == before - 1;
        if (afterArrayType || BEFORE_A_VALUE.has(code.symbol(before))) {
            return true;
        }
        if (code.isName(before)) {
            boolean hasFields = !code.isKeyword(brace + 1) && code.is(brace + 2, Symbol.COLON);
            return (hasFields && !BEFORE_A_TYPE.has(code.symbol(before - 1))) || code.is(before - 1, Symbol.NEW);
        }
        return isInValue(brace) && !BEFORE_A_BODY.has(code.symbol(before)) && !code.isKeyword(before);
    }

    private boolean isInValue(int i) {
        return code.parent(i) != TokenStream.NONE && !blockBraces.get(code.parent(i));
    }

    private int firstOf(int i) {
        if (code.symbol(i).closes()) {
            return firsts[code.partner(i)];
        }
        if (isInValue(i)) {
            return firsts[code.parent(i)];
        }
        return i == 0 || begins(i) ? i : firsts[i - 1];
    }

    private boolean begins(int i) {
        if (grammar != null && grammar.has(Grammar.Trait.INDENTED_BLOCKS)) {
            return code.startsLine(i) && !code.spells(i - 1, "\\");
        }
        if (blockBraces.get(i - 1)) {
            return code.is(i - 1, Symbol.OPEN_BRACE) || !AFTER_A_BODY.has(code.symbol(i));
        }
        if (code.is(i - 1, Symbol.SEMICOLON) || CLAUSES.has(code.symbol(i)) || code.is(i - 1, Symbol.ELSE)) {
            return true;
        }
        return code.startsLine(i) && (followsHead(i) || lineBreakEnds(i));
    }

    /** Whether the token is the first that a condition, a loop or a label controls. */
    private boolean followsHead(int i) {
        if (code.is(i - 1, Symbol.COLON)) {
            return LABELS.has(code.symbol(firsts[i - 1])) || firsts[i - 1] == i - 2;
        }
        return code.is(i - 1, Symbol.CLOSE_PAREN) && HEADS.has(code.symbol(code.partner(i - 1) - 1));
    }

    private boolean lineBreakEnds(int i) {
        if (grammar == null) {
            return !code.is(i, Symbol.DOT);
        }
        if (!grammar.has(Grammar.Trait.LINES_END_STATEMENTS)) {
            // A comma outside brackets parts the constants of an enum, or the arms of a match.
            return code.is(i - 1, Symbol.COMMA);
        }
        return grammar.endsStatementBefore(i)
                || grammar.startsBareBlock(i)
                || (code.isKeyword(i - 1) && grammar.startsStatement(i));
    }

    private void markLines(int i) {
        int start = code.line(firsts[i]);
        if (code.startsLine(i) && !onlyFramesBlock(i)) {
            int own = blockBraces.get(i) && !code.startsLine(i + 1) ? i + 1 : i;
            startLines[code.line(i)] = code.line(firsts[own]);
            resumed.set(code.line(i), firsts[i] < i && !blockBraces.get(i));
        }
        // The lines of a long string have no token of their own, nor have those of the text in markup.
        boolean goesOn = i + 1 < firsts.length && firsts[i + 1] <= i && !blockBraces.get(i + 1);
        int last = goesOn ? Math.max(code.endLine(i), code.line(i + 1) - 1) : code.endLine(i);
        for (int line = code.line(i) + 1; line <= last && !isDocstring(i); line++) {
            startLines[line] = start;
            resumed.set(line);
        }
    }

    private boolean isDocstring(int i) {
        return code.isString(i) && firsts[i] == i && (i + 1 == firsts.length || firsts[i + 1] == i + 1);
    }

    private boolean onlyFramesBlock(int first) {
        boolean frames = false;
        for (int i = first; i == first || !code.startsLine(i); i++) {
            if (!FRAME.has(code.symbol(i))) {
                return false;
            }
            frames |= blockBraces.get(i) || code.isKeyword(i);
        }
        return frames;
    }
}
