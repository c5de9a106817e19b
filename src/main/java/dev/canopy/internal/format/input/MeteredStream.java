package dev.canopy.internal.format.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;

/** Refuses to pass on more bytes than its limit. */
public final class MeteredStream extends InputStream {
    private final InputStream in;
    private final LongSupplier limit;
    private final String excessMessage;
    private long count;

    public MeteredStream(InputStream in, LongSupplier limit, String excessMessage) {
        this.in = in;
        this.limit = limit;
        this.excessMessage = excessMessage;
    }

    long count() {
        return count;
    }

    /** Gzip asks, to learn whether another member follows the one that ended. */
    @Override
    public int available() throws IOException {
        return in.available();
    }

    /** Counts from zero again. */
    public void restart() {
        count = 0;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        count += Math.max(read, 0);
        if (count > limit.getAsLong()) {
            throw Limits.exceeded(excessMessage);
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
