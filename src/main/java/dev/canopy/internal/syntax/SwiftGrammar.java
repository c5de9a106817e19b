package dev.canopy.internal.syntax;

import java.util.BitSet;
import java.util.Set;

/** Swift: initializers, subscripts and computed properties are functions too. */
final class SwiftGrammar extends Grammar {
    private static final WordSet DECISIONS = WordSet.of("if guard for while case catch ? && || ??");
    private static final WordSet BEFORE_PATTERN = WordSet.of("if guard for while ,");
    private static final WordSet HEAD_CONTINUATIONS = WordSet.of("{ -> where throws async : ,");
    private static final WordSet HEAD_ENDS = WordSet.of("{ ; =");
    private static final Set<String> ACCESSORS = Set.of("get", "set", "willSet", "didSet", "_read", "_modify");

    private final BitSet claimed = new BitSet();
    private final BitSet typeBodies = new BitSet();

    SwiftGrammar(Code code) {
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
    boolean bracketsConditions() {
        return false;
    }

    @Override
    void parse() {
        for (int i = 0; i < code.size(); i++) {
            switch (code.word(i)) {
                case FUNC ->
                    function(code.isName(i + 1) || code.isKeyword(i + 1) ? code.text(i + 1) : operatorName(i + 1), i);
                case INIT, DEINIT -> function(code.text(i), i);
                case SUBSCRIPT -> property("subscript", i);
                case VAR -> property(code.text(i + 1), i);
                case CLASS, STRUCT, ENUM, EXTENSION, PROTOCOL, ACTOR -> type(i);
                case IF, GUARD, FOR, WHILE, SWITCH, CATCH, ELSE, DO, REPEAT -> claimed.set(Math.max(0, controlled(i)));
                case OPEN_BRACE -> closure(i);
                default -> disambiguate(i);
            }
        }
    }

    private void disambiguate(int i) {
        boolean optional = code.is(i, Word.QUESTION) && !code.spaceBefore(i);
        boolean doubleOptional = code.is(i, Word.COALESCE) && !code.spaceBefore(i);
        boolean notALabel =
                code.is(i, Word.CASE) && (BEFORE_PATTERN.has(code.word(i - 1)) || typeBodies.get(code.parent(i) + 1));
        if (optional || doubleOptional || notALabel) {
            code.reread(i, Word.NAME);
        }
    }

    private String operatorName(int first) {
        int last = first;
        while (!code.spaceBefore(last + 1) && !code.is(last + 1, Word.OPEN_PAREN)) {
            last = code.next(last);
        }
        return code.text(first, Math.min(last, code.size() - 1));
    }

    private int body(int keyword) {
        int i = code.is(keyword, Word.FUNC) ? keyword + 2 : keyword + 1;
        while (i < code.size() && !code.word(i).closes() && !HEAD_ENDS.has(code.word(i))) {
            if (endsStatementBefore(i) && !HEAD_CONTINUATIONS.has(code.word(i))) {
                break;
            }
            i = code.next(i);
        }
        return code.is(i, Word.OPEN_BRACE) && !claimed.get(i) ? i : Code.NONE;
    }

    private void function(String name, int keyword) {
        int body = body(keyword);
        if (body != Code.NONE) {
            declare(name, keyword, body);
        }
    }

    private void declare(String name, int keyword, int body) {
        claimed.set(body);
        add(Region.Kind.FUNCTION, name.replace("`", ""), declarationStart(keyword), keyword, body, code.partner(body));
    }

    private void property(String name, int keyword) {
        int body = body(keyword);
        if (body == Code.NONE) {
            return;
        }
        int first = body + 1;
        while (code.is(first, Word.ANNOTATION) || code.spells(first, "mutating") || code.spells(first, "nonmutating")) {
            first = code.next(code.is(first + 1, Word.OPEN_PAREN) ? first + 1 : first);
        }
        if (!ACCESSORS.contains(code.text(first))) {
            declare(name, keyword, body);
            return;
        }
        claimed.set(body);
        for (int i = first; i < code.partner(body); i = code.next(i)) {
            if (ACCESSORS.contains(code.text(i))) {
                function(name + "." + code.text(i), i);
            }
        }
    }

    private void type(int keyword) {
        int body = code.isName(keyword + 1) ? body(keyword) : Code.NONE;
        if (body != Code.NONE) {
            claimed.set(body);
            // Shifted by one, so that the top level has an index too.
            typeBodies.set(body + 1);
            int name = keyword + 1;
            while (code.is(name + 1, Word.DOT)) {
                name += 2;
            }
            addScope(code.text(keyword + 1, name), body);
        }
    }

    private void closure(int brace) {
        if (!claimed.get(brace)) {
            addLambda(brace, brace);
        }
    }
}
