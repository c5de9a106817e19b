package dev.canopy.internal.load.raw;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Looks at files that may be raw data. One that cannot be read counts as empty. */
final class RawFiles {
    private static final int HEAD = 512;
    private static final int CHUNK = 1 << 20;

    private RawFiles() {}

    /** The first bytes, one character for each. */
    static String head(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
        } catch (IOException unreadable) {
            return "";
        }
    }

    static boolean contains(Path file, String text) {
        try (InputStream in = Files.newInputStream(file)) {
            String tail = "";
            for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
                String window = tail + new String(chunk, StandardCharsets.ISO_8859_1);
                if (window.contains(text)) {
                    return true;
                }
                tail = window.substring(Math.max(0, window.length() - text.length()));
            }
            return false;
        } catch (IOException unreadable) {
            return false;
        }
    }

    static Instant written(Path file) {
        try {
            return Files.getLastModifiedTime(file).toInstant();
        } catch (IOException missing) {
            return Instant.MIN;
        }
    }

    static Instant newest(List<Path> files) {
        return files.stream()
                .map(RawFiles::written)
                .max(Comparator.naturalOrder())
                .orElse(Instant.MIN);
    }

    static Path folderOf(Path file) {
        return Objects.requireNonNull(file.getParent());
    }

    /** The deepest folder that holds all the files. */
    static Path commonFolder(List<Path> files) {
        Path folder = folderOf(files.getFirst());
        for (Path file : files) {
            while (!file.startsWith(folder)) {
                folder = folderOf(folder);
            }
        }
        return folder;
    }
}
