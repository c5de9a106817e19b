package dev.canopy.internal.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.format.Cursor;
import dev.canopy.internal.format.Limits;
import dev.canopy.internal.format.Numbers;
import dev.canopy.internal.io.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Walks the lines of a text report as bytes, so that a record made of numbers costs no allocation. */
final class LineCursor implements Cursor {
    /** So many digits always fit in a long. */
    static final int SAFE_DIGITS = 18;

    /** A part of the cursor's own buffer, valid until it moves. */
    @SuppressWarnings("ArrayRecordComponent")
    record Ahead(byte[] bytes, int start, int limit) {
        int length() {
            return limit - start;
        }
    }

    /** Whole lines as they stand in a file. */
    @SuppressWarnings("ArrayRecordComponent")
    record Passage(byte[] bytes, int lines) {}

    private final InputStream in;
    private byte[] buffer = new byte[1 << 16];
    private int filled;
    private int nextLine;
    private boolean afterReturn;
    private boolean terminated = true;
    private long lineNumber;

    /** Where the marked line starts in the buffer; negative once it has slid out. */
    private int mark = -1;

    private long markedLine;

    /** What is left of the current line. */
    private int at;

    private int end;

    LineCursor(InputStream in) {
        this.in = in;
    }

    /** Moves to the next line that is not blank, and trims it. LF, CRLF and CR all end a line. */
    boolean next() {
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

    private void finishLineEnd() {
        if (afterReturn && (nextLine < filled || refill()) && buffer[nextLine] == '\n') {
            nextLine++;
        }
        afterReturn = false;
    }

    /** The bytes after the current line, which must have been read: at least so many, unless the file ends first. */
    Ahead ahead(int count) {
        finishLineEnd();
        boolean more = true;
        while (more && filled - nextLine < count) {
            more = refill();
        }
        return new Ahead(buffer, nextLine, filled);
    }

    /** The bytes after the current line up to a line that starts so; none if that is further than so many. */
    byte[] linesBefore(byte[] start, int most) {
        finishLineEnd();
        for (int length = 0; length < most; length++) {
            if (filled - nextLine < length + start.length
                    && ahead(length + start.length).length() < length + start.length) {
                break;
            }
            if (length > 0
                    && buffer[nextLine + length - 1] == '\n'
                    && startsWith(buffer, nextLine + length, filled, start)) {
                return Arrays.copyOfRange(buffer, nextLine, nextLine + length);
            }
        }
        return new byte[0];
    }

    /** Passes whole lines of those that lie ahead. */
    void pass(int bytes, int lines) {
        nextLine += bytes;
        lineNumber += lines;
    }

    /** Marks the end of the current line, which must have been read. */
    void mark() {
        finishLineEnd();
        mark = nextLine;
        markedLine = lineNumber;
    }

    /** The lines from the mark to the current one, included; null if they are no longer at hand or the last is not finished. */
    @Nullable
    Passage sinceMark() {
        if (mark < 0 || hasMore() || !terminated) {
            return null;
        }
        return new Passage(Arrays.copyOfRange(buffer, mark, nextLine), (int) (lineNumber - markedLine));
    }

    /** Passes these lines if they come next. */
    boolean passIfAhead(Passage passage) {
        int length = passage.bytes().length;
        boolean found = ahead(length).length() >= length
                && Arrays.equals(buffer, nextLine, nextLine + length, passage.bytes(), 0, length);
        if (found) {
            pass(length, passage.lines());
            afterReturn = buffer[nextLine - 1] == '\r';
        }
        return found;
    }

    private boolean readLine() {
        finishLineEnd();
        int length = lengthOfLine(0);
        while (nextLine + length == filled && refill()) {
            length = lengthOfLine(length);
        }
        at = nextLine;
        end = at + length;
        if (at == filled) {
            return false;
        }
        terminated = end < filled;
        afterReturn = terminated && buffer[end] == '\r';
        nextLine = terminated ? end + 1 : end;
        lineNumber++;
        return true;
    }

    private int lengthOfLine(int known) {
        byte[] bytes = buffer;
        int limit = filled;
        for (int i = nextLine + known; i < limit; i++) {
            byte b = bytes[i];
            if (b <= '\r' && (b == '\n' || b == '\r')) {
                return i - nextLine;
            }
        }
        return limit - nextLine;
    }

    private boolean refill() {
        filled -= nextLine;
        mark = mark < 0 ? mark : mark - nextLine;
        System.arraycopy(buffer, nextLine, buffer, 0, filled);
        nextLine = 0;
        if (filled >= Limits.TOKEN_BYTES) {
            lineNumber++;
            throw Limits.exceeded("the line is longer than " + (Limits.TOKEN_BYTES >> 20) + " MiB");
        }
        if (filled == buffer.length) {
            buffer = Arrays.copyOf(buffer, filled * 2);
        }
        try {
            int read = in.readNBytes(buffer, filled, buffer.length - filled);
            filled += read;
            return read > 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isBlank(byte b) {
        return b == ' ' || b == '\t';
    }

    /** Also passes a byte-order mark, which joining files leaves at the start of a line. */
    void skipBlanks() {
        if (end - at >= 3 && buffer[at] == (byte) 0xEF && buffer[at + 1] == (byte) 0xBB) {
            at += 3;
        }
        while (at < end && isBlank(buffer[at])) {
            at++;
        }
    }

    /** Whether the file stops in this line, with no line end. */
    boolean isCutOff() {
        return !terminated;
    }

    boolean hasMore() {
        return at < end;
    }

    /** The next byte, or 0 at the end of the line. */
    int peek() {
        return at < end ? buffer[at] : 0;
    }

    boolean peekIsDigit() {
        return peek() >= '0' && peek() <= '9';
    }

    boolean take(char c) {
        boolean found = at < end && buffer[at] == c;
        at += found ? 1 : 0;
        return found;
    }

    /** Passes these bytes if they come next. */
    boolean take(byte[] prefix) {
        boolean found = startsWith(buffer, at, end, prefix);
        at += found ? prefix.length : 0;
        return found;
    }

    static boolean startsWith(byte[] bytes, int start, int limit, byte[] prefix) {
        if (limit - start < prefix.length) {
            return false;
        }
        for (int i = 0; i < prefix.length; i++) {
            if (bytes[start + i] != prefix[i]) {
                return false;
            }
        }
        return true;
    }

    /** Reads a count up to the separator or the end of the line, and passes the separator. */
    long number(char separator) {
        byte[] bytes = buffer;
        int stop = Math.min(end, at + SAFE_DIGITS);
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
    boolean numberComesBefore(char separator) {
        int i = at;
        while (i < end && buffer[i] >= '0' && buffer[i] <= '9') {
            i++;
        }
        return i > at && i < end - 1 && buffer[i] == separator;
    }

    /** Whether the separator comes exactly once in what is left. */
    boolean hasOne(char separator) {
        int count = 0;
        for (int i = at; i < end; i++) {
            count += buffer[i] == separator ? 1 : 0;
        }
        return count == 1;
    }

    /** Reads up to the separator or the end of the line, and passes the separator. */
    String text(char separator) {
        int stop = at;
        while (stop < end && buffer[stop] != separator) {
            stop++;
        }
        return textUpTo(stop);
    }

    /** Reads up to the last separator of the line, for a field that may itself hold some. */
    String textToLast(char separator) {
        int stop = end - 1;
        while (stop >= at && buffer[stop] != separator) {
            stop--;
        }
        return textUpTo(stop < at ? end : stop);
    }

    String rest() {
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

    static byte[] ascii(String text) {
        return text.getBytes(UTF_8);
    }

    @Override
    public String place() {
        return "line " + lineNumber;
    }

    @Override
    public void expectEnd() {
        // Every line is a record, so the readers have seen them all.
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
