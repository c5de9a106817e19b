package dev.canopy.internal.site.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A page in the making, as UTF-8. Source text is escaped and encoded in one pass, since it is most of a site. */
public final class HtmlBuffer extends Writer {
    /** The most bytes that one character becomes, which is what the entity of a quotation mark takes. */
    private static final int WIDEST = 6;

    /** The bytes that stand for themselves. A question mark may be what is left of a wider character. */
    private static final boolean[] PLAIN = new boolean[256];

    static {
        Arrays.fill(PLAIN, ' ', 0x7F, true);
        "<&\"?".chars().forEach(special -> PLAIN[special] = false);
    }

    /** A text with one byte for each character beside it, so that its plain runs can be copied whole. */
    public static final class Escapable {
        private final String whole;
        private final byte[] narrow;

        public Escapable(String text) {
            this.whole = text;
            byte[] encoded = text.getBytes(StandardCharsets.ISO_8859_1);
            // A surrogate pair becomes a single byte, after which no offset would fit; zeros are never plain.
            this.narrow = encoded.length == text.length() ? encoded : new byte[text.length()];
        }
    }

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
        reserve(markup.length);
        System.arraycopy(markup, 0, bytes, size, markup.length);
        size += markup.length;
        return this;
    }

    /** Adds a number that is not negative. */
    public HtmlBuffer number(long number) {
        int digits = 1;
        for (long rest = number / 10; rest > 0; rest /= 10) {
            digits++;
        }
        reserve(digits);
        size += digits;
        long rest = number;
        for (int at = size - 1; at >= size - digits; at--) {
            bytes[at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        return this;
    }

    /** Adds text that is safe in an element and in an attribute with double quotes. */
    public HtmlBuffer text(String text) {
        return escape(new Escapable(text), 0, text.length(), true);
    }

    /** Adds part of a text that is safe in an element. */
    public HtmlBuffer text(Escapable text, int from, int to) {
        return escape(text, from, to, false);
    }

    private HtmlBuffer escape(Escapable text, int from, int to, boolean quotes) {
        byte[] narrow = text.narrow;
        boolean[] plain = PLAIN;
        for (int start = from; start < to; start++) {
            int end = start;
            while (end < to && plain[narrow[end] & 0xFF]) {
                end++;
            }
            reserve(end - start + WIDEST);
            System.arraycopy(narrow, start, bytes, size, end - start);
            size += end - start;
            if (end < to) {
                putSpecial(text.whole.charAt(end), quotes);
            }
            start = end;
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
