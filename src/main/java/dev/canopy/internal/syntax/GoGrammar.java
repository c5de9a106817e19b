package dev.canopy.internal.syntax;

/** Go, counted as gocyclo does. */
final class GoGrammar extends Grammar {
    private static final WordSet DECISIONS = WordSet.of("if for case && ||");
    private static final WordSet SIGNATURE_ENDS = WordSet.of("{ ; , = :=", Word.EDGE);
    private static final WordSet BRACE = WordSet.of("{");

    GoGrammar(Code code) {
        super(code);
    }

    @Override
    WordSet decisions() {
        return DECISIONS;
    }

    @Override
    boolean linesEndStatements() {
        return true;
    }

    /** A head may hold semicolons, and composite literals that the body then follows on the same line. */
    @Override
    int controlled(int keyword) {
        int brace = code.find(keyword + 1, BRACE);
        while (code.is(brace, Word.OPEN_BRACE) && !code.spaceBefore(brace) && !code.startsLine(code.next(brace))) {
            brace = code.find(code.next(brace), BRACE);
        }
        return brace;
    }

    @Override
    void parse() {
        for (int i = 0; i < code.size(); i++) {
            int body = code.is(i, Word.FUNC) && !code.is(i - 1, Word.CLOSE_SQUARE) ? body(i) : Code.NONE;
            if (body == Code.NONE) {
                continue;
            }
            if (code.parent(i) == Code.NONE
                    && (code.startsLine(i) || code.is(i - 1, Word.SEMICOLON))
                    && !code.is(i - 1, Word.ASSIGN)) {
                int name = code.is(i + 1, Word.OPEN_PAREN) ? code.next(i + 1) : i + 1;
                add(Region.Kind.FUNCTION, receiver(i + 1) + code.text(name), i, i, body, code.partner(body));
            } else if (!code.is(i - 1, Word.CLOSE_PAREN) || code.startsLine(i)) {
                addLambda(i, body);
            }
        }
    }

    private int body(int keyword) {
        int i = keyword + 1;
        while (!code.startsLine(i) && !code.word(i).closes()) {
            boolean typeBody = code.is(i - 1, Word.STRUCT) || code.is(i - 1, Word.INTERFACE);
            if (SIGNATURE_ENDS.has(code.word(i)) && !typeBody) {
                return code.is(i, Word.OPEN_BRACE) ? i : Code.NONE;
            }
            i = code.next(i);
        }
        return Code.NONE;
    }

    private String receiver(int paren) {
        if (!code.is(paren, Word.OPEN_PAREN)) {
            return "";
        }
        int type = code.partner(paren) - 1;
        return code.text(code.is(type, Word.CLOSE_SQUARE) ? code.previous(type) : type) + ".";
    }
}
