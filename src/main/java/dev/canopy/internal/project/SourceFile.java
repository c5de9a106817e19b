package dev.canopy.internal.project;

import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.io.Text;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/**
 * A file inside the root or a source folder. Its text is read anew each time, so that none is held for long.
 *
 * @param path how it is shown: relative to the root, with {@code /}
 * @param legacy the code page of a file that is not Unicode
 */
public record SourceFile(String path, Path file, Charset legacy) {
    /** A larger file keeps its figures but gets no listing and no analysis. */
    public static final long MAX_BYTES = 16L << 20;

    /** The text with LF line ends and no byte-order mark; empty if the file is too large or cannot be read. */
    public Optional<SourceText> read() {
        return bytes().map(bytes -> SourceText.decode(bytes, legacy));
    }

    /** As {@link #read}, as a string. */
    public Optional<String> text() {
        return read().map(SourceText::toString);
    }

    /** As {@link #text}, but with its line ends and byte-order mark as they are. */
    public Optional<String> rawText() {
        return bytes().map(bytes -> Text.decode(bytes, legacy));
    }

    public Optional<byte[]> bytes() {
        try (FileChannel channel = FileChannel.open(file)) {
            long size = channel.size();
            if (size > MAX_BYTES) {
                return Optional.empty();
            }
            ByteBuffer content = ByteBuffer.allocate((int) size);
            while (content.hasRemaining()) {
                if (channel.read(content) < 0) {
                    return Optional.of(Arrays.copyOf(content.array(), content.position()));
                }
            }
            return Optional.of(content.array());
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
