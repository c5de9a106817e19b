package dev.canopy.internal.syntax;

import java.util.Set;

/** C#: properties, expression bodies, local functions and switch expressions. */
final class CSharpGrammar extends MemberGrammar {
    private static final WordSet DECISIONS =
            WordSet.of("if for foreach while case catch ? && || ?? ??= ?.", Word.DECISION);
    private static final WordSet AFTER_CONDITION = WordSet.of(": ; , = { =>");
    private static final WordSet RETURN_TYPE_ENDS = WordSet.of("> ] ) void object *", Word.NAME, Word.OTHER_KEYWORD);
    private static final Set<String> ACCESSORS = Set.of("get", "set", "init", "add", "remove");

    CSharpGrammar(Code code) {
        super(code);
    }

    @Override
    WordSet decisions() {
        return DECISIONS;
    }

    @Override
    void inspect(int i, Word word) {
        if (word == Word.QUESTION && !code.spaceBefore(i) && !code.is(code.find(i, AFTER_CONDITION), Word.COLON)) {
            boolean indexes = code.is(i + 1, Word.OPEN_SQUARE) && code.partner(i + 1) > i + 2;
            code.reread(i, indexes ? Word.SAFE_DOT : Word.NAME);
        } else if (word == Word.CASE && code.is(i - 1, Word.GOTO)) {
            code.reread(i, Word.NAME);
        } else if (word == Word.FAT_ARROW) {
            arrow(i);
        } else if (word == Word.DELEGATE) {
            int body = code.is(i + 1, Word.OPEN_PAREN) ? code.next(i + 1) : i + 1;
            if (code.is(body, Word.OPEN_BRACE)) {
                addLambda(i, body);
            }
        }
    }

    private void arrow(int i) {
        int parent = code.parent(i);
        if (code.is(parent, Word.OPEN_BRACE) && code.is(parent - 1, Word.SWITCH)) {
            code.reread(i, code.is(i - 1, Word.UNDERSCORE) ? Word.OPERATOR : Word.DECISION);
        } else if (!localFunction(i)) {
            arrowLambda(i);
        }
    }

    @Override
    void localBlock(int brace) {
        localFunction(brace);
    }

    private boolean localFunction(int body) {
        boolean afterSignature = code.is(body - 1, Word.CLOSE_PAREN) || code.is(body - 4, Word.WHERE);
        if (!afterSignature || code.is(code.parent(body), Word.OPEN_PAREN)) {
            return false;
        }
        Header header = new Header(code, statementStart(body), body);
        boolean found =
                !header.statement && header.name > header.first && RETURN_TYPE_ENDS.has(code.word(header.name - 1));
        if (found) {
            addFunction(functionName(header), header.first, header.name, body, body);
        }
        return found;
    }

    @Override
    void bareMember(Header header, int body) {
        boolean indexer = code.is(body - 1, Word.CLOSE_SQUARE);
        int name = indexer ? code.previous(body - 1) : body - 1;
        if (name < header.first || !(indexer || code.isName(name))) {
            return;
        }
        String text = indexer ? "this[]" : code.text(name);
        if (code.is(body, Word.FAT_ARROW) || ACCESSORS.contains(text)) {
            addFunction(text, header.first, name, body, body);
        } else {
            addType(text, body);
        }
    }
}
