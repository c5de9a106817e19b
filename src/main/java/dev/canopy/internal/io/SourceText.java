package dev.canopy.internal.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A source's text, with LF line ends and no byte-order mark, kept as one byte for each character. Scanning sources is
 * the largest part of a run, and under the quick compiler {@link String} searches one character at a time; this class
 * searches eight.
 */
public final class SourceText {
    /** Zeros after the text, so that a short look ahead needs no bounds check. */
    private static final int PADDING = 16;

    private static final byte WIDE_SPACE = (byte) 0xA0;
    private static final byte WIDE_LETTER = (byte) 0xAA;
    private static final long ONES = 0x0101010101010101L;
    private static final long TOP_BITS = 0x8080808080808080L;

    public static final SourceText EMPTY = of("");

    private final int length;
    private final byte[] bytes;
    private final long[] words;

    /** Null if the text is all ASCII, and so the bytes say everything. */
    private final @Nullable String wide;

    private SourceText(byte[] narrow, @Nullable String wide) {
        this.length = narrow.length;
        this.bytes = Arrays.copyOf(narrow, length + PADDING);
        this.words = new long[bytes.length / Long.BYTES];
        this.wide = wide;
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(words);
    }

    /** For a text that is already clean. */
    public static SourceText of(String text) {
        byte[] narrow = new byte[text.length()];
        for (int i = 0; i < narrow.length; i++) {
            char c = text.charAt(i);
            if (c < 0x80) {
                narrow[i] = (byte) c;
            } else {
                narrow[i] = Character.isSpaceChar(c) ? WIDE_SPACE : WIDE_LETTER;
            }
        }
        return new SourceText(narrow, text);
    }

    /** For a file however it was saved. Most sources are ASCII with LF line ends, and need no decoding. */
    public static SourceText decode(byte[] saved, Charset legacy) {
        SourceText asSaved = new SourceText(saved, null);
        return Text.wideCharset(saved) == null && asSaved.isAsciiWithoutCr()
                ? asSaved
                : of(Text.normalise(Text.decode(saved, legacy)));
    }

    private boolean isAsciiWithoutCr() {
        long flags = 0;
        for (long word : words) {
            flags |= word | ((word ^ '\r' * ONES) - ONES);
        }
        return (flags & TOP_BITS) == 0;
    }

    public int length() {
        return length;
    }

    /**
     * The text's own array, which must not be changed. A character beyond ASCII stands in it as a no-break space or a
     * letter of Latin-1, and zeros follow the end.
     */
    public byte[] bytes() {
        return bytes;
    }

    public char charAt(int index) {
        return wide == null ? (char) bytes[index] : wide.charAt(index);
    }

    public String substring(int from, int to) {
        return wide == null
                ? new String(bytes, from, to - from, StandardCharsets.ISO_8859_1)
                : wide.substring(from, to);
    }

    public boolean startsWith(String mark, int at) {
        if (at < 0 || at > length - mark.length()) {
            return false;
        }
        for (int i = 0; i < mark.length(); i++) {
            if (charAt(at + i) != mark.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** The next place of a mark, or -1. The search is for its last character, so it is quickest if that is rare. */
    public int indexOf(String mark, int from) {
        int last = mark.length() - 1;
        if (last < 0 || mark.charAt(last) >= 0x80) {
            return toString().indexOf(mark, from);
        }
        for (int end = next(mark.charAt(last), from + last); end < length; end = next(mark.charAt(last), end + 1)) {
            if (startsWith(mark, end - last)) {
                return end - last;
            }
        }
        return -1;
    }

    /** The next place of an ASCII character, or the text's length. */
    public int next(char wanted, int from) {
        long pattern = wanted * ONES;
        long skipped = bytesBefore(from);
        for (int index = from >>> 3; index < words.length; index++, skipped = 0) {
            long difference = (words[index] ^ pattern) | skipped;
            // The subtraction sets the top bit of a byte that is zero. Only later bytes can be flagged wrongly.
            long flags = (difference - ONES) & ~difference & TOP_BITS;
            if (flags != 0) {
                return firstFlagged(index, flags);
            }
        }
        return length;
    }

    /** The next place of one of two characters, of a control character or of one beyond ASCII; or the text's length. */
    public int nextSpecial(char one, char other, int from) {
        long onePattern = one * ONES;
        long otherPattern = other * ONES;
        long skipped = bytesBefore(from);
        for (int index = from >>> 3; index < words.length; index++, skipped = 0) {
            long word = words[index] | skipped;
            long flags = word | (word - ' ' * ONES) | ((word ^ onePattern) - ONES) | ((word ^ otherPattern) - ONES);
            flags &= TOP_BITS & ~skipped;
            if (flags != 0) {
                return firstFlagged(index, flags);
            }
        }
        return length;
    }

    /** Ones in the bytes of its word that come before an offset. */
    private static long bytesBefore(int offset) {
        return (1L << ((offset & 7) * Byte.SIZE)) - 1;
    }

    /** The multiplication adds up a 1 for each byte before the first flag. */
    private int firstFlagged(int index, long flags) {
        long before = (((flags & -flags) - 1) >>> 7) & ONES;
        return Math.min(length, index * Long.BYTES + (int) ((before * ONES) >>> 56));
    }

    @Override
    public String toString() {
        return substring(0, length);
    }
}
