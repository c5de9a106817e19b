package dev.canopy.internal.syntax;

/** Keeps {@code $#} and {@code a#b} from starting a comment in shell and Perl, and scans their heredocs. */
final class ShellLiterals extends Literals {
    @Override
    String triggers() {
        return "#<\\";
    }

    @Override
    boolean scan(Cursor cursor) {
        char c = cursor.peek(0);
        if (c == '<') {
            int name = cursor.at + (cursor.peek(2) == '-' || cursor.peek(2) == '~' ? 3 : 2);
            boolean opens = cursor.peek(1) == '<' && cursor.previous() != '<';
            return opens && !Character.isLowerCase(cursor.charAt(name)) && Strings.heredoc(cursor, name);
        }
        if (c == '#' && (cursor.previous() <= ' ' || cursor.previous() == ';')) {
            return false;
        }
        boolean escapesQuote = c == '\\' && (cursor.peek(1) == '"' || cursor.peek(1) == '\'');
        cursor.emit(cursor.at + (escapesQuote ? 2 : 1), TokenKind.PUNCTUATION, Vocabulary.OPERATOR);
        return true;
    }
}
