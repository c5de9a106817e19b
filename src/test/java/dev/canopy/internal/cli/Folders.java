package dev.canopy.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Lists and copies the folders of fixtures. */
public final class Folders {
    private static final FileTime LONG_AGO = FileTime.from(Instant.parse("2020-01-01T00:00:00Z"));

    private Folders() {}

    /** The sorted paths of the files below a folder, relative to it and with {@code /}. */
    public static List<String> filesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile)
                    .map(path -> folder.relativize(path).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }

    /** Every copy gets the same time, so that no source looks newer than its report. */
    public static Path copy(Path from, Path to) throws IOException {
        for (String name : filesIn(from)) {
            Path copy = to.resolve(name);
            Files.createDirectories(copy.getParent());
            Files.copy(from.resolve(name), copy);
            Files.setLastModifiedTime(copy, LONG_AGO);
        }
        return to;
    }
}
