package dev.canopy.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** Drops the rest of the output once its reader has left, as {@code head} does, so that a command still ends with its own status. */
final class PipedOutput extends OutputStream {
    private final OutputStream out;
    private boolean readerLeft;

    PipedOutput(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int start, int length) throws IOException {
        if (readerLeft) {
            return;
        }
        try {
            out.write(bytes, start, length);
            out.flush();
        } catch (IOException fault) {
            if (!isClosed(fault)) {
                throw fault;
            }
            readerLeft = true;
        }
    }

    /**
     * Java gives no error number, and the system words its message in the user's language. So the fault is compared with the
     * one that a pipe of our own gives once its reader has left.
     */
    private static boolean isClosed(IOException fault) throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (Pipe.SinkChannel sink = pipe.sink()) {
            sink.write(ByteBuffer.allocate(1));
            return false;
        } catch (IOException closed) {
            return Objects.equals(closed.getMessage(), fault.getMessage());
        }
    }
}
