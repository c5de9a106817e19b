package dev.canopy.internal;

import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.canopy.internal.git.DiffFuzzer;
import dev.canopy.internal.syntax.SourceFuzzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the inputs that once broke a fuzz target, with that target's seeds. The targets hold the checks. */
class FuzzReplayTest {
    static List<Path> diffs() throws IOException {
        return inputsOf("DiffFuzzer");
    }

    static List<Path> sources() throws IOException {
        return inputsOf("SourceFuzzer");
    }

    @ParameterizedTest
    @MethodSource("diffs")
    void aDiffIsReadOrRefused(Path input) {
        assertThatNoException().isThrownBy(() -> DiffFuzzer.fuzzerTestOneInput(Files.readAllBytes(input)));
    }

    @ParameterizedTest
    @MethodSource("sources")
    void aSourceIsAnalysed(Path input) {
        assertThatNoException().isThrownBy(() -> SourceFuzzer.fuzzerTestOneInput(Files.readAllBytes(input)));
    }

    private static List<Path> inputsOf(String target) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/fuzz", target))) {
            return files.sorted().toList();
        }
    }
}
