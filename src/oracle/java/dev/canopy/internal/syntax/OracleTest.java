package dev.canopy.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.canopy.internal.io.Text;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Run with {@code mvn test -Poracle -Dtest=OracleTest -Doracle.folders=A:B}, where the folders hold real code. */
class OracleTest {
    private static final int ENOUGH_FUNCTIONS = Integer.getInteger("oracle.functions", 2000);
    private static final double REQUIRED_AGREEMENT = 0.98;
    private static final int DISAGREEMENTS_SHOWN = 8;

    static List<Oracle.Reference> references() {
        return Oracle.REFERENCES;
    }

    @ParameterizedTest
    @MethodSource("references")
    void namedFunctionsHaveTheSameFirstAndLastLine(Oracle.Reference reference) throws IOException {
        Oracle oracle = new Oracle(reference);
        for (Path file : sample(reference)) {
            if (oracle.functions < ENOUGH_FUNCTIONS) {
                oracle.compare(file);
            }
        }
        assumeTrue(oracle.functions > 0, "the folders hold no " + reference);

        double agreement = 1 - (double) oracle.disagreements.size() / oracle.functions;
        System.out.println(reference + ": " + Text.decimal(agreement * 100, 2) + "% of " + oracle.functions
                + " functions in " + oracle.files + " files");
        oracle.disagreements.stream().limit(DISAGREEMENTS_SHOWN).forEach(place -> System.out.println("  " + place));
        assertThat(agreement).isGreaterThanOrEqualTo(REQUIRED_AGREEMENT);
    }

    /** Shuffled the same way each time, so that the sample comes from all the folders. */
    private static List<Path> sample(Oracle.Reference reference) throws IOException {
        String folders = System.getProperty("oracle.folders", "");
        assumeTrue(!folders.isEmpty(), "pass the folders to read as -Doracle.folders");
        List<Path> files = new ArrayList<>();
        for (String folder : folders.split(File.pathSeparator, -1)) {
            try (Stream<Path> all = Files.walk(Path.of(folder))) {
                all.filter(file -> reference.extensions().stream().anyMatch(file.toString()::endsWith)
                                && Files.isRegularFile(file))
                        .sorted()
                        .forEach(files::add);
            }
        }
        Collections.shuffle(files, new Random(1));
        return files;
    }
}
