package dev.canopy.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;

/** Python, whose blocks are made by indentation; counted as radon does. */
final class PythonGrammar extends Grammar {
    private static final WordSet DECISIONS = WordSet.of("if elif for while except assert and or case", Word.INLINE_IF);
    private static final WordSet COLON = WordSet.of(":");
    private static final WordSet ELSE_DECIDES = WordSet.of("for while except");

    /** For the first token of a logical line, the last token of the line and its block. */
    private final int[] blockEnds;

    private record Block(int first, int indent) {}

    PythonGrammar(Code code) {
        super(code);
        blockEnds = new int[code.size()];
    }

    @Override
    WordSet decisions() {
        return DECISIONS;
    }

    @Override
    boolean runsTopLevel() {
        return true;
    }

    @Override
    boolean linesEndStatements() {
        return true;
    }

    @Override
    boolean startsStatement(int i) {
        boolean docstring = code.isString(i) && code.startsLine(i + 1);
        return startsLogicalLine(i) && !docstring;
    }

    @Override
    int statementEnd(int first) {
        int i = first;
        while (code.is(i, Word.ANNOTATION) && blockEnds[i] + 1 < code.size() && blockEnds[i] >= i) {
            i = blockEnds[i] + 1;
        }
        return blockEnds[i] >= i ? blockEnds[i] : super.statementEnd(first);
    }

    @Override
    boolean isStructure(int keyword) {
        return true;
    }

    @Override
    int controlled(int keyword) {
        return code.find(keyword, COLON);
    }

    @Override
    int controlledEnd(int keyword, int first) {
        return blockEnds[code.is(keyword - 1, Word.ASYNC) ? keyword - 1 : keyword];
    }

    private boolean startsLogicalLine(int i) {
        return code.parent(i) == Code.NONE
                && code.startsLine(i)
                && !code.word(i).closes()
                && !code.spells(i - 1, "\\");
    }

    @Override
    void parse() {
        findBlocks();
        int decorators = Code.NONE;
        int statement = 0;
        for (int i = 0; i < code.size(); i++) {
            if (startsLogicalLine(i)) {
                decorators = code.is(statement, Word.ANNOTATION) && i > 0 ? decorators : i;
                statement = code.is(i, Word.ASYNC) ? i + 1 : i;
            }
            if (i == statement) {
                statement(i, decorators);
            } else {
                expression(i, code.is(statement, Word.ASSERT));
            }
        }
    }

    private void findBlocks() {
        Deque<Block> open = new ArrayDeque<>();
        for (int i = 0; i < code.size(); i = code.next(i)) {
            if (!startsLogicalLine(i)) {
                continue;
            }
            int indent = indent(i);
            Word sibling = Word.EDGE;
            while (!open.isEmpty() && open.element().indent() >= indent) {
                int first = open.pop().first();
                blockEnds[first] = i - 1;
                sibling = code.word(code.is(first, Word.ASYNC) ? first + 1 : first);
            }
            if (code.is(i, Word.ELSE) && ELSE_DECIDES.has(sibling)) {
                // The else of a loop or a try is a path of its own, as an elif is.
                code.reread(i, Word.ELIF);
            }
            open.push(new Block(i, indent));
        }
        open.forEach(block -> blockEnds[block.first()] = code.size() - 1);
    }

    private int indent(int i) {
        int width = 0;
        for (int at = code.start(i) - 1; at >= 0 && code.source().charAt(at) != '\n'; at--) {
            width += code.source().charAt(at) == '\t' ? 8 : 1;
        }
        return width;
    }

    private void statement(int keyword, int decorators) {
        Word word = code.word(keyword);
        if (word != Word.DEF && word != Word.CLASS && word != Word.MATCH && word != Word.CASE) {
            return;
        }
        int colon = controlled(keyword);
        int last = controlledEnd(keyword, colon);
        if (word == Word.DEF || word == Word.CLASS) {
            add(
                    word == Word.DEF ? Region.Kind.FUNCTION : Region.Kind.SCOPE,
                    code.text(keyword + 1),
                    decorators,
                    keyword,
                    colon,
                    last);
        } else if (colon >= last
                || colon == keyword + 1
                || code.is(keyword + 1, Word.ASSIGN)
                || (code.is(keyword + 1, Word.UNDERSCORE) && colon == keyword + 2)) {
            code.reread(keyword, Word.NAME);
        }
    }

    /** An assertion is one decision, whatever it holds. */
    private void expression(int i, boolean asserted) {
        switch (code.word(i)) {
            case IF, FOR -> code.reread(i, asserted ? Word.NAME : Word.INLINE_IF);
            case AND, OR -> code.reread(i, asserted ? Word.NAME : code.word(i));
            case ELSE, MATCH, CASE -> code.reread(i, Word.NAME);
            default -> {}
        }
    }
}
