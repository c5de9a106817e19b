package dev.canopy.internal.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the functions in one text, and says which of its tokens decide something. A subclass for each family of
 * languages knows just enough syntax for that.
 */
abstract class Grammar {
    private static final WordSet OPERAND_ENDS = WordSet.of(
            ") ] } ++ -- this self super true false null nil _ break continue return", Word.NAME, Word.LITERAL);
    private static final WordSet CONTINUATIONS =
            WordSet.of(". ?. ?? && || ? : else catch finally as instanceof = | & * < >", Word.OPERATOR);
    private static final WordSet DECLARATION_BOUNDS = WordSet.of("; { } ( [ , = :", Word.EDGE);
    private static final WordSet STATEMENT_ENDS = WordSet.of("; { } ) : else =>", Word.EDGE, Word.DECISION);
    private static final WordSet BLOCK_STARTS = WordSet.of("{ ;");
    private static final WordSet HEADS = WordSet.of("if for foreach while catch when switch");

    final Code code;
    private final List<Region> regions = new ArrayList<>();

    Grammar(Code code) {
        this.code = code;
    }

    /** Records the regions, and rereads the tokens whose spelling would mislead the count. */
    abstract void parse();

    /** The words that add one to the cyclomatic complexity. */
    abstract WordSet decisions();

    /** Whether a line break may end a statement. */
    boolean linesEndStatements() {
        return false;
    }

    /** Whether conditions stand in brackets, so that a body needs none. */
    boolean bracketsConditions() {
        return true;
    }

    /** Whether code outside functions runs, and is measured by coverage tools. */
    boolean runsTopLevel() {
        return false;
    }

    /** Whether a function's parameters may hold decisions. */
    boolean countsParameters() {
        return false;
    }

    /** Whether {@code else if} is one construct, and not an {@code if} inside an {@code else}. */
    boolean chainsElseIf() {
        return true;
    }

    /** Whether this keyword heads a structure, and is not one of its labels. */
    boolean isStructure(int keyword) {
        return code.isKeyword(keyword) || code.is(keyword, Word.QUESTION);
    }

    /** Whether a statement starts at this token, which is the first of its line or block. */
    boolean startsStatement(int i) {
        if (code.is(code.parent(i), Word.OPEN_PAREN)
                || code.is(code.parent(i), Word.OPEN_SQUARE)
                || (continuesLine(i) && !code.is(i, Word.STAR))) {
            return false;
        }
        return STATEMENT_ENDS.has(code.word(i - 1))
                || endsStatementBefore(i)
                || (code.isKeyword(i - 1) && linesEndStatements());
    }

    /** The last token of the statement or member that starts here. Takes one step a token, so it needs no allowance. */
    int statementEnd(int first) {
        int i = first;
        while (true) {
            int last = code.word(i).opens() ? code.partner(i) : i;
            i = last + 1;
            boolean complete =
                    (STATEMENT_ENDS.has(code.word(last)) && !code.is(last, Word.COLON)) || code.is(last, Word.COMMA);
            boolean lineEnds = code.startsLine(i) && !continuesLine(i) && !code.is(i, Word.OPEN_BRACE);
            if (i >= code.size() || code.word(i).closes() || (lineEnds && (complete || endsStatementBefore(i)))) {
                return last;
            }
        }
    }

    String separator() {
        return ".";
    }

    List<Region> regions() {
        return regions;
    }

    final void add(Region.Kind kind, String name, int first, int anchor, int body, int last) {
        if (first < 0 || first > anchor || anchor > last || body > last || last >= code.size()) {
            throw new Unparsable();
        }
        regions.add(new Region(kind, name, first, anchor, body, last));
    }

    final void addScope(String name, int brace) {
        add(Region.Kind.SCOPE, name, brace, brace, brace, code.partner(brace));
    }

    final void addLambda(int first, int body) {
        add(Region.Kind.LAMBDA, "", first, first, body, bodyEnd(body));
    }

    /** The first token that a condition, loop or handler controls. */
    int controlled(int keyword) {
        if (code.is(keyword, Word.ELSE) || code.is(keyword, Word.DO) || code.is(keyword, Word.QUESTION)) {
            return keyword + 1;
        }
        if (bracketsConditions()) {
            int head = code.isKeyword(keyword + 1) ? keyword + 2 : keyword + 1;
            return code.is(head, Word.OPEN_PAREN) ? code.next(head) : keyword + 1;
        }
        return code.find(keyword + 1, BLOCK_STARTS);
    }

    /** The last token that a condition, loop or handler controls. */
    int controlledEnd(int keyword, int first) {
        return bodyEnd(first);
    }

    /** The last token of the block or expression that starts here. */
    final int bodyEnd(int first) {
        return code.is(first, Word.OPEN_BRACE) ? code.partner(first) : expressionEnd(first);
    }

    final int expressionEnd(int first) {
        int questions = 0;
        int i = first;
        while (i < code.size() && (i == first || !endsStatementBefore(i))) {
            Word word = code.word(i);
            if (word == Word.QUESTION) {
                questions++;
            } else if (word == Word.COLON ? questions-- == 0 : endsExpression(i, first)) {
                break;
            }
            int past = code.spaceBefore(i) ? i : code.pastAngles(i);
            i = past > i ? past : code.next(i);
        }
        return i - 1;
    }

    private boolean endsExpression(int i, int first) {
        Word word = code.word(i);
        return word == Word.SEMICOLON
                || word == Word.COMMA
                || word.closes()
                || (i > first && code.is(i - 1, Word.CLOSE_BRACE) && HEADS.has(word) && word != Word.CATCH);
    }

    /** Whether the line break before this token, if there is one, ends a statement. */
    final boolean endsStatementBefore(int i) {
        if (!linesEndStatements() || !code.startsLine(i) || continuesLine(i)) {
            return false;
        }
        if (code.is(i - 1, Word.CLOSE_PAREN)) {
            return !HEADS.has(code.word(code.partner(i - 1) - 1));
        }
        return endsOperand(i - 1)
                || (!code.spaceBefore(i - 1)
                        && !code.is(i - 1, Word.DOT)
                        && !code.is(i - 1, Word.COMMA)
                        && !code.word(i - 1).opens());
    }

    boolean continuesLine(int i) {
        return CONTINUATIONS.has(code.word(i));
    }

    final boolean endsOperand(int i) {
        return OPERAND_ENDS.has(code.word(i)) || code.isName(i);
    }

    /** Walks back from a declaration's keyword or name over its modifiers and annotations. */
    final int declarationStart(int keyword) {
        int first = keyword;
        while (!DECLARATION_BOUNDS.has(code.word(first - 1))) {
            int before = code.previous(first - 1) + 1;
            if (before < first - 1 && (code.is(before - 1, Word.ANNOTATION) || code.is(before - 1, Word.HASH))) {
                before--;
            } else if (code.startsLine(first) && !code.is(before, Word.ANNOTATION)) {
                break;
            }
            first = before;
        }
        return first;
    }
}
