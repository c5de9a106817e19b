package dev.canopy.internal.site.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.Arrays;

/** A page in the making, as UTF-8. Source text is escaped and encoded in one pass, since it is most of a site. */
public final class HtmlBuffer extends Writer {
    /** The most bytes that one character becomes, which is what the entity of a quotation mark takes. */
    private static final int WIDEST = 6;

    private static final int STEP = 4096;

    private byte[] bytes = new byte[1 << 14];
    private int size;
    private char highSurrogate;

    /** Adds markup. */
    public HtmlBuffer raw(String markup) {
        write(markup, 0, markup.length());
        return this;
    }

    public HtmlBuffer number(long number) {
        return raw(Long.toString(number));
    }

    /** Adds text that is safe in an element and in an attribute with double quotes. */
    public HtmlBuffer text(String text) {
        return escape(text, 0, text.length(), true);
    }

    /** Adds part of a text that is safe in an element. */
    public HtmlBuffer text(String text, int from, int to) {
        return escape(text, from, to, false);
    }

    private HtmlBuffer escape(String text, int from, int to, boolean quotes) {
        for (int start = from; start < to; start += STEP) {
            int end = Math.min(to, start + STEP);
            reserve((end - start) * WIDEST);
            byte[] target = bytes;
            int at = size;
            for (int i = start; i < end; i++) {
                char c = text.charAt(i);
                if (c >= ' ' && c < 0x7F && c != '<' && c != '&' && c != '"') {
                    target[at++] = (byte) c;
                } else {
                    size = at;
                    putSpecial(c, quotes);
                    at = size;
                }
            }
            size = at;
        }
        return this;
    }

    private void putSpecial(char c, boolean quotes) {
        switch (c) {
            case '<' -> putAll("&lt;");
            case '&' -> putAll("&amp;");
            case '"' -> putAll(quotes ? "&quot;" : "\"");
            default -> put(visible(c));
        }
    }

    /** Control characters are shown by their pictures, such as ␀; the marks that reorder text by a stand-in. */
    private static char visible(char c) {
        if (c < ' ') {
            return c == '\t' || c == '\n' ? c : (char) ('\u2400' + c);
        }
        boolean reorders = (c >= '\u202A' && c <= '\u202E') || (c >= '\u2066' && c <= '\u2069');
        return reorders ? '\uFFFD' : c;
    }

    @Override
    public void write(String markup, int offset, int length) {
        reserve(length * 3 + 1);
        for (int i = offset; i < offset + length; i++) {
            put(markup.charAt(i));
        }
    }

    @Override
    public void write(char[] markup, int offset, int length) {
        reserve(length * 3 + 1);
        for (int i = offset; i < offset + length; i++) {
            put(markup[i]);
        }
    }

    private void putAll(String entity) {
        for (int i = 0; i < entity.length(); i++) {
            put(entity.charAt(i));
        }
    }

    private void put(char c) {
        if (c < 0x80) {
            bytes[size++] = (byte) c;
        } else {
            putWide(c);
        }
    }

    /** Half a surrogate pair is dropped, as UTF-8 has no bytes for it. */
    private void putWide(char c) {
        if (c < 0x800) {
            bytes[size++] = (byte) (0xC0 | c >> 6);
            putTail(c, 0);
        } else if (!Character.isSurrogate(c)) {
            bytes[size++] = (byte) (0xE0 | c >> 12);
            putTail(c, 6);
        } else if (Character.isLowSurrogate(c) && highSurrogate != 0) {
            int codePoint = Character.toCodePoint(highSurrogate, c);
            bytes[size++] = (byte) (0xF0 | codePoint >> 18);
            putTail(codePoint, 12);
        }
        highSurrogate = Character.isHighSurrogate(c) ? c : 0;
    }

    private void putTail(int codePoint, int highestShift) {
        for (int shift = highestShift; shift >= 0; shift -= 6) {
            bytes[size++] = (byte) (0x80 | (codePoint >> shift & 0x3F));
        }
    }

    /** Makes room for so many more bytes. */
    public void reserve(int more) {
        if (bytes.length - size < more) {
            bytes = Arrays.copyOf(bytes, Math.max(bytes.length + bytes.length / 2, size + more));
        }
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}

    @Override
    public String toString() {
        return new String(bytes, 0, size, UTF_8);
    }
}
