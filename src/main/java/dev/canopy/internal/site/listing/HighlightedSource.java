package dev.canopy.internal.site.listing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.model.Span;
import dev.canopy.internal.site.html.HtmlBuffer;
import dev.canopy.internal.syntax.lex.Highlights;
import dev.canopy.internal.syntax.lex.TokenKind;
import java.util.Arrays;

/** A source text that writes any of its lines as highlighted HTML. */
final class HighlightedSource {
    /** A line longer than this, as in a minified file, gets a box that scrolls. */
    private static final int LONG_LINE = 2000;

    private final SourceText text;
    private final Highlights highlights;

    /** No stretch before this one reaches the text that is still to be written. */
    private int stretch;

    /** What is left of the line needs no escaping before this offset. */
    private int plainUntil;

    HighlightedSource(SourceText text, Highlights highlights) {
        this.text = text;

        this.highlights = highlights;
    }

    int lineCount() {
        return highlights.lineCount();
    }

    int length() {
        return text.length();
    }

    /** Whether the text has that line, and it reads so. */
    boolean has(int line, String expected) {
        return line >= 1
                && line <= lineCount()
                && text.substring(highlights.lineStart(line), highlights.lineStart(line + 1) - 1)
                        .equals(expected);
    }

    /** Lines must be written in rising order. The spans, in order too, are the parts of the line that never ran. */
    void write(HtmlBuffer out, int line, Span[] missed) {
        int start = highlights.lineStart(line);
        int end = highlights.lineStart(line + 1) - 1;
        plainUntil = -1;
        boolean boxed = end - start > LONG_LINE;
        if (boxed) {
            out.raw("<div class=long tabindex=0>");
        }
        int at = start;
        for (Span span : missed) {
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
        for (; stretch < highlights.size() && highlights.start(stretch) < to; stretch++) {
            int start = Math.max(from, highlights.start(stretch));
            int end = Math.min(to, highlights.end(stretch));
            if (start < end) {
                HighlightTag tag = HighlightTag.BY_KIND[highlights.kind(stretch).ordinal()];
                escape(out, written, start);
                escape(out.raw(tag.open), start, end);
                out.raw(tag.close);
                written = end;
            }
            if (highlights.end(stretch) > to) {
                break;
            }
        }
        escape(out, written, to);
    }

    private void escape(HtmlBuffer out, int from, int to) {
        int at = from;
        while (at < to) {
            if (plainUntil < at) {
                plainUntil = text.nextSpecial('<', '&', at);
            }
            int end = Math.min(plainUntil, to);
            out.raw(text.bytes(), at, end);
            if (end < to) {
                out.text(text.charAt(end));
            }
            at = end + 1;
        }
    }

    /** The shortest elements there are, since a large site has millions of them. */
    @SuppressWarnings("ImmutableEnumChecker") // The arrays are only ever copied from.
    private enum HighlightTag {
        KEYWORD("b"),
        COMMENT("i"),
        STRING("q"),
        NUMBER("u"),
        ANNOTATION("em");

        static final HighlightTag[] BY_KIND =
                Arrays.stream(TokenKind.values()).map(HighlightTag::of).toArray(HighlightTag[]::new);

        final byte[] open;
        final byte[] close;

        HighlightTag(String element) {
            open = ("<" + element + ">").getBytes(UTF_8);
            close = ("</" + element + ">").getBytes(UTF_8);
        }

        static HighlightTag of(TokenKind kind) {
            return switch (kind) {
                case KEYWORD -> KEYWORD;
                case COMMENT -> COMMENT;
                case STRING -> STRING;
                case NUMBER -> NUMBER;
                default -> ANNOTATION;
            };
        }
    }
}
