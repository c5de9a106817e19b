package dev.canopy.internal.format;

import java.io.IOException;
import java.io.InputStream;

/** Refuses to pass on more than so many bytes. */
public final class MeteredStream extends InputStream {
    private final InputStream in;
    private final long limit;
    private final String excess;
    private long count;

    /** Takes what to say when the limit is passed. */
    public MeteredStream(InputStream in, long limit, String excess) {
        this.in = in;
        this.limit = limit;
        this.excess = excess;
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
        if (count > limit) {
            throw Limits.exceeded(excess);
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
