package dev.canopy.internal.syntax;

/** Rust: match arms, closures and the {@code ?} operator. */
final class RustGrammar extends Grammar {
    private static final WordSet DECISIONS = WordSet.of("if for while loop && ||", Word.DECISION);
    private static final WordSet HEAD_ENDS = WordSet.of("{ ;");
    private static final WordSet LOOP_HEAD = WordSet.of("in { ;");
    private static final WordSet CONDITION_ENDS = WordSet.of("{ ; =>");
    private static final WordSet PIPE = WordSet.of("| ;");
    private static final WordSet BEFORE_CLOSURE = WordSet.of("( , = => { ; : return async", Word.OTHER_KEYWORD);

    RustGrammar(Code code) {
        super(code);
    }

    @Override
    WordSet decisions() {
        return DECISIONS;
    }

    @Override
    boolean bracketsConditions() {
        return false;
    }

    @Override
    String separator() {
        return "::";
    }

    @Override
    void parse() {
        for (int i = 0; i < code.size(); i++) {
            switch (code.word(i)) {
                case FN -> function(i);
                case IMPL, TRAIT, MOD -> scope(i);
                case FOR -> rereadUnless(code.is(code.find(i, LOOP_HEAD), Word.IN), i, Word.OTHER_KEYWORD);
                case IF -> rereadUnless(!code.is(code.find(i, CONDITION_ENDS), Word.FAT_ARROW), i, Word.INLINE_IF);
                case QUESTION -> code.reread(i, isOperand(i - 1) ? Word.DECISION : Word.OPERATOR);
                case FAT_ARROW -> arm(i);
                case AND_AND -> rereadUnless(isOperand(i - 1), i, Word.AMPERSAND);
                case OR_OR, PIPE -> closure(i);
                default -> {}
            }
        }
    }

    private void rereadUnless(boolean keep, int i, Word meaning) {
        if (!keep) {
            code.reread(i, meaning);
        }
    }

    private boolean isOperand(int i) {
        return code.spells(i, "?") || (endsOperand(i) && !code.is(i, Word.RETURN)) || code.is(i, Word.GREATER);
    }

    /** The arrows in a macro's arguments are not match arms. */
    private void arm(int arrow) {
        int parent = code.parent(arrow);
        boolean inMacro = code.is(parent - 1, Word.BANG)
                || (code.is(parent - 2, Word.BANG) && code.spells(parent - 3, "macro_rules"));
        boolean wildcard =
                code.is(arrow - 1, Word.UNDERSCORE) && (code.startsLine(arrow - 1) || !code.is(arrow - 2, Word.PIPE));
        if (code.is(parent, Word.OPEN_BRACE) && !inMacro && !wildcard) {
            code.reread(arrow, Word.DECISION);
        }
    }

    private void closure(int bar) {
        if (isOperand(bar - 1) || !(BEFORE_CLOSURE.has(code.word(bar - 1)) || code.is(bar, Word.OR_OR))) {
            return;
        }
        int end = code.is(bar, Word.OR_OR) ? bar : code.find(bar + 1, PIPE);
        code.reread(bar, Word.OPERATOR);
        int body = code.is(end + 1, Word.ARROW) ? code.find(end, HEAD_ENDS) : end + 1;
        if ((end == bar || code.is(end, Word.PIPE)) && body < code.size() && bodyEnd(body) >= body) {
            code.reread(end, Word.OPERATOR);
            addLambda(bar, body);
        }
    }

    private void function(int keyword) {
        int body = code.isName(keyword + 1) ? code.find(code.pastAngles(keyword + 2), HEAD_ENDS) : Code.NONE;
        if (code.is(body, Word.OPEN_BRACE)) {
            add(
                    Region.Kind.FUNCTION,
                    code.text(keyword + 1),
                    declarationStart(keyword),
                    keyword,
                    body,
                    code.partner(body));
        }
    }

    private void scope(int keyword) {
        boolean item = code.startsLine(keyword)
                || code.isKeyword(keyword - 1)
                || code.word(keyword - 1).closes()
                || code.is(keyword - 1, Word.OPEN_BRACE);
        int body = item ? code.find(keyword, HEAD_ENDS) : Code.NONE;
        if (!code.is(body, Word.OPEN_BRACE)) {
            return;
        }
        int name = keyword + 1;
        int i = keyword + 1;
        while (code.is(keyword, Word.IMPL) && i < body && !code.is(i, Word.WHERE)) {
            name = code.isName(i) ? i : name;
            i = Math.max(code.pastAngles(i), code.next(i));
        }
        addScope(code.isName(name) ? code.text(name) : "", body);
    }
}
