package dev.canopy.internal.syntax.language;

import dev.canopy.internal.syntax.lex.Quote;
import dev.canopy.internal.syntax.lex.SourceCursor;
import dev.canopy.internal.syntax.lex.StringScanner;
import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.TokenKind;
import dev.canopy.internal.syntax.lex.Vocabulary;

/** Scans JSX elements, whose text may hold anything that would end a string or start a comment in code. */
final class Jsx {
    private static final Quote DOUBLE = Quote.raw("\"", "\"");
    private static final Quote SINGLE = Quote.raw("'", "'");

    private Jsx() {}

    /** Opens an element, if the {@code <} at the cursor starts one and not a list of type parameters. */
    static boolean open(SourceCursor cursor) {
        if (cursor.afterOperand() || cursor.last == Symbol.FUNCTION || cursor.last == Symbol.SAFE_DOT) {
            return false;
        }
        int end = nameEnd(cursor, cursor.at + 1);
        if (cursor.peek(1) != '>' && (!SourceCursor.isNameStart(cursor.peek(1)) || declaresTypes(cursor, end))) {
            return false;
        }
        openTag(cursor);
        return true;
    }

    private static boolean declaresTypes(SourceCursor cursor, int nameEnd) {
        char next = cursor.charAt(cursor.skip(' ', nameEnd));
        return next == ','
                || next == '='
                || next == ':'
                || cursor.text.startsWith(" extends ", nameEnd)
                || (cursor.text.startsWith(">(", nameEnd) && Character.isUpperCase(cursor.peek(1)));
    }

    private static int nameEnd(SourceCursor cursor, int from) {
        int end = cursor.nameEnd(from);
        while (".-:".indexOf(cursor.charAt(end)) >= 0 && SourceCursor.isNamePart(cursor.charAt(end + 1))) {
            end = cursor.nameEnd(end + 1);
        }
        return end;
    }

    /** An element counts as a bracketed expression, from its first {@code <} to its last {@code >}. */
    private static void openTag(SourceCursor cursor) {
        cursor.emit(nameEnd(cursor, cursor.at + 1), TokenKind.TAG, Vocabulary.OPEN_HOLE);
        cursor.enter(SourceCursor.Mode.TAG);
    }

    static void inTag(SourceCursor cursor) {
        char c = cursor.peek(0);
        if (c <= ' ') {
            cursor.at++;
        } else if (c == '{') {
            openHole(cursor);
        } else if (c == '"' || c == '\'') {
            StringScanner.open(cursor, c == '"' ? DOUBLE : SINGLE, cursor.at + 1);
        } else if (c == '/') {
            slash(cursor);
        } else if (c == '<' || c == '>') {
            angle(cursor, c);
        } else if (SourceCursor.isNamePart(c)) {
            cursor.emit(nameEnd(cursor, cursor.at), TokenKind.IDENTIFIER);
        } else {
            cursor.emit(cursor.at + 1, TokenKind.PUNCTUATION, Vocabulary.OPERATOR);
        }
    }

    private static void slash(SourceCursor cursor) {
        switch (cursor.peek(1)) {
            case '/' -> cursor.emit(cursor.lineEnd(cursor.at), TokenKind.COMMENT);
            case '*' -> cursor.emit(cursor.past("*/", cursor.at + 2), TokenKind.COMMENT);
            default -> close(cursor);
        }
    }

    /** Counts the brackets of type arguments, as in {@code <List<Item>>}, to find the one that ends the tag. */
    private static void angle(SourceCursor cursor, char c) {
        SourceCursor.Enclosure tag = cursor.enclosures.element();
        tag.depth += c == '<' ? 1 : -1;
        cursor.emit(cursor.at + 1, TokenKind.TAG);
        if (tag.depth < 0) {
            cursor.enclosures.pop();
            cursor.enter(SourceCursor.Mode.CHILDREN);
        }
    }

    static void inChildren(SourceCursor cursor) {
        char c = cursor.peek(0);
        if (c <= ' ') {
            cursor.at++;
        } else if (c == '{') {
            openHole(cursor);
        } else if (c != '<') {
            int end = cursor.at;
            while (end < cursor.length && "<{\n".indexOf(cursor.charAt(end)) < 0) {
                end++;
            }
            cursor.emit(end, TokenKind.TEXT);
        } else if (cursor.peek(1) == '/') {
            close(cursor);
        } else {
            openTag(cursor);
        }
    }

    private static void close(SourceCursor cursor) {
        cursor.enclosures.pop();
        cursor.emit(cursor.past(">", cursor.at), TokenKind.TAG, Vocabulary.CLOSE_HOLE);
    }

    private static void openHole(SourceCursor cursor) {
        cursor.emit(cursor.at + 1, TokenKind.PUNCTUATION, Vocabulary.OPEN_HOLE);
        cursor.enter(SourceCursor.Mode.HOLE);
    }
}
