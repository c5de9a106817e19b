package dev.canopy.internal.syntax;

/** Regular expressions, private names and JSX of JavaScript and TypeScript, and the markup of a component file. */
final class ScriptLiterals extends Literals {
    enum Markup {
        NONE,
        JSX,
        /** A Vue, Svelte or Astro file: only what stands in {@code <script>} is code. */
        AROUND_SCRIPTS
    }

    private final Markup markup;

    ScriptLiterals(Markup markup) {
        this.markup = markup;
    }

    @Override
    String triggers() {
        return "/<#";
    }

    @Override
    void begin(Cursor cursor) {
        if (markup == Markup.AROUND_SCRIPTS) {
            skipToScript(cursor);
        } else {
            super.begin(cursor);
        }
    }

    private static void skipToScript(Cursor cursor) {
        cursor.emit(cursor.past(">", cursor.past("<script", cursor.at)), TokenKind.TEXT);
        cursor.last = Word.SEMICOLON;
    }

    @Override
    boolean scan(Cursor cursor) {
        if (cursor.peek(0) == '/') {
            return regex(cursor);
        }
        if (cursor.peek(0) == '#') {
            cursor.emit(cursor.nameEnd(cursor.at + 1), TokenKind.IDENTIFIER);
            return true;
        }
        if (markup == Markup.AROUND_SCRIPTS && cursor.sees("</script")) {
            skipToScript(cursor);
            return true;
        }
        return markup == Markup.JSX && Jsx.open(cursor);
    }

    private static boolean regex(Cursor cursor) {
        if (cursor.peek(1) == '/' || cursor.peek(1) == '*' || cursor.at < cursor.noRegexBefore || divides(cursor)) {
            return false;
        }
        boolean inClass = false;
        int i = cursor.at + 1;
        for (; i < cursor.length && cursor.charAt(i) != '\n'; i++) {
            char c = cursor.charAt(i);
            if (c == '\\') {
                i++;
            } else if (c == '[' || c == ']') {
                inClass = c == '[';
            } else if (c == '/' && !inClass) {
                cursor.emit(cursor.nameEnd(i + 1), TokenKind.STRING);
                return true;
            }
        }
        cursor.noRegexBefore = i;
        return false;
    }

    /** After a bracket only spacing tells {@code (a) / b} from {@code if (a) /b/.test(c)}. */
    private static boolean divides(Cursor cursor) {
        if (cursor.last == Word.CLOSE_PAREN || cursor.last == Word.CLOSE_BRACE) {
            return cursor.previous() > ' ' || cursor.peek(1) == ' ' || cursor.peek(1) == '=';
        }
        // TypeScript's value! / 2
        return cursor.afterOperand() || (cursor.last == Word.BANG && cursor.peek(1) == ' ');
    }
}
