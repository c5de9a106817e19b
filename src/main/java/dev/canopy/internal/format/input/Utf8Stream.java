package dev.canopy.internal.format.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;

/** Converts a stream from another encoding to UTF-8. */
final class Utf8Stream extends InputStream {
    private final Reader in;
    private final char[] chars = new char[8192];
    private ByteBuffer converted = ByteBuffer.allocate(0);

    Utf8Stream(InputStream in, Charset charset) {
        this.in = new InputStreamReader(in, charset);
    }

    @Override
    public int read() throws IOException {
        return fill() ? converted.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, converted.remaining());
        converted.get(buffer, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        if (!converted.hasRemaining()) {
            int count = in.read(chars, 0, chars.length - 1);
            if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
                count += Math.max(0, in.read(chars, count, 1));
            }
            converted = UTF_8.encode(CharBuffer.wrap(chars, 0, Math.max(0, count)));
        }
        return converted.hasRemaining();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
