package dev.canopy.internal.syntax;

/** Swift's {@code #"raw strings"#}, {@code #/regular expressions/#} and compiler conditions. */
final class SwiftLiterals extends Literals {
    @Override
    String triggers() {
        return "#";
    }

    @Override
    boolean scan(Cursor cursor) {
        if (cursor.sees("#if") || cursor.sees("#else") || cursor.sees("#endif")) {
            return Preprocessor.scan(cursor);
        }
        int quote = cursor.skip('#', cursor.at);
        char mark = cursor.charAt(quote);
        if (mark != '"' && mark != '/') {
            cursor.emit(cursor.nameEnd(quote), TokenKind.IDENTIFIER);
            return true;
        }
        String marks = cursor.text.startsWith("\"\"\"\n", quote) ? "\"\"\"" : String.valueOf(mark);
        String close = marks + cursor.text.substring(cursor.at, quote);
        cursor.emit(cursor.past(close, quote + marks.length()), TokenKind.STRING);
        return true;
    }

    /** Any keyword may label an argument, as in {@code index(for: key)}. */
    @Override
    boolean isPlainName(Cursor cursor, int end) {
        boolean startsArgument = cursor.last == Word.OPEN_PAREN || cursor.last == Word.COMMA;
        boolean label = cursor.charAt(end) == ':' || cursor.charAt(cursor.nameEnd(cursor.skip(' ', end))) == ':';
        return (startsArgument && label) || super.isPlainName(cursor, end);
    }
}
