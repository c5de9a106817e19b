package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypedArgumentsTest {
    @TempDir
    Path disk;

    @BeforeEach
    void writeFiles() {
        Cli cli = new Cli(disk);
        List.of("src/a.js", "src/b.js", "my code/c d.js", "my code/e.js", "lcov.info")
                .forEach(name -> cli.write(name, ""));
    }

    private List<String> around(String before, String folder, String... after) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("summary", before));
        try (Stream<Path> files = Files.list(disk.resolve(folder))) {
            files.forEach(file -> arguments.add(disk.relativize(file).toString()));
        }
        arguments.addAll(List.of(after));
        return arguments;
    }

    @Test
    void aGlobIsOneArgumentAgain() throws IOException {
        List<String> expanded = around("--exclude", "src", "lcov.info");

        assertThat(TypedArguments.restore(disk, "Main summary --exclude ./src/*.js *.inf?", expanded))
                .containsExactly("summary", "--exclude", "./src/*.js", "*.inf?");
    }

    @Test
    void spacesInTheJarTheGlobAndOtherArgumentsAreKept() throws IOException {
        List<String> expanded = around("--exclude", "my code", "--title", "a *  b", "");

        assertThat(TypedArguments.restore(
                        disk, "my tools/canopy.jar summary --exclude my code/* --title a *  b ", expanded))
                .containsExactly("summary", "--exclude", "my code/*", "--title", "a *  b", "");
    }

    @Test
    void aFileTypedAfterAGlobThatMatchesItStays() throws IOException {
        List<String> expanded = around("--include", "src", "src/a.js", "src/*", "**/none[");

        assertThat(TypedArguments.restore(disk, "Main summary --include src/* src/a.js src/* **/none[", expanded))
                .containsExactly("summary", "--include", "src/*", "src/a.js", "src/*", "**/none[");
    }

    @Test
    void argumentsThatTheCommandDoesNotExplainAreLeftAlone() {
        List<String> given = List.of("summary", "lcov.info");

        for (String command : List.of("", "Other", "Other summary src/* gone/*[", "Other summary *.info more")) {
            assertThat(TypedArguments.restore(disk, command, given)).isEqualTo(given);
        }
    }
}
