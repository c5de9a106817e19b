package dev.canopy.internal.syntax;

/** PHP, counted as PHPMD does, with {@code ??} and match arms besides. */
final class PhpGrammar extends Grammar {
    private static final WordSet DECISIONS =
            WordSet.of("if elseif for foreach while case catch ? && || and or ?? ??=", Word.DECISION);
    private static final WordSet HEAD_ENDS = WordSet.of("{ ;");
    private static final WordSet ARROW = WordSet.of("=> ;");

    PhpGrammar(Code code) {
        super(code);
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
    String separator() {
        return "::";
    }

    @Override
    void parse() {
        for (int i = 0; i < code.size(); i++) {
            switch (code.word(i)) {
                case FUNCTION -> function(i);
                case FN -> arrowFunction(i);
                case CLASS, TRAIT, INTERFACE, ENUM -> type(i);
                case MATCH -> arms(code.next(i + 1));
                case QUESTION -> code.reread(i, endsOperand(i - 1) ? Word.QUESTION : Word.OPERATOR);
                default -> {}
            }
        }
    }

    private void function(int keyword) {
        int name = code.is(keyword + 1, Word.AMPERSAND) ? keyword + 2 : keyword + 1;
        int body = code.find(keyword, HEAD_ENDS);
        if (!code.is(body, Word.OPEN_BRACE) || code.is(keyword - 1, Word.USE)) {
            return;
        }
        if (code.is(name, Word.OPEN_PAREN)) {
            addLambda(keyword, body);
        } else {
            add(Region.Kind.FUNCTION, code.text(name), declarationStart(keyword), keyword, body, code.partner(body));
        }
    }

    private void arrowFunction(int keyword) {
        int arrow = code.find(keyword, ARROW);
        if (code.is(arrow, Word.FAT_ARROW) && expressionEnd(arrow + 1) > arrow) {
            code.reread(arrow, Word.OPERATOR);
            addLambda(keyword, arrow + 1);
        }
    }

    private void type(int keyword) {
        int body = code.isName(keyword + 1) ? code.find(keyword, HEAD_ENDS) : Code.NONE;
        if (code.is(body, Word.OPEN_BRACE)) {
            addScope(code.text(keyword + 1), body);
        }
    }

    private void arms(int brace) {
        boolean inPattern = true;
        for (int i = brace + 1; code.is(brace, Word.OPEN_BRACE) && i < code.partner(brace); i = code.next(i)) {
            if (inPattern && code.is(i, Word.FAT_ARROW) && !code.is(i - 1, Word.DEFAULT)) {
                code.reread(i, Word.DECISION);
                inPattern = false;
            }
            inPattern |= code.is(i, Word.COMMA);
        }
    }
}
