package dev.canopy.internal.syntax;

import dev.canopy.internal.io.SourceText;

/** What stands before a body in Java, C#, C or C++: a type's head, a function's signature, or neither. */
final class Header {
    private static final WordSet TYPE_KEYWORDS = WordSet.of("class struct union enum interface record namespace");
    private static final WordSet SIGNATURE_ENDS = WordSet.of(": -> throws where extends implements");
    private static final WordSet NOT_IN_DECLARATION =
            WordSet.of("new return = => is case if else while for foreach switch catch do await throw");
    private static final WordSet PARAMETERS = WordSet.of("(");

    private final Code code;
    final int first;

    int typeKeyword = Code.NONE;
    int name = Code.NONE;
    int nameEnd = Code.NONE;

    /** The colon before a constructor's initializers. */
    int colon = Code.NONE;

    /** The last identifier before the base types, if there are any. */
    int lastName = Code.NONE;

    /** Whether it holds something that only a statement can. */
    boolean statement;

    private boolean macro;

    Header(Code code, int first, int end) {
        this.code = code;
        this.first = first;
        int i = first;
        while (i < end && !endsSignature(i)) {
            i = read(i);
        }
        while (i < end && !code.is(i, Word.COLON)) {
            i = code.next(i);
        }
        colon = i < end ? i : Code.NONE;
    }

    private boolean endsSignature(int i) {
        return SIGNATURE_ENDS.has(code.word(i))
                || (name != Code.NONE && code.spells(i, "requires"))
                || (typeKeyword != Code.NONE && code.spells(i, "permits"));
    }

    private int read(int i) {
        Word word = code.word(i);
        if (word == Word.OPERATOR_KEYWORD) {
            int parameters = code.find(code.is(i + 1, Word.OPEN_PAREN) ? i + 3 : i + 1, PARAMETERS);
            accept(i, parameters - 1, false);
            return code.next(parameters);
        }
        if (isTypeKeyword(i)) {
            typeKeyword = typeKeyword == Code.NONE || macro ? i : typeKeyword;
        } else if (code.isName(i)) {
            return readName(i);
        } else if (word == Word.OPEN_PAREN && code.is(code.next(i), Word.OPEN_PAREN)) {
            readBracketedName(i);
        } else if (word == Word.LESS) {
            return Math.max(i + 1, code.pastAngles(i));
        }
        statement |= NOT_IN_DECLARATION.has(word) && (word != Word.NEW || code.is(i + 2, Word.OPEN_PAREN));
        return code.next(i);
    }

    private boolean isTypeKeyword(int i) {
        Word word = code.word(i);
        return TYPE_KEYWORDS.has(word) && (word != Word.RECORD || code.isName(i + 1) || code.isKeyword(i + 1));
    }

    private int readName(int i) {
        int after = code.pastAngles(i + 1);
        if (!code.is(after, Word.OPEN_PAREN)) {
            lastName = code.spells(i, "final") ? lastName : i;
            return after;
        }
        if (code.is(code.next(after), Word.OPEN_PAREN) && !looksLikeMacro(i)) {
            return after;
        }
        boolean wraps = looksLikeMacro(i) && code.isName(after + 1) && code.is(after + 2, Word.OPEN_PAREN);
        if (wraps && code.next(after + 2) == code.partner(after) && name == Code.NONE) {
            accept(after + 1, after + 1, true);
        } else if (!code.is(after + 1, Word.OPEN_PAREN) || !code.text(i).startsWith("__")) {
            accept(i, i, looksLikeMacro(i));
        }
        return code.next(after);
    }

    /** As in {@code int (isalpha)(int c)} and {@code void (*signal(int number))(int)}. */
    private void readBracketedName(int paren) {
        int inner = code.is(paren + 1, Word.STAR) ? paren + 2 : paren + 1;
        if (code.isName(inner)) {
            accept(inner, inner, false);
        }
    }

    /** Of several names with brackets, the function's is the last that is not a macro's. */
    private void accept(int start, int end, boolean isMacro) {
        boolean trailing = name != Code.NONE
                && !macro
                && (isMacro
                        || (code.text(start).startsWith("__")
                                && code.is(start - 1, Word.CLOSE_PAREN)
                                && !code.startsLine(start)));
        if (!trailing) {
            name = start;
            nameEnd = end;
            macro = isMacro;
        }
    }

    private boolean looksLikeMacro(int i) {
        SourceText source = code.source();
        for (int at = code.start(i); at < code.end(i); at++) {
            if (Character.isLowerCase(source.charAt(at))) {
                return false;
            }
        }
        return code.end(i) - code.start(i) > 2;
    }

    static boolean startsStatement(Word word) {
        return NOT_IN_DECLARATION.has(word);
    }

    boolean namesMacro() {
        return macro;
    }

    /** Whether this heads a type, and not a C function that returns a {@code struct}. */
    boolean isType() {
        return typeKeyword != Code.NONE
                && (name == Code.NONE || name <= typeKeyword + 1 || macro || code.is(typeKeyword, Word.RECORD));
    }

    String typeName() {
        if (code.is(typeKeyword, Word.NAMESPACE)) {
            return "";
        }
        boolean hasParameters = name > lastName && name > typeKeyword;
        return hasParameters ? code.text(name) : code.text(lastName > typeKeyword ? lastName : Code.NONE);
    }
}
