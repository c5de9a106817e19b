package dev.canopy.internal.format.cursor;

import dev.canopy.internal.format.input.Limits;
import dev.canopy.internal.format.input.ReportFaults;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts a text report into lines, in a buffer that slides over it. */
public abstract class LineBuffer implements ReportCursor {
    /** A part of the cursor's own buffer, valid until it moves. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Lookahead(byte[] bytes, int start, int limit) {
        public int length() {
            return limit - start;
        }
    }

    /** Whole lines as they stand in a file. */
    @SuppressWarnings("ArrayRecordComponent")
    public record RawLines(byte[] bytes, int lines) {}

    private final InputStream in;

    byte[] buffer;

    private int filled;
    private int nextLine;
    private boolean afterReturn;
    private boolean terminated = true;
    private long lineNumber;

    /** Where the marked line starts in the buffer; negative once it has slid out. */
    private int mark = -1;

    private long markedLine;

    private int lineStart;

    /** What is left of the current line. */
    int at;

    int end;

    LineBuffer(InputStream in, int capacity) {
        this.in = in;
        this.buffer = new byte[capacity];
    }

    private void finishLineEnd() {
        if (afterReturn && (nextLine < filled || refill()) && buffer[nextLine] == '\n') {
            nextLine++;
        }
        afterReturn = false;
    }

    /** At least {@code count} bytes, unless the file ends first, after the current line, which must have been read. */
    public Lookahead ahead(int count) {
        finishLineEnd();
        boolean more = true;
        while (more && filled - nextLine < count) {
            more = refill();
        }
        return new Lookahead(buffer, nextLine, filled);
    }

    /** The bytes after the current line up to a line with this prefix; none if that is over {@code maxBytes} away. */
    public byte[] linesBefore(byte[] prefix, int maxBytes) {
        finishLineEnd();
        for (int length = 0; length < maxBytes; length++) {
            int needed = length + prefix.length;
            if (filled - nextLine < needed && ahead(needed).length() < needed) {
                break;
            }
            if (length > 0
                    && buffer[nextLine + length - 1] == '\n'
                    && startsWith(buffer, nextLine + length, filled, prefix)) {
                return Arrays.copyOfRange(buffer, nextLine, nextLine + length);
            }
        }
        return new byte[0];
    }

    /** Passes whole lines of those that lie ahead. */
    public void pass(int bytes, int lines) {
        nextLine += bytes;
        lineNumber += lines;
    }

    /** Marks the end of the current line, which must have been read. */
    public void mark() {
        finishLineEnd();
        mark = nextLine;
        markedLine = lineNumber;
    }

    /** The lines from the mark to the current one, included; null if they are no longer at hand or the last is not finished. */
    public @Nullable RawLines sinceMark() {
        if (mark < 0 || hasMore() || !terminated) {
            return null;
        }
        return new RawLines(Arrays.copyOfRange(buffer, mark, nextLine), (int) (lineNumber - markedLine));
    }

    /** Passes these lines if they come next. */
    public boolean passIfAhead(RawLines rawLines) {
        int length = rawLines.bytes().length;
        boolean found = ahead(length).length() >= length
                && Arrays.equals(buffer, nextLine, nextLine + length, rawLines.bytes(), 0, length);
        if (found) {
            pass(length, rawLines.lines());
            afterReturn = buffer[nextLine - 1] == '\r';
        }
        return found;
    }

    /** Moves to the next line. LF, CRLF and CR all end one. */
    boolean readLine() {
        finishLineEnd();
        int length = lengthOfLine(0);
        while (nextLine + length == filled && refill()) {
            length = lengthOfLine(length);
        }
        lineStart = nextLine;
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

    /** Whether the file stops in this line, with no line end. */
    public boolean isCutOff() {
        return !terminated;
    }

    /** Whether the current line holds this text, in the part that was read or in the rest. */
    public boolean lineHas(byte[] text) {
        for (int start = lineStart; start < end; start++) {
            if (startsWith(buffer, start, end, text)) {
                return true;
            }
        }
        return false;
    }

    public boolean hasMore() {
        return at < end;
    }

    public static boolean startsWith(byte[] bytes, int start, int limit, byte[] prefix) {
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

    @Override
    public String place() {
        return "line " + lineNumber;
    }

    @Override
    public int depth() {
        return 0;
    }

    /** A damaged last line with no line end shows that the file was cut there. */
    @Override
    public void passRecord(int depth) {
        if (isCutOff()) {
            throw ReportFaults.truncated();
        }
        at = end;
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
