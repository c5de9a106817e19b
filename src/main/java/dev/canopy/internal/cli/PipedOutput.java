package dev.canopy.internal.cli;

import java.io.IOException;
import java.io.OutputStream;

/** Drops the rest of the output once its reader has left, as {@code head} does, so that a command still ends with its own status. */
final class PipedOutput extends OutputStream {
    private final OutputStream out;
    private boolean readerLeft;

    PipedOutput(OutputStream out) {
        this.out = out;
    }

    static boolean isClosed(IOException fault) {
        return "Broken pipe".equals(fault.getMessage());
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
}
