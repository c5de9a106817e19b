package dev.canopy.internal.syntax;

/** Java, counted as Checkstyle does. */
final class JavaGrammar extends MemberGrammar {
    private static final WordSet DECISIONS = WordSet.of("if for while case catch ? && ||", Word.DECISION);
    private static final WordSet LABEL_ENDS = WordSet.of("-> : ;");
    private static final WordSet IN_TYPE_NAME =
            WordSet.of(". < > , ? extends super ]", Word.NAME, Word.ANNOTATION, Word.OTHER_KEYWORD);
    private static final WordSet BEFORE_WILDCARD = WordSet.of("< ,", Word.ANNOTATION);

    JavaGrammar(Code code) {
        super(code);
    }

    @Override
    WordSet decisions() {
        return DECISIONS;
    }

    @Override
    void inspect(int i, Word word) {
        if (word == Word.QUESTION && BEFORE_WILDCARD.has(code.word(i - 1))) {
            code.reread(i, Word.NAME);
        } else if (word == Word.CASE) {
            label(i);
        } else if (word == Word.ARROW && !code.is(i - 1, Word.DEFAULT)) {
            arrowLambda(i);
        }
    }

    /** A label's arrow starts no lambda, and its guard is a decision. */
    private void label(int keyword) {
        int end = code.find(keyword, LABEL_ENDS);
        for (int i = keyword + 2; i < end; i = code.next(i)) {
            if (code.is(i, Word.WHEN)) {
                code.reread(i, Word.DECISION);
            }
        }
        if (code.is(end, Word.ARROW)) {
            code.reread(end, Word.COLON);
        }
    }

    @Override
    void localBlock(int brace) {
        if (code.is(brace - 1, Word.CLOSE_PAREN)) {
            int i = code.previous(brace - 1);
            while (IN_TYPE_NAME.has(code.word(i))) {
                i = code.previous(i);
            }
            if (code.is(i, Word.NEW)) {
                addType(code.text(i + 1), brace);
                return;
            }
        }
        localType(brace);
    }

    /** An enum's constants come before its members, and may have bodies of their own. */
    @Override
    int firstMember(int brace) {
        int keyword = brace - 1;
        while (IN_TYPE_NAME.has(code.word(keyword)) || code.is(keyword, Word.IMPLEMENTS)) {
            keyword = code.previous(keyword);
        }
        if (!code.is(keyword, Word.ENUM)) {
            return brace + 1;
        }
        int end = code.find(brace + 1, SEMICOLON);
        for (int i = brace + 1; i < end; i = code.next(i)) {
            if (code.is(i, Word.OPEN_BRACE)) {
                addType(code.text(code.is(i - 1, Word.CLOSE_PAREN) ? code.previous(i - 1) : i - 1), i);
            }
        }
        return end;
    }

    /** An annotation's default value may stand in braces too. */
    @Override
    boolean endsMember(int start, int i) {
        return code.is(i, Word.OPEN_BRACE) && !code.is(i - 1, Word.DEFAULT);
    }

    @Override
    void bareMember(Header header, int body) {
        if (code.isName(body - 1) && body > header.first && code.parent(body) != Code.NONE) {
            addFunction(code.text(body - 1), header.first, body - 1, body, body);
        } else if (body == header.first || code.is(body - 1, Word.STATIC)) {
            addFunction(
                    body == header.first ? "initializer" : "static initializer",
                    header.first,
                    header.first,
                    body,
                    body);
        }
    }
}
