package dev.canopy.internal.source;

import dev.canopy.internal.io.Text;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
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
    public Optional<String> text() {
        return bytes().map(bytes -> Text.decodeAndNormalise(bytes, legacy));
    }

    /** As {@link #text}, but with its line ends and byte-order mark as they are. */
    public Optional<String> rawText() {
        return bytes().map(bytes -> Text.decode(bytes, legacy));
    }

    public Optional<byte[]> bytes() {
        try {
            return Files.size(file) > MAX_BYTES ? Optional.empty() : Optional.of(Files.readAllBytes(file));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
