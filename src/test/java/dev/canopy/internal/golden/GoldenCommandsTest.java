package dev.canopy.internal.golden;

import dev.canopy.internal.git.TestRepository;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each text output and export, as listed in {@code golden/commands.txt}. */
class GoldenCommandsTest {
    private static final GoldenFiles GOLDEN = GoldenFiles.of("commands");

    @TempDir
    Path scratch;

    private static Map<String, String> commands() throws IOException {
        return GoldenFiles.listedIn("commands.txt");
    }

    static Set<String> names() throws IOException {
        return commands().keySet();
    }

    @ParameterizedTest
    @MethodSource("names")
    void aCommandPrintsAndWritesWhatItsGoldenFileHolds(String name) throws IOException {
        GOLDEN.check(
                name, new GoldenProject(scratch).transcriptWithFiles(commands().get(name)));
    }

    @Test
    void everyGoldenFileHasItsCommand() throws IOException {
        GOLDEN.checkOnly(names());
    }

    @Test
    void aRepositoryAddsChurnAndAChange() throws IOException {
        GoldenProject project = new GoldenProject(scratch);
        TestRepository repository = TestRepository.create(project.cli().folder());
        repository.commit(1, "Start");
        project.cli().write("billing/tax.py", "RATE = 0.16\nREDUCED = 0.05\n");
        repository.commit(2, "Lower the rates");
        project.cli().write("reports/billing.info", project.read("reports/billing.info") + "\n");
        repository.commit(3, "Run the tests again");

        GoldenFiles.of("git")
                .check(
                        "churn-and-change.txt",
                        project.transcript("canopy hotspots --sort risk")
                                + project.transcript("canopy hotspots --explain invoice.py")
                                + project.transcript("canopy diff --base HEAD~2"));
    }
}
