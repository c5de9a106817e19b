package dev.canopy.internal.site.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.Arrays;

/** A page in the making, as UTF-8. */
public final class HtmlBuffer extends Writer {
    /** The most bytes that one character becomes, which is what the entity of a quotation mark takes. */
    private static final int WIDEST = 6;

    private byte[] bytes = new byte[1 << 14];
    private int size;
    private char highSurrogate;

    /** Adds markup. */
    public HtmlBuffer raw(String markup) {
        write(markup, 0, markup.length());
        return this;
    }

    /** Adds markup that is written so often that it was encoded beforehand. */
    public HtmlBuffer raw(byte[] markup) {
        return raw(markup, 0, markup.length);
    }

    /** Adds a part of encoded markup. */
    public HtmlBuffer raw(byte[] markup, int from, int to) {
        reserve(to - from);
        System.arraycopy(markup, from, bytes, size, to - from);
        size += to - from;
        return this;
    }

    /** Adds one ASCII character of markup. */
    public HtmlBuffer raw(char markup) {
        reserve(1);
        bytes[size++] = (byte) markup;
        return this;
    }

    /** Adds a number that is not negative. */
    public HtmlBuffer number(int number) {
        int digits = 1;
        for (long bound = 10; bound <= number; bound *= 10) {
            digits++;
        }
        reserve(digits);
        size += digits;
        int rest = number;
        for (int at = size - 1; at >= size - digits; at--) {
            // Divides by ten. The quick compiler would use the processor's slow division.
            int tens = (int) ((rest * 0xCCCCCCCDL) >>> 35);
            bytes[at] = (byte) ('0' + rest - tens * 10);
            rest = tens;
        }
        return this;
    }

    /** Adds text that is safe in an element and in an attribute with double quotes. */
    public HtmlBuffer text(String text) {
        for (int i = 0; i < text.length(); i++) {
            reserve(WIDEST);
            char c = text.charAt(i);
            if (c > '<' && c < 0x80) {
                bytes[size++] = (byte) c;
            } else {
                putSpecial(c, true);
            }
        }
        return this;
    }

    /** Adds a character that is safe in an element. */
    public void text(char c) {
        reserve(WIDEST);
        putSpecial(c, false);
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
        byte[] target = bytes;
        int at = size;
        int i = offset;
        for (char c; i < offset + length && (c = markup.charAt(i)) < 0x80; i++) {
            target[at++] = (byte) c;
        }
        size = at;
        for (; i < offset + length; i++) {
            put(markup.charAt(i));
        }
    }

    @Override
    public void write(char[] markup, int offset, int length) {
        reserve(length * 3 + 1);
        byte[] target = bytes;
        int at = size;
        int i = offset;
        for (; i < offset + length && markup[i] < 0x80; i++) {
            target[at++] = (byte) markup[i];
        }
        size = at;
        for (; i < offset + length; i++) {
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
            grow(more);
        }
    }

    private void grow(int more) {
        bytes = Arrays.copyOf(bytes, Math.max(bytes.length + bytes.length / 2, size + more));
    }

    /** Empties it, and keeps its room for the next page. */
    void clear() {
        size = 0;
        highSurrogate = 0;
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
