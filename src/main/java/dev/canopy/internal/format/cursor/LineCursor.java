package dev.canopy.internal.format.cursor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.io.Text;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Arrays;

/** Reads the fields of a text report's lines as bytes, so that a record made of numbers costs no allocation. */
public final class LineCursor extends LineBuffer {

    public LineCursor(InputStream in) {
        super(in, 1 << 16);
    }

    public LineCursor(byte[] text) {
        super(new ByteArrayInputStream(text), text.length + 1);
    }

    /** Moves to the next line that is not blank, and trims it. */
    public boolean next() {
        while (readLine()) {
            while (end > at && isBlank(buffer[end - 1])) {
                end--;
            }
            skipBlanks();
            if (at < end) {
                return true;
            }
        }
        return false;
    }

    private static boolean isBlank(byte b) {
        return b == ' ' || b == '\t';
    }

    /** Also passes a byte-order mark, which joining files leaves at the start of a line. */
    public void skipBlanks() {
        if (end - at >= 3 && buffer[at] == (byte) 0xEF && buffer[at + 1] == (byte) 0xBB) {
            at += 3;
        }
        while (at < end && isBlank(buffer[at])) {
            at++;
        }
    }

    /** The next byte, or 0 at the end of the line. */
    public int peek() {
        return at < end ? buffer[at] : 0;
    }

    public boolean peekIsDigit() {
        return peek() >= '0' && peek() <= '9';
    }

    public boolean take(char c) {
        boolean found = at < end && buffer[at] == c;
        at += found ? 1 : 0;
        return found;
    }

    /** Passes these bytes if they come next. */
    public boolean take(byte[] prefix) {
        boolean found = startsWith(buffer, at, end, prefix);
        at += found ? prefix.length : 0;
        return found;
    }

    /** Reads a count up to the separator or the end of the line, and passes the separator. */
    public long number(char separator) {
        byte[] bytes = buffer;
        int stop = Math.min(end, at + Numbers.SAFE_DIGITS);
        int i = at;
        long value = 0;
        for (int digit; i < stop && (digit = bytes[i] - '0') >= 0 && digit <= 9; i++) {
            value = value * 10 + digit;
        }
        if (i == at || (i < end && bytes[i] != separator)) {
            return Numbers.count(text(separator));
        }
        at = Math.min(i + 1, end);
        return value;
    }

    /** Whether only digits stand before the next separator, and something after it. */
    public boolean numberComesBefore(char separator) {
        int i = at;
        while (i < end && buffer[i] >= '0' && buffer[i] <= '9') {
            i++;
        }
        return i > at && i < end - 1 && buffer[i] == separator;
    }

    /** Whether the separator comes exactly once in what is left. */
    public boolean hasOne(char separator) {
        int count = 0;
        for (int i = at; i < end; i++) {
            count += buffer[i] == separator ? 1 : 0;
        }
        return count == 1;
    }

    /** Reads up to the separator or the end of the line, and passes the separator. */
    public String text(char separator) {
        int stop = at;
        while (stop < end && buffer[stop] != separator) {
            stop++;
        }
        return textUpTo(stop);
    }

    /** Reads up to the last separator of the line, for a field that may itself hold some. */
    public String textToLast(char separator) {
        int stop = end - 1;
        while (stop >= at && buffer[stop] != separator) {
            stop--;
        }
        return textUpTo(stop < at ? end : stop);
    }

    public String rest() {
        return textUpTo(end);
    }

    private String textUpTo(int stop) {
        String text = new String(buffer, at, stop - at, UTF_8);
        if (text.indexOf('\uFFFD') >= 0) {
            text = Text.decode(Arrays.copyOfRange(buffer, at, stop));
        }
        at = Math.min(stop + 1, end);
        return text;
    }

    public static byte[] ascii(String text) {
        return text.getBytes(UTF_8);
    }
}
