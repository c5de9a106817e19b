package dev.canopy.internal.syntax;

/** The languages in which no keyword marks a function: it is a member with brackets and a body. */
abstract class MemberGrammar extends Grammar {
    private static final WordSet STATEMENT_BOUNDS = WordSet.of("; { } ( [ ,", Word.EDGE);
    static final WordSet SEMICOLON = WordSet.of(";");

    /** The braces that hold members, as opposed to statements. */
    private final boolean[] holdsMembers;

    /** The braces and arrows that are already understood. */
    private final boolean[] claimed;

    MemberGrammar(Code code) {
        super(code);
        holdsMembers = new boolean[code.size()];
        claimed = new boolean[code.size()];
    }

    @Override
    final void parse() {
        members(0);
        for (int i = 0; i < code.size(); i++) {
            Word word = code.word(i);
            if (word == Word.OPEN_BRACE && !claimed[i]) {
                localBlock(i);
            } else if (word != Word.NAME && !claimed[i]) {
                inspect(i, word);
            }
            if (word == Word.OPEN_BRACE && holdsMembers[i]) {
                members(firstMember(i));
            }
        }
    }

    /** Looks at a token that is not a name or an opening brace. */
    abstract void inspect(int i, Word word);

    /** Looks at a brace that is not the body of a member. */
    abstract void localBlock(int brace);

    /** Looks at a member with a body but neither parameters nor a type's keyword. */
    abstract void bareMember(Header header, int body);

    int firstMember(int brace) {
        return brace + 1;
    }

    /** Whether a colon or brace among members ends what stands before it. */
    boolean endsMember(int start, int i) {
        return code.is(i, Word.OPEN_BRACE);
    }

    private void members(int from) {
        int start = from;
        int i = from;
        while (i < code.size() && !code.word(i).closes()) {
            Word word = code.word(i);
            boolean ends = word == Word.SEMICOLON;
            if (word == Word.TEMPLATE) {
                i = code.pastAngles(i + 1) - 1;
            } else if ((word == Word.ASSIGN || word == Word.FAT_ARROW) && !code.is(i - 1, Word.OPERATOR_KEYWORD)) {
                i = valueMember(start, i);
                ends = true;
            } else if ((word == Word.OPEN_BRACE || word == Word.COLON) && endsMember(start, i)) {
                member(start, i);
                ends = true;
            }
            i = code.next(i);
            start = ends ? i : start;
        }
    }

    /** Returns the member's last token. */
    private int valueMember(int start, int sign) {
        int end = code.find(sign, SEMICOLON);
        if (code.is(sign, Word.FAT_ARROW)) {
            member(start, sign);
        }
        return code.is(end, Word.SEMICOLON) ? end : Math.max(sign, code.previous(end - 1) + 1);
    }

    private void member(int start, int body) {
        if (code.is(body, Word.COLON)) {
            return;
        }
        Header header = header(start, body);
        if (header.isType() && code.is(body, Word.OPEN_BRACE)) {
            addType(header.typeName(), body);
        } else if (header.statement) {
            return;
        } else if (header.name != Code.NONE) {
            addFunction(
                    functionName(header),
                    header.first,
                    header.name,
                    header.colon == Code.NONE ? body : header.colon,
                    body);
        } else {
            bareMember(header, body);
        }
    }

    Header header(int start, int body) {
        return new Header(code, start, body);
    }

    String functionName(Header header) {
        String name = code.text(header.name, header.nameEnd);
        return code.is(header.name - 1, Word.TILDE) ? "~" + name : name;
    }

    final void addType(String name, int brace) {
        claimed[brace] = true;
        holdsMembers[brace] = true;
        addScope(name, brace);
    }

    /** @param body a brace, or the arrow before an expression */
    final void addFunction(String name, int first, int anchor, int countFrom, int body) {
        claimed[body] = true;
        int last = code.is(body, Word.OPEN_BRACE)
                ? code.partner(body)
                : Math.min(code.find(body, SEMICOLON), code.size() - 1);
        // In C++ a whole body may be a try block.
        while (code.is(last + 1, Word.CATCH) && code.is(code.next(last + 2), Word.OPEN_BRACE)) {
            last = code.partner(code.next(last + 2));
        }
        add(Region.Kind.FUNCTION, name, first, anchor, countFrom, last);
    }

    /** The first token of the statement or argument that ends before this token. */
    final int statementStart(int end) {
        int i = end - 1;
        int angles = 0;
        while (!STATEMENT_BOUNDS.has(code.word(i)) || (angles > 0 && code.is(i, Word.COMMA))) {
            angles += code.is(i, Word.GREATER) ? 1 : 0;
            angles -= code.is(i, Word.LESS) ? 1 : 0;
            i = code.previous(i);
        }
        return i + 1;
    }

    /** Records the type that this brace opens inside a function, if it opens one. */
    final boolean localType(int brace) {
        int start = statementStart(brace);
        if (code.isKeyword(start) && Header.startsStatement(code.word(start))) {
            return false;
        }
        Header header = new Header(code, start, brace);
        boolean found = header.isType() && !header.statement;
        if (found) {
            addType(header.typeName(), brace);
        }
        return found;
    }

    /** Records the lambda whose arrow this is. */
    final void arrowLambda(int arrow) {
        addLambda(Math.max(0, code.previous(arrow - 1) + 1), Math.min(arrow + 1, code.size() - 1));
    }
}
