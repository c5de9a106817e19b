package dev.canopy.internal.syntax.measure;

import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenStream;
import dev.canopy.internal.syntax.lex.Unparsable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the functions in one text, and says which of its tokens decide something. A subclass for each family of
 * languages knows just enough syntax for that.
 */
public abstract class Grammar {
    private static final SymbolSet OPERAND_ENDS = SymbolSet.of(
            ") ] } ++ -- this self super true false null nil _ break continue return", Symbol.NAME, Symbol.LITERAL);
    private static final SymbolSet CONTINUATIONS =
            SymbolSet.of(". ?. ?? && || ? : else catch finally as instanceof = | & * < >", Symbol.OPERATOR);
    private static final SymbolSet DECLARATION_BOUNDS = SymbolSet.of("; { } ( [ , = :", Symbol.EDGE);
    private static final SymbolSet STATEMENT_ENDS = SymbolSet.of("; { } ) : else =>", Symbol.EDGE, Symbol.DECISION);
    private static final SymbolSet BLOCK_STARTS = SymbolSet.of("{ ;");
    private static final SymbolSet HEADS = SymbolSet.of("if for foreach while catch when switch");

    /** A way in which a language differs from Java. */
    protected enum Trait {
        /** A line break may end a statement. */
        LINES_END_STATEMENTS,
        /** Indentation makes the blocks, so braces only ever hold values. */
        INDENTED_BLOCKS,
        /** Braces never hold a value's parts, but always statements. */
        BRACES_ARE_BLOCKS,
        /** Conditions stand in no brackets, so a body must have braces. */
        BARE_CONDITIONS,
        /** Code outside functions runs, and coverage tools measure it. */
        TOP_LEVEL_RUNS,
        /** Coverage tools count an import as a statement. */
        IMPORTS_RUN,
        /** A function's parameters may hold decisions. */
        PARAMETERS_DECIDE,
        /** {@code else if} is an {@code if} inside an {@code else}, and not one structure. */
        ELSE_NESTS_IF,
        /** A qualified name is written {@code Cart::total}. */
        COLONS_JOIN_NAMES
    }

    protected final TokenStream code;
    private final SymbolSet decisions;
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final List<Construct> constructs = new ArrayList<>();

    /** @param decisions the symbols that add one to the cyclomatic complexity */
    protected Grammar(TokenStream code, SymbolSet decisions, Trait... traits) {
        this.code = code;
        this.decisions = decisions;
        Collections.addAll(this.traits, traits);
    }

    /** Records the constructs, and rereads the tokens whose spelling would mislead the count. */
    protected abstract void parse();

    SymbolSet decisions() {
        return decisions;
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether this keyword heads a structure, and is not one of its labels. */
    protected boolean isStructure(int keyword) {
        return code.isKeyword(keyword) || code.is(keyword, Symbol.QUESTION);
    }

    /** Whether a statement starts at this token, which is the first of its line or block. */
    protected boolean startsStatement(int i) {
        if (code.is(code.parent(i), Symbol.OPEN_PAREN)
                || code.is(code.parent(i), Symbol.OPEN_SQUARE)
                || (continuesLine(i) && !code.is(i, Symbol.STAR))) {
            return false;
        }
        return STATEMENT_ENDS.has(code.symbol(i - 1))
                || endsStatementBefore(i)
                || (code.isKeyword(i - 1) && has(Trait.LINES_END_STATEMENTS));
    }

    /** The last token of the statement or member that starts here. Takes one step a token, so it needs no allowance. */
    protected int statementEnd(int first) {
        int i = first;
        while (true) {
            int last = code.symbol(i).opens() ? code.partner(i) : i;
            i = last + 1;
            boolean complete = (STATEMENT_ENDS.has(code.symbol(last)) && !code.is(last, Symbol.COLON))
                    || code.is(last, Symbol.COMMA);
            boolean lineEnds = code.startsLine(i) && !continuesLine(i) && !code.is(i, Symbol.OPEN_BRACE);
            if (i >= code.size() || code.symbol(i).closes() || (lineEnds && (complete || endsStatementBefore(i)))) {
                return last;
            }
        }
    }

    /** The first token of the clause that holds this one. Only a language with clauses that span lines looks back. */
    protected int clauseStart(int token) {
        return token;
    }

    List<Construct> constructs() {
        return constructs;
    }

    protected final void add(ConstructKind kind, String name, int first, int anchor, int body, int last) {
        if (first < 0 || first > anchor || anchor > last || body > last || last >= code.size()) {
            throw new Unparsable();
        }
        constructs.add(new Construct(kind, name, name, first, anchor, body, last));
    }

    protected final void addScope(String name, int brace) {
        add(ConstructKind.SCOPE, name, brace, brace, brace, code.partner(brace));
    }

    /** A scope whose name says more than the type that it belongs to. */
    protected final void addScope(String name, String type, int brace) {
        constructs.add(new Construct(ConstructKind.SCOPE, name, type, brace, brace, brace, code.partner(brace)));
    }

    protected final void addLambda(int first, int body) {
        add(ConstructKind.LAMBDA, "", first, first, body, bodyEnd(body));
    }

    /** The first token that a condition, loop or handler controls. */
    protected int controlled(int keyword) {
        if (code.is(keyword, Symbol.ELSE) || code.is(keyword, Symbol.DO) || code.is(keyword, Symbol.QUESTION)) {
            return keyword + 1;
        }
        if (!has(Trait.BARE_CONDITIONS)) {
            int head = code.isKeyword(keyword + 1) ? keyword + 2 : keyword + 1;
            return code.is(head, Symbol.OPEN_PAREN) ? code.next(head) : keyword + 1;
        }
        return code.find(keyword + 1, BLOCK_STARTS);
    }

    /** The last token that a condition, loop or handler controls. */
    protected int controlledEnd(int keyword, int first) {
        return bodyEnd(first);
    }

    /** The last token of the block or expression that starts here. */
    protected final int bodyEnd(int first) {
        return code.is(first, Symbol.OPEN_BRACE) ? code.partner(first) : expressionEnd(first);
    }

    protected final int expressionEnd(int first) {
        int questions = 0;
        int i = first;
        while (i < code.size() && (i == first || !endsStatementBefore(i))) {
            Symbol symbol = code.symbol(i);
            if (symbol == Symbol.QUESTION) {
                questions++;
            } else if (symbol == Symbol.COLON && questions > 0) {
                questions--;
            } else if (symbol == Symbol.COLON || endsExpression(i, first)) {
                break;
            }
            int past = code.spaceBefore(i) ? i : code.pastAngles(i);
            i = past > i ? past : code.next(i);
        }
        return i - 1;
    }

    private boolean endsExpression(int i, int first) {
        Symbol symbol = code.symbol(i);
        return symbol == Symbol.SEMICOLON
                || symbol == Symbol.COMMA
                || symbol.closes()
                || (i > first && code.is(i - 1, Symbol.CLOSE_BRACE) && HEADS.has(symbol) && symbol != Symbol.CATCH);
    }

    /** Whether the line break before this token, if there is one, ends a statement. */
    protected boolean endsStatementBefore(int i) {
        if (!has(Trait.LINES_END_STATEMENTS) || !code.startsLine(i) || continuesLine(i)) {
            return false;
        }
        if (code.is(i - 1, Symbol.CLOSE_PAREN)) {
            return !HEADS.has(code.symbol(code.partner(i - 1) - 1));
        }
        return endsOperand(i - 1)
                || (!code.spaceBefore(i - 1)
                        && !code.is(i - 1, Symbol.DOT)
                        && !code.is(i - 1, Symbol.COMMA)
                        && !code.symbol(i - 1).opens());
    }

    /** Whether this token, the first of its line, starts a block that no bracket opens. */
    protected boolean startsBareBlock(int i) {
        return false;
    }

    protected boolean continuesLine(int i) {
        return CONTINUATIONS.has(code.symbol(i));
    }

    protected final boolean endsOperand(int i) {
        return OPERAND_ENDS.has(code.symbol(i)) || code.isName(i);
    }

    /** Walks back from a declaration's keyword or name over its modifiers and annotations. */
    protected final int declarationStart(int keyword) {
        int first = keyword;
        while (!DECLARATION_BOUNDS.has(code.symbol(first - 1))) {
            int before = code.previous(first - 1) + 1;
            if (before < first - 1 && (code.is(before - 1, Symbol.ANNOTATION) || code.is(before - 1, Symbol.HASH))) {
                before--;
            } else if (code.startsLine(first) && !code.is(before, Symbol.ANNOTATION)) {
                break;
            }
            first = before;
        }
        return first;
    }

    /** The token after a statement that starts here and compiles to no code; or this token, if none does. */
    protected int pastDeclaration(int i) {
        return i;
    }
}
