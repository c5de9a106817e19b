package dev.canopy.internal.syntax;

import java.util.BitSet;

/** JavaScript and TypeScript, counted as ESLint does: every function stands alone. */
final class ScriptGrammar extends Grammar {
    private static final WordSet DECISIONS =
            WordSet.of("if for while case catch ? && || ?? &&= ||= ??= ?.", Word.DECISION);
    private static final WordSet DECLARES = WordSet.of("let const var");
    private static final WordSet STATEMENTS = WordSet.of("if for while switch function");
    private static final WordSet BODY = WordSet.of("{ ; :");
    private static final WordSet BEFORE_OBJECT = WordSet.of("( [ , = ? || && ?? return ... default");
    private static final WordSet MODIFIERS = WordSet.of("async static get set * public private protected");
    private static final WordSet BEFORE_PATTERN = WordSet.of("( [ , : ...");

    private final boolean typed;
    private final BitSet classBodies = new BitSet();

    ScriptGrammar(Code code, boolean typed) {
        super(code);
        this.typed = typed;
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
    boolean runsTopLevel() {
        return true;
    }

    @Override
    boolean countsParameters() {
        return true;
    }

    @Override
    boolean continuesLine(int i) {
        return super.continuesLine(i) && !(code.is(i, Word.STAR) && inClass(i));
    }

    @Override
    boolean startsStatement(int i) {
        boolean member = inClass(i) || holdsProperties(code.parent(i));
        return !member && !code.is(i, Word.IMPORT) && super.startsStatement(i);
    }

    @Override
    void parse() {
        if (typed) {
            TypeEraser.erase(code);
        }
        for (int i = 0; i < code.size(); i++) {
            if (code.isKeyword(i) && namesMember(i)) {
                code.reread(i, Word.NAME);
            }
            switch (code.word(i)) {
                case FUNCTION -> function(i);
                case FAT_ARROW -> arrow(i);
                case CLASS -> type(i);
                case OPEN_PAREN -> method(i);
                case ASSIGN -> assignment(i);
                case OF, IN -> pattern(i - 1);
                case STATIC -> staticBlock(i);
                default -> {}
            }
        }
    }

    private boolean inClass(int i) {
        return code.parent(i) != Code.NONE && classBodies.get(code.parent(i));
    }

    private boolean holdsProperties(int brace) {
        return code.is(brace, Word.OPEN_BRACE) && BEFORE_OBJECT.has(code.word(brace - 1));
    }

    /** A keyword may name a property or a method, as in {@code {if: 1, catch() {}}}. */
    private boolean namesMember(int i) {
        boolean listed = code.is(i - 1, Word.COMMA) || code.is(i - 1, Word.OPEN_BRACE);
        if (code.is(i + 1, Word.COLON)) {
            return listed && !code.is(i, Word.DEFAULT);
        }
        if (!code.is(i + 1, Word.OPEN_PAREN) || !code.is(code.next(i + 1), Word.OPEN_BRACE)) {
            return false;
        }
        return inClass(i)
                ? !code.is(i - 1, Word.ASSIGN) && !code.is(i, Word.FUNCTION)
                : listed
                        && (holdsProperties(code.parent(i))
                                || !(STATEMENTS.has(code.word(i)) || code.spells(i, "with")));
    }

    private void function(int keyword) {
        int name = code.is(keyword + 1, Word.STAR) ? keyword + 2 : keyword + 1;
        int parameters = code.is(name, Word.OPEN_PAREN) ? name : name + 1;
        int body = code.is(parameters, Word.OPEN_PAREN) ? code.next(parameters) : Code.NONE;
        if (code.is(body, Word.OPEN_BRACE)) {
            int first = code.is(keyword - 1, Word.ASYNC) ? keyword - 1 : keyword;
            defaults(parameters);
            add(
                    Region.Kind.FUNCTION,
                    parameters == name ? "" : code.text(name),
                    first,
                    first,
                    body,
                    code.partner(body));
        }
    }

    private void arrow(int arrow) {
        int parameters = code.previous(arrow - 1) + 1;
        int first = code.is(parameters - 1, Word.ASYNC) ? parameters - 1 : parameters;
        defaults(parameters);
        add(
                Region.Kind.FUNCTION,
                "",
                first,
                first,
                code.is(arrow + 1, Word.OPEN_BRACE) ? arrow + 1 : arrow,
                bodyEnd(arrow + 1));
    }

    private void method(int parameters) {
        int body = code.next(parameters);
        if (!code.is(body, Word.OPEN_BRACE) || !code.is(code.parent(parameters), Word.OPEN_BRACE)) {
            return;
        }
        int name = code.previous(parameters - 1) + 1;
        boolean named = code.isName(name)
                || code.is(name, Word.NAME)
                || code.is(name, Word.LITERAL)
                || code.is(name, Word.OPEN_SQUARE);
        int first = name;
        while (MODIFIERS.has(code.word(first - 1)) && !code.startsLine(first)) {
            first--;
        }
        boolean listed = code.is(first - 1, Word.COMMA) || code.is(first - 1, Word.OPEN_BRACE);
        if (named
                && (listed
                        || (inClass(name)
                                && !code.is(first - 1, Word.FUNCTION)
                                && !code.is(first - 1, Word.EXTENDS)))) {
            defaults(parameters);
            add(
                    Region.Kind.FUNCTION,
                    Names.unquoted(code.text(name, parameters - 1)),
                    declarationStart(first),
                    name,
                    body,
                    code.partner(body));
        }
    }

    private void staticBlock(int keyword) {
        if (code.is(keyword + 1, Word.OPEN_BRACE) && inClass(keyword)) {
            add(Region.Kind.FUNCTION, "static initializer", keyword, keyword, keyword + 1, code.partner(keyword + 1));
        }
    }

    private void type(int keyword) {
        int body = code.find(keyword, BODY);
        if (code.is(body, Word.OPEN_BRACE)) {
            classBodies.set(body);
            int name = code.isName(keyword + 1) || !code.is(keyword - 1, Word.ASSIGN) ? keyword + 1 : keyword - 2;
            addScope(code.isName(name) ? code.text(name) : "", body);
        }
    }

    private void assignment(int sign) {
        if (!inClass(sign)) {
            pattern(sign - 1);
        } else if (!startsFunction(sign + 1) && !code.is(sign - 2, Word.FAT_ARROW) && !code.is(sign - 2, Word.DOT)) {
            add(
                    Region.Kind.INITIALIZER,
                    Names.unquoted(code.text(code.previous(sign - 1) + 1, sign - 1)),
                    sign,
                    sign,
                    sign,
                    expressionEnd(sign + 1));
        }
    }

    private boolean startsFunction(int first) {
        int i = code.is(first, Word.ASYNC) ? first + 1 : first;
        return code.is(i, Word.FUNCTION) || code.is(code.next(i), Word.FAT_ARROW);
    }

    /** Looks for default values in the destructuring pattern that ends here, if one does. */
    private void pattern(int last) {
        if (code.is(last, Word.CLOSE_BRACE) || code.is(last, Word.CLOSE_SQUARE)) {
            int before = code.previous(last);
            if (DECLARES.has(code.word(before)) || !endsOperand(before)) {
                defaults(before + 1);
            }
        }
    }

    /** Marks the default values in a parameter list or pattern, and in the patterns within it. */
    private void defaults(int open) {
        int end = code.word(open).opens() ? code.partner(open) : open;
        int i = open + 1;
        while (i < end) {
            if (code.is(i, Word.ASSIGN)) {
                code.reread(i, Word.DECISION);
                i = Math.max(i, expressionEnd(i + 1)) + 1;
            } else {
                i = code.word(i).opens() && BEFORE_PATTERN.has(code.word(i - 1)) ? i + 1 : code.next(i);
            }
        }
    }
}
