package dev.canopy.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Decodes a text file however it was saved, and spells numbers and names the same in every locale. */
public final class Text {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private Text() {}

    /** Reads a small file that the user wrote, cleaned as by {@link #normalise}. */
    public static String read(Path file) {
        try {
            return normalise(decode(Files.readAllBytes(file)));
        } catch (IOException e) {
            throw FileFaults.cannotRead(file, e);
        }
    }

    /** As {@link #read}, for a file that is only evidence: empty if it is missing or cannot be read. */
    public static String readIfPossible(Path file) {
        return Files.isRegularFile(file) && Files.isReadable(file) ? read(file) : "";
    }

    /** As {@link #decode(byte[], Charset)}, with Windows' western code page as the last resort. */
    public static String decode(byte[] bytes) {
        return decode(bytes, Charset.forName("windows-1252"));
    }

    /** Decodes UTF-16 or UTF-8 where the bytes are that, or mostly that, else the legacy code page. A byte-order mark is kept. */
    public static String decode(byte[] bytes, Charset legacy) {
        Charset wide = wideCharset(bytes);
        if (wide != null) {
            return new String(bytes, wide);
        }
        String text = new String(bytes, UTF_8);
        // Decoding marks bad bytes with U+FFFD; only the round trip tells those from a real one.
        boolean valid = text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(UTF_8), bytes);
        return valid ? text : decodeMixed(bytes, legacy);
    }

    /** Stray bytes in UTF-8, such as a sign pasted from another editor, are read one by one in the legacy code page. */
    private static String decodeMixed(byte[] bytes, Charset legacy) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        long stray = 0;
        for (CoderResult result = decoder.decode(in, out, true);
                result.isError();
                result = decoder.decode(in, out, true)) {
            stray++;
            String alone = new String(bytes, in.position(), result.length(), legacy);
            out.put(alone.length() == 1 ? alone.charAt(0) : '\uFFFD');
            in.position(in.position() + result.length());
        }
        String text = out.flip().toString();
        long sound = text.chars().filter(c -> c >= 0x80).count() - stray;
        // In a code page with two bytes to a character, many pairs happen to be valid UTF-8.
        boolean hasPairs = !legacy.canEncode() || legacy.newEncoder().maxBytesPerChar() > 1;
        boolean isUtf8 = text.charAt(0) == BYTE_ORDER_MARK || sound >= stray * (hasPairs ? 4 : 1);
        return isUtf8 ? text : new String(bytes, legacy);
    }

    /** Drops a byte-order mark, and turns CRLF and a bare CR into LF. */
    public static String normalise(String text) {
        String bare = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
        return bare.indexOf('\r') < 0 ? bare : bare.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** The UTF-16 or UTF-32 charset that the first bytes show, by their mark or their zeros; else null. */
    public static @Nullable Charset wideCharset(byte[] head) {
        if (head.length < 2) {
            return null;
        }
        int first = (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
        int second = head.length < 4 ? -1 : (head[2] & 0xFF) << 8 | (head[3] & 0xFF);
        if (first == 0) {
            return second > 0 ? Charset.forName("UTF-32BE") : null;
        }
        if (first == 0xFFFE || (first & 0xFF) == 0) {
            return second == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return first == 0xFEFF || first < 0x100 ? StandardCharsets.UTF_16BE : null;
    }

    /** Such as "1 file" or "1,204 files". */
    public static String plural(long count, String noun) {
        String ending = noun.endsWith("ch") || noun.endsWith("ss") ? "es" : "s";
        return grouped(count) + " " + noun + (count == 1 ? "" : ending);
    }

    /** In the largest unit that fits, such as "3 days". */
    public static String duration(Duration length) {
        if (length.toDays() > 0) {
            return plural(length.toDays(), "day");
        }
        if (length.toHours() > 0) {
            return plural(length.toHours(), "hour");
        }
        return length.toMinutes() > 0 ? plural(length.toMinutes(), "minute") : plural(length.toSeconds(), "second");
    }

    /** A number with exactly so many decimals, in every locale. */
    public static String decimal(double number, int decimals) {
        double tenths = number * 10;
        // A site shows a score for every function, and only one near a tie needs exact arithmetic.
        if (decimals == 1 && number >= 0 && number < 1e6 && Math.abs(tenths - (long) tenths - 0.5) > 1e-6) {
            long rounded = Math.round(tenths);
            return rounded / 10 + "." + rounded % 10;
        }
        return BigDecimal.valueOf(number)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** Such as "1,204", in every locale. */
    public static String grouped(long number) {
        if (number >= 0 && number < 1000) {
            return Integer.toString((int) number);
        }
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** A constant as flags and JSON spell it, such as "quick-wins". */
    public static String keyword(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What follows the last slash of a path that is written with slashes. */
    public static String lastName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
