package dev.canopy.internal.syntax;

/** C and C++, counted as pmccabe does. Macros are not expanded. */
final class CGrammar extends MemberGrammar {
    private static final WordSet DECISIONS = WordSet.of("if for while case catch ? && || and or");
    private static final WordSet ACCESS = WordSet.of("public protected private");
    private static final WordSet AFTER_INITIALIZER = WordSet.of(", { ...");
    private static final WordSet AFTER_REFERENCE = WordSet.of("> ) , ... ;");
    private static final WordSet LAMBDA_HEAD_ENDS = WordSet.of("{ ; , =");
    private static final int MOST_OLD_STYLE_TOKENS = 200;

    CGrammar(Code code) {
        super(code);
    }

    @Override
    WordSet decisions() {
        return DECISIONS;
    }

    @Override
    String separator() {
        return "::";
    }

    @Override
    void inspect(int i, Word word) {
        if (word == Word.AND_AND && isReference(i)) {
            code.reread(i, Word.AMPERSAND);
        } else if (word == Word.OPEN_SQUARE
                && (!endsOperand(i - 1) || code.is(i - 1, Word.RETURN))
                && !code.is(i + 1, Word.OPEN_SQUARE)) {
            lambda(i);
        }
    }

    private boolean isReference(int i) {
        boolean declares = code.isName(i + 1) && code.is(i + 2, Word.ASSIGN);
        return declares
                || code.spells(i - 1, "auto")
                || AFTER_REFERENCE.has(code.word(i + 1))
                || (code.spaceBefore(i) != code.spaceBefore(i + 1) && !code.startsLine(i) && !code.startsLine(i + 1));
    }

    private void lambda(int captures) {
        int after = code.next(captures);
        int body = code.is(after, Word.OPEN_PAREN) ? code.find(after, LAMBDA_HEAD_ENDS) : after;
        if (code.is(body, Word.OPEN_BRACE)
                && !code.is(captures - 1, Word.OPERATOR_KEYWORD)
                && !code.is(captures - 1, Word.GREATER)
                && !code.is(captures - 1, Word.OTHER_KEYWORD)
                && !code.is(captures - 1, Word.NEW)) {
            addLambda(captures, body);
        }
    }

    @Override
    void localBlock(int brace) {
        localType(brace);
    }

    @Override
    boolean endsMember(int start, int i) {
        if (code.is(i, Word.COLON)) {
            return ACCESS.has(code.word(i - 1)) || ACCESS.has(code.word(i - 2)) || i == start + 1;
        }
        boolean initializes =
                (code.isName(i - 1) || code.is(i - 1, Word.GREATER)) && AFTER_INITIALIZER.has(code.word(code.next(i)));
        return !opensRequirements(i) && !(initializes && isConstructor(new Header(code, start, i)));
    }

    private static boolean isConstructor(Header header) {
        return header.colon != Code.NONE && !header.isType();
    }

    /** As in {@code requires requires (T a) { a + a; }}. */
    private boolean opensRequirements(int brace) {
        int keyword = code.is(brace - 1, Word.CLOSE_PAREN) ? code.previous(brace - 1) : brace - 1;
        return code.spells(keyword, "requires")
                && (keyword == brace - 1 || code.spells(keyword - 1, "requires") || code.is(keyword - 1, Word.AND_AND));
    }

    /** Leaves out the macros that stand, without a semicolon, a blank line above a declaration. */
    @Override
    Header header(int start, int body) {
        Header whole = new Header(code, start == body ? oldStyleStart(body) : start, body);
        int first = whole.first;
        for (int i = code.next(first); i <= whole.name; i = code.next(i)) {
            if (code.startsLine(i) && blankLineBefore(i) && (code.isName(i - 1) || code.is(i - 1, Word.CLOSE_PAREN))) {
                first = i;
            }
        }
        return first == whole.first ? whole : new Header(code, first, body);
    }

    private boolean blankLineBefore(int i) {
        return code.line(i) > code.endLine(i - 1) + 1
                && code.source().substring(code.end(i - 1), code.start(i)).contains("\n\n");
    }

    /** In {@code int f(a) int a; { }} the parameters' types stand between the signature and the body. */
    private int oldStyleStart(int body) {
        int i = body - 1;
        while (i > 0
                && i > body - MOST_OLD_STYLE_TOKENS
                && !code.is(i, Word.CLOSE_BRACE)
                && !code.word(i).opens()) {
            if (code.is(i, Word.CLOSE_PAREN) && (code.isName(i + 1) || code.isKeyword(i + 1))) {
                return statementStart(i + 1);
            }
            i = code.previous(i);
        }
        return body;
    }

    @Override
    String functionName(Header header) {
        int name = header.name;
        boolean untyped =
                code.isName(name + 2) && (code.is(name + 3, Word.COMMA) || code.is(name + 3, Word.CLOSE_PAREN));
        if (header.namesMacro() && name == header.first && code.is(name + 1, Word.OPEN_PAREN) && untyped) {
            // The arguments are what tells one TEST(suite, name) from the next.
            return code.text(name, code.partner(name + 1));
        }
        StringBuilder qualified = new StringBuilder(super.functionName(header));
        int i = code.is(name - 1, Word.TILDE) ? name - 2 : name - 1;
        while (code.is(i, Word.SCOPE)) {
            i = beforeAngles(i - 1, header.first);
            if (!code.isName(i)) {
                break;
            }
            qualified.insert(0, code.text(i--) + "::");
        }
        return qualified.toString();
    }

    private int beforeAngles(int last, int limit) {
        int depth = 0;
        int i = last;
        while (i > limit && (depth > 0 || code.is(i, Word.GREATER))) {
            depth += code.is(i, Word.GREATER) ? 1 : 0;
            depth -= code.is(i, Word.LESS) ? 1 : 0;
            i = code.previous(i);
        }
        return i;
    }

    @Override
    void bareMember(Header header, int body) {
        if (code.isString(body - 1) && code.is(body - 2, Word.EXTERN)) {
            addType("", body);
        }
    }
}
