package dev.canopy.internal.syntax;

/** Ruby's symbols, heredocs, regular expressions and percent literals, which only context tells from operators. */
final class RubyLiterals extends Literals {
    private static final Quote REGEX = Quote.block("/").interpolating("#{");
    private static final String OPENERS = "([{<";
    private static final String CLOSERS = ")]}>";

    @Override
    String triggers() {
        return ":/%<?=_@$`";
    }

    @Override
    boolean scan(Cursor cursor) {
        return switch (cursor.peek(0)) {
            case ':' -> symbol(cursor);
            case '/' -> regex(cursor);
            case '%' -> percent(cursor);
            case '<' -> heredoc(cursor);
            case '?' -> character(cursor);
            case '=', '_' -> document(cursor);
            case '`' -> namesMethod(cursor) && name(cursor, cursor.at + 1);
            default -> variable(cursor);
        };
    }

    private static boolean name(Cursor cursor, int end) {
        cursor.emit(end, TokenKind.IDENTIFIER);
        return true;
    }

    /** Globals include {@code $'} and {@code $"}. */
    private static boolean variable(Cursor cursor) {
        int end = cursor.nameEnd(cursor.skip('@', cursor.at));
        boolean punctuated = cursor.peek(0) == '$' && end == cursor.at + 1 && cursor.peek(1) > ' ';
        return name(cursor, punctuated ? end + 1 : end);
    }

    private static boolean namesMethod(Cursor cursor) {
        return cursor.last == Word.DEF || cursor.last == Word.DOT;
    }

    /** Whether a value is due: after an operator, on a new line, or as in {@code puts /x/} but not {@code a / x}. */
    private static boolean valueIsDue(Cursor cursor, char next) {
        if (namesMethod(cursor)) {
            return false;
        }
        boolean argument = cursor.last == Word.NAME && cursor.previous() == ' ' && next > ' ' && next != '=';
        return !cursor.afterOperand() || argument || cursor.atLineStart();
    }

    private boolean symbol(Cursor cursor) {
        char next = cursor.peek(1);
        if (Cursor.isNamePart(cursor.previous()) || cursor.previous() == '"' || cursor.previous() == '\'') {
            return false;
        }
        int end = cursor.at + 1;
        if (Cursor.isNameStart(next)) {
            end = wordEnd(cursor, cursor.nameEnd(end));
        } else {
            while ("+-*/%<>=!~^&|`".indexOf(cursor.charAt(end)) >= 0) {
                end++;
            }
        }
        if (end == cursor.at + 1) {
            return false;
        }
        cursor.emit(end, TokenKind.STRING);
        return true;
    }

    private static boolean regex(Cursor cursor) {
        if (!valueIsDue(cursor, cursor.peek(1))) {
            return false;
        }
        Strings.open(cursor, REGEX, cursor.at + 1);
        return true;
    }

    private static boolean percent(Cursor cursor) {
        boolean typed = "qQwWiIrsx".indexOf(cursor.peek(1)) >= 0;
        int length = typed ? 2 : 1;
        char open = cursor.peek(length);
        if (open <= ' ' || Character.isLetterOrDigit(open) || !valueIsDue(cursor, cursor.peek(1))) {
            return false;
        }
        char close = OPENERS.indexOf(open) < 0 ? open : CLOSERS.charAt(OPENERS.indexOf(open));
        String hole = "qwis".indexOf(cursor.peek(1)) < 0 && open != '#' ? "#{" : "";
        Quote quote = new Quote(
                String.valueOf(open), String.valueOf(close), Quote.Escape.BACKSLASH, true, hole, TokenKind.STRING);
        Strings.open(cursor, quote, cursor.at + length + 1);
        return true;
    }

    private static boolean heredoc(Cursor cursor) {
        if (cursor.peek(1) != '<' || cursor.last == Word.CLASS) {
            return false;
        }
        char next = cursor.peek(2);
        boolean indented = next == '~' || next == '-';
        boolean likely = indented || (!Character.isLowerCase(next) && valueIsDue(cursor, next));
        return likely && Strings.heredoc(cursor, cursor.at + (indented ? 3 : 2));
    }

    private static boolean character(Cursor cursor) {
        int length = cursor.peek(1) == '\\' ? 3 : 2;
        if (cursor.peek(1) <= ' ' || Cursor.isNamePart(cursor.peek(length)) || !valueIsDue(cursor, cursor.peek(1))) {
            return false;
        }
        cursor.emit(cursor.at + length, TokenKind.STRING);
        return true;
    }

    private static boolean document(Cursor cursor) {
        if (cursor.previous() != '\n') {
            return false;
        }
        if (cursor.sees("=begin")) {
            cursor.emit(cursor.lineEnd(cursor.past("\n=end", cursor.at)), TokenKind.COMMENT);
            return true;
        }
        if (cursor.sees("__END__\n")) {
            cursor.emit(cursor.length, TokenKind.COMMENT);
            return true;
        }
        return false;
    }

    @Override
    int wordEnd(Cursor cursor, int end) {
        char c = cursor.charAt(end);
        boolean compares = cursor.charAt(end + 1) == '=' && cursor.charAt(end + 2) != '>';
        return (c == '?' || c == '!') && !compares ? end + 1 : end;
    }

    /** A keyword may name a method or label an argument. */
    @Override
    boolean isPlainName(Cursor cursor, int end) {
        boolean label = cursor.charAt(end) == ':' && cursor.charAt(end + 1) != ':';
        return label || namesMethod(cursor) || cursor.last == Word.SAFE_DOT || cursor.last == Word.SCOPE;
    }
}
