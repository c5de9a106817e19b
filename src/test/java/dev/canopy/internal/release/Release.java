package dev.canopy.internal.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.cli.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What one release stored for {@code released/project}, answered about it, and offered. These files never change. */
record Release(Path folder) {
    static final String ALL = "dev.canopy.internal.release.Release#all";

    private static final Path RELEASED = Path.of("src/test/resources/released");
    private static final Path PROJECT = RELEASED.resolve("project");

    /** The next release takes its listings from here. */
    private static final Path OFFERED_TODAY = Path.of("target/offered");

    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(RELEASED)) {
            return folders.filter(folder -> Files.isDirectory(folder) && !folder.equals(PROJECT))
                    .sorted()
                    .map(Release::new)
                    .toList();
        }
    }

    /** A copy of the project, with the files that this release stored in it. */
    Cli projectIn(Path scratch) throws IOException {
        Folders.copy(PROJECT, scratch);
        return new Cli(Folders.copy(folder.resolve("stored"), scratch));
    }

    List<String> lines(String name) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(name));
        assertThat(lines).as(name).isNotEmpty();
        return lines;
    }

    /** Fails with the lines of one of this release's listings that are not offered today. */
    void assertStillOffered(String listing, Collection<String> today) throws IOException {
        Files.write(Files.createDirectories(OFFERED_TODAY).resolve(listing), new TreeSet<>(today));
        assertThat(lines(listing).stream().filter(line -> !today.contains(line)))
                .as("lost since %s, from %s", this, listing)
                .isEmpty();
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
