package dev.canopy.internal.site.listing;

import dev.canopy.internal.model.Span;
import dev.canopy.internal.site.html.HtmlBuffer;
import dev.canopy.internal.syntax.Language;
import dev.canopy.internal.syntax.Lexer;
import dev.canopy.internal.syntax.TokenKind;
import dev.canopy.internal.syntax.Tokens;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source text that writes any of its lines as highlighted HTML. */
final class Code {
    /** A line longer than this, as in a minified file, gets a box that scrolls. */
    private static final int LONG_LINE = 2000;

    private final String text;
    private final @Nullable Tokens tokens;

    /** Where each line starts, and after them where one more would. */
    private final int[] starts;

    /** No token before this one reaches the text that is still to be written. */
    private int token;

    Code(String path, String text) {
        this.text = text;
        this.tokens =
                Language.of(path).map(language -> Lexer.lex(language, text)).orElse(null);
        this.starts = lineStarts(text);
    }

    private static int[] lineStarts(String text) {
        int[] starts = new int[text.length() / 32 + 2];
        int count = 1;
        for (int start = 0; start < text.length(); count++) {
            int end = text.indexOf('\n', start);
            start = (end < 0 ? text.length() : end) + 1;
            starts = count < starts.length ? starts : Arrays.copyOf(starts, count * 2);
            starts[count] = start;
        }
        return Arrays.copyOf(starts, count);
    }

    int lineCount() {
        return starts.length - 1;
    }

    int length() {
        return text.length();
    }

    /** Whether the text has that line, and it reads so. */
    boolean has(int line, String expected) {
        return line >= 1
                && line <= lineCount()
                && text.substring(starts[line - 1], starts[line] - 1).equals(expected);
    }

    /** Lines must be written in rising order. The spans, in order too, are the parts of the line that never ran. */
    void write(HtmlBuffer out, int line, List<Span> missed) {
        int start = starts[line - 1];
        int end = starts[line] - 1;
        boolean boxed = end - start > LONG_LINE;
        if (boxed) {
            out.raw("<div class=long tabindex=0>");
        }
        int at = start;
        for (int i = 0; i < missed.size(); i++) {
            Span span = missed.get(i);
            int from = Math.max(at, offset(start, end, span.startColumn()));
            int to = span.endLine() > line ? end : offset(start, end, span.endColumn());
            // A span over all of a line that ran only places a branch, and a lone brace says nothing.
            if (hasCode(from, to) && (hasCode(start, from) || hasCode(to, end))) {
                highlight(out, at, from);
                highlight(out.raw("<mark>"), from, to);
                out.raw("</mark>");
                at = to;
            }
        }
        highlight(out, at, end);
        if (boxed) {
            out.raw("</div>");
        }
    }

    private int offset(int start, int end, int column) {
        int offset = start + Math.max(0, Math.min(column, end - start));
        return offset < end && Character.isLowSurrogate(text.charAt(offset)) ? offset + 1 : offset;
    }

    private boolean hasCode(int from, int to) {
        for (int i = from; i < to; i++) {
            if (" \t{}();,".indexOf(text.charAt(i)) < 0) {
                return true;
            }
        }
        return false;
    }

    private void highlight(HtmlBuffer out, int from, int to) {
        int written = from;
        for (; tokens != null && token < tokens.size() && tokens.start(token) < to; token++) {
            Tag tag = Tag.of(tokens.kind(token));
            int start = Math.max(from, tokens.start(token));
            int end = Math.min(to, tokens.end(token));
            if (tag != null && start < end) {
                out.text(text, written, start)
                        .raw(tag.open)
                        .text(text, start, end)
                        .raw(tag.close);
                written = end;
            }
            if (tokens.end(token) > to) {
                break;
            }
        }
        out.text(text, written, to);
    }

    /** The shortest elements there are, since a large site has millions of them. */
    private enum Tag {
        KEYWORD("b"),
        COMMENT("i"),
        STRING("q"),
        NUMBER("u"),
        ANNOTATION("em");

        final String open;
        final String close;

        Tag(String element) {
            open = "<" + element + ">";
            close = "</" + element + ">";
        }

        static @Nullable Tag of(TokenKind kind) {
            return switch (kind) {
                case KEYWORD -> KEYWORD;
                case COMMENT -> COMMENT;
                case STRING -> STRING;
                case NUMBER -> NUMBER;
                case ANNOTATION, DIRECTIVE, TAG -> ANNOTATION;
                default -> null;
            };
        }
    }
}
