package dev.canopy.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A folder that only its owner can enter. Closing deletes it and all that is in it. */
public final class TemporaryFolder implements Closeable {
    private final Path path;

    public TemporaryFolder() throws IOException {
        path = Files.createTempDirectory("canopy-");
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(path)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
