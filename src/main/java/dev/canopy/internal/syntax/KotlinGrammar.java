package dev.canopy.internal.syntax;

import java.util.BitSet;
import java.util.Set;

/** Kotlin, counted as detekt does. */
final class KotlinGrammar extends Grammar {
    private static final WordSet DECISIONS = WordSet.of("if for while catch break continue && || ??", Word.DECISION);
    private static final WordSet PARAMETERS = WordSet.of("( { =");
    private static final WordSet BEFORE_BLOCK = WordSet.of("else try finally do when init", Word.DECISION);
    private static final WordSet HEAD_CONTINUATIONS = WordSet.of("{ = : , where constructor");
    private static final WordSet NOT_CONTINUATIONS = WordSet.of("* < >", Word.OPERATOR);
    private static final Set<String> SCOPE_FUNCTIONS =
            Set.of("run", "let", "apply", "with", "also", "use", "forEach", "isNotNull", "ifNull");

    private final BitSet claimed = new BitSet();

    KotlinGrammar(Code code) {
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

    @Override
    boolean continuesLine(int i) {
        boolean whenEntry = code.is(i, Word.ELSE) && code.is(i + 1, Word.ARROW);
        return super.continuesLine(i) && !NOT_CONTINUATIONS.has(code.word(i)) && !whenEntry;
    }

    @Override
    void parse() {
        for (int i = 0; i < code.size(); i++) {
            if (code.is(i, Word.QUESTION)) {
                code.reread(i, Word.NAME);
            }
        }
        for (int i = 0; i < code.size(); i++) {
            switch (code.word(i)) {
                case FUN -> function(i);
                case CONSTRUCTOR -> constructor(i);
                case GET, SET -> accessor(i);
                case INIT -> initializer(i);
                case CLASS, INTERFACE, OBJECT -> type(i);
                case OPEN_BRACE -> block(i);
                default -> {}
            }
        }
    }

    private void function(int keyword) {
        int parameters = keyword + 1;
        while (parameters < code.size() && !code.word(parameters).closes()) {
            parameters = code.find(code.pastAngles(parameters), PARAMETERS);
            if (!code.is(code.next(parameters), Word.DOT)) {
                break;
            }
            parameters = code.next(parameters);
        }
        if (code.is(parameters, Word.OPEN_PAREN) && !code.is(keyword + 1, Word.INTERFACE)) {
            boolean named = code.isName(parameters - 1);
            declare(named ? code.text(parameters - 1).replace("`", "") : "", keyword, code.next(parameters));
        }
    }

    /** A primary constructor follows its class's name, and the brace after it is the class's. */
    private void constructor(int keyword) {
        int body = code.is(keyword + 1, Word.OPEN_PAREN) ? headEnd(code.next(keyword + 1)) : Code.NONE;
        if (body != Code.NONE && !claimed.get(body)) {
            declare("constructor", keyword, body);
        }
    }

    private void accessor(int keyword) {
        int after = code.is(keyword + 1, Word.OPEN_PAREN) ? code.next(keyword + 1) : Code.NONE;
        int parent = code.parent(keyword);
        boolean amongMembers = parent == Code.NONE || isTypeBody(parent);
        if (!amongMembers
                || code.is(keyword - 1, Word.FUN)
                || code.is(keyword - 1, Word.ASSIGN)
                || !HEAD_CONTINUATIONS.has(code.word(after))) {
            return;
        }
        int property = keyword;
        while (property > parent && !code.is(property, Word.VAL) && !code.is(property, Word.VAR)) {
            property = code.previous(property);
        }
        int name = code.pastAngles(property + 1);
        while (code.is(code.pastAngles(name + 1), Word.DOT)) {
            name = code.pastAngles(name + 1) + 1;
        }
        declare(code.text(name) + "." + code.text(keyword), keyword, after);
    }

    private void initializer(int keyword) {
        if (code.is(keyword + 1, Word.OPEN_BRACE)) {
            declare("init", keyword, keyword + 1);
        }
    }

    private void declare(String name, int keyword, int afterParameters) {
        int body = headEnd(afterParameters);
        boolean block = code.is(body, Word.OPEN_BRACE);
        if (block || code.is(body, Word.ASSIGN)) {
            claimed.set(body);
            int last = block ? code.partner(body) : expressionEnd(body + 1);
            add(
                    name.isEmpty() ? Region.Kind.LAMBDA : Region.Kind.FUNCTION,
                    name,
                    name.isEmpty() ? keyword : declarationStart(keyword),
                    keyword,
                    body,
                    last);
        }
    }

    /** The brace or equals sign after a head, or whatever follows a head that has no body. */
    private int headEnd(int from) {
        int i = from;
        while (i < code.size()
                && !code.word(i).closes()
                && !code.is(i, Word.OPEN_BRACE)
                && !code.is(i, Word.ASSIGN)
                && !code.is(i, Word.SEMICOLON)) {
            if (endsStatementBefore(i) && !HEAD_CONTINUATIONS.has(code.word(i)) && !code.is(i + 1, Word.CONSTRUCTOR)) {
                break;
            }
            i = code.next(i);
        }
        return i;
    }

    /** Marks both braces of a type's body, which tells it from a function's. */
    private void type(int keyword) {
        int body = code.is(keyword - 1, Word.SCOPE) ? Code.NONE : headEnd(keyword + 1);
        if (code.is(body, Word.OPEN_BRACE)) {
            claimed.set(body);
            claimed.set(code.partner(body));
            int name = code.is(keyword + 1, Word.COLON) ? keyword + 2 : keyword + 1;
            addScope(code.isName(name) ? code.text(name) : "", body);
        }
    }

    private void block(int brace) {
        int owner = code.is(brace - 1, Word.CLOSE_PAREN) ? code.previous(brace - 1) : brace - 1;
        if (code.is(owner, Word.WHEN)) {
            entries(brace);
        } else if (isEnumEntry(owner)) {
            addScope(code.text(owner), brace);
        } else if (!claimed.get(brace) && !BEFORE_BLOCK.has(code.word(owner)) && !DECISIONS.has(code.word(owner))) {
            if (code.isName(owner) && SCOPE_FUNCTIONS.contains(code.text(owner))) {
                code.reread(owner, Word.DECISION);
            }
            addLambda(brace, brace);
        }
    }

    private boolean isEnumEntry(int name) {
        return code.isName(name)
                && isTypeBody(code.parent(name))
                && (code.is(name - 1, Word.OPEN_BRACE) || code.is(name - 1, Word.COMMA));
    }

    private boolean isTypeBody(int brace) {
        return brace != Code.NONE && claimed.get(brace) && claimed.get(code.partner(brace));
    }

    private void entries(int brace) {
        for (int i = brace + 1; i < code.partner(brace); i = code.next(i)) {
            if (code.is(i, Word.ARROW)) {
                code.reread(i, Word.DECISION);
                if (code.is(i - 1, Word.ELSE)) {
                    code.reread(i - 1, Word.DEFAULT);
                }
            }
        }
    }
}
