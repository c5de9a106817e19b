package dev.canopy.internal.syntax.lex;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Scans strings, comments and heredocs. */
public final class StringScanner {
    private StringScanner() {}

    /** Scans a string that starts at the cursor and whose content starts at {@code content}. */
    public static void open(SourceCursor cursor, Quote quote, int content) {
        scan(cursor, quote, content, 0);
    }

    /** Goes on with the string that a hole interrupted. */
    static void resume(SourceCursor cursor) {
        SourceCursor.Enclosure enclosure = cursor.enclosures.pop();
        scan(cursor, Objects.requireNonNull(enclosure.quote), cursor.at, enclosure.depth);
    }

    private static void scan(SourceCursor cursor, Quote quote, int from, int startDepth) {
        char close = quote.close().charAt(0);
        char hole = quote.hole().isEmpty() ? close : quote.hole().charAt(0);
        char nests = nestingBracket(quote);
        int depth = startDepth;
        int i = from;
        while (i < cursor.length && (cursor.charAt(i) != '\n' || quote.multiline())) {
            char c = cursor.charAt(i);
            if (c != close && c != hole && c != '\\' && c != nests) {
                i++;
            } else if (isEscape(cursor, quote, i)) {
                i += 2;
            } else if (opensHole(cursor, quote, i)) {
                openHole(cursor, quote, i, depth);
                return;
            } else if (cursor.text.startsWith(quote.close(), i) && depth-- == 0) {
                i = closeEnd(cursor, quote, i);
                break;
            } else {
                depth += nestsDeeper(c, nests);
                i++;
            }
        }
        cursor.emit(i, quote.kind());
        cursor.last = quote.kind() == TokenKind.STRING ? Symbol.LITERAL : Symbol.NAME;
    }

    /** In Ruby's {@code %w(a (b))} the opening bracket nests. */
    private static char nestingBracket(Quote quote) {
        boolean paired = quote.open().length() == 1 && !quote.open().equals(quote.close());
        return paired ? quote.open().charAt(0) : '\\';
    }

    private static int nestsDeeper(char c, char nestingBracket) {
        return c == nestingBracket && c != '\\' ? 1 : 0;
    }

    private static boolean isEscape(SourceCursor cursor, Quote quote, int i) {
        char c = cursor.charAt(i);
        char next = cursor.charAt(i + 1);
        if (c == '\\') {
            // Neither \( in Swift nor \{ in a Python f-string hides a hole.
            return quote.escape() == Quote.EscapeRule.BACKSLASH
                    && !opensHole(cursor, quote, i)
                    && !(next == '{' && hasFormats(quote));
        }
        boolean escapesByDoubling = c == '{' ? hasFormats(quote) : quote.escape() == Quote.EscapeRule.DOUBLING;
        return escapesByDoubling && c == next;
    }

    private static boolean opensHole(SourceCursor cursor, Quote quote, int i) {
        return !quote.hole().isEmpty() && cursor.text.startsWith(quote.hole(), i);
    }

    private static void openHole(SourceCursor cursor, Quote quote, int start, int depth) {
        cursor.emit(start, TokenKind.STRING);
        // In PHP's {$name} the dollar sign belongs to the name.
        int length = quote.hole().endsWith("$") ? 1 : quote.hole().length();
        cursor.emit(start + length, TokenKind.PUNCTUATION, Vocabulary.OPEN_HOLE);
        cursor.enclosures.push(new SourceCursor.Enclosure(SourceCursor.Mode.STRING, quote, depth));
        cursor.enclosures.push(new SourceCursor.Enclosure(SourceCursor.Mode.HOLE, quote, 0));
    }

    /** A raw string may end in quotes of its own: the last three close it. */
    private static int closeEnd(SourceCursor cursor, Quote quote, int i) {
        boolean greedy =
                quote.escape() == Quote.EscapeRule.NONE && quote.close().equals("\"\"\"");
        return greedy ? cursor.skip('"', i) : i + quote.close().length();
    }

    /** Whether holes are written {@code {value:format}}, as in Python and C#. */
    static boolean hasFormats(@Nullable Quote quote) {
        return quote != null && quote.hole().equals("{");
    }

    /** Scans the format that ends a hole. It is text, in which # and quotes mean nothing. */
    static void format(SourceCursor cursor) {
        int depth = 0;
        int i = cursor.at + 1;
        for (; i < cursor.length && cursor.charAt(i) != '\n'; i++) {
            if (cursor.charAt(i) == '{') {
                depth++;
            } else if (cursor.charAt(i) == '}' && depth-- == 0) {
                break;
            }
        }
        cursor.emit(i, TokenKind.STRING);
    }

    static void comment(SourceCursor cursor, Quote quote, boolean nests) {
        int content = cursor.at + quote.open().length();
        int end;
        if (!quote.multiline()) {
            end = cursor.lineEnd(content);
        } else {
            end = nests ? nestedEnd(cursor, quote, content) : cursor.past(quote.close(), content);
        }
        cursor.emit(end, TokenKind.COMMENT);
    }

    private static int nestedEnd(SourceCursor cursor, Quote quote, int content) {
        char open = quote.open().charAt(0);
        char close = quote.close().charAt(0);
        int depth = 1;
        int i = content;
        while (i < cursor.length && depth > 0) {
            if (cursor.charAt(i) == close && cursor.text.startsWith(quote.close(), i)) {
                depth--;
                i += quote.close().length();
            } else if (cursor.charAt(i) == open && cursor.text.startsWith(quote.open(), i)) {
                depth++;
                i += quote.open().length();
            } else {
                i++;
            }
        }
        return i;
    }

    /** Scans a heredoc's name, quoted or not, at {@code from}, and notes that its body is due. */
    public static boolean heredoc(SourceCursor cursor, int from) {
        char mark = cursor.charAt(from);
        boolean quoted = mark == '"' || mark == '\'' || mark == '`';
        int start = quoted ? from + 1 : from;
        int end = cursor.nameEnd(start);
        while (quoted && end < cursor.length && cursor.charAt(end) != mark && cursor.charAt(end) != '\n') {
            end++;
        }
        boolean named = quoted ? cursor.charAt(end) == mark : SourceCursor.isNameStart(mark) && mark != '$';
        if (end == start || !named) {
            return false;
        }
        cursor.heredocs.add(cursor.text.substring(start, end));
        cursor.emit(quoted ? end + 1 : end, TokenKind.STRING);
        return true;
    }

    /** Scans the bodies of the heredocs that the last line opened. */
    static void heredocBodies(SourceCursor cursor) {
        int end = cursor.at;
        int line = cursor.at;
        while (!cursor.heredocs.isEmpty() && line < cursor.length) {
            int first = line;
            while (cursor.charAt(first) == ' ' || cursor.charAt(first) == '\t') {
                first++;
            }
            end = cursor.lineEnd(first);
            line = end + 1;
            if (closesHeredoc(cursor, cursor.heredocs.element(), first)) {
                end = first + cursor.heredocs.remove().length();
            }
        }
        cursor.heredocs.clear();
        cursor.emit(end, TokenKind.STRING);
    }

    /** PHP lets the statement go on after the closing name. */
    private static boolean closesHeredoc(SourceCursor cursor, String name, int first) {
        return cursor.text.startsWith(name, first) && "\n\0;,)]".indexOf(cursor.charAt(first + name.length())) >= 0;
    }
}
