package dev.canopy.internal.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.cli.Folders;
import dev.canopy.internal.cli.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

/** A release's snapshots, export and ratchet still open whole, and its JSON answers have only grown. */
@ParameterizedClass
@MethodSource(Release.ALL)
class StoredFilesTest {
    /** Other texts are prose, which may be reworded. */
    private static final Set<String> EXACT_TEXTS =
            Set.of("path", "name", "outcome", "status", "format", "commit", "branch", "page", "component");

    @Parameter
    Release release;

    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            summary         | summary --detail
            diff            | diff --patch change.diff
            stored-export   | summary --detail merged.canopy.json
            stored-history  | history --history history
            stored-ratchet  | check unit.info
            stored-baseline | diff --baseline history/1111111111111111111111111111111111111111.json
            """)
    void aQuestionGetsTheSameAnswer(String answer, String command) throws IOException {
        Cli.Result result = release.projectIn(scratch).run((command + " --format json").split(" ", -1));

        assertThat(result.err()).doesNotContain("warning[", "error:");
        ObjectMapper json = new ObjectMapper();
        JsonNode then = json.readTree(
                release.folder().resolve("answers/" + answer + ".json").toFile());
        assertStillThere(then, json.readTree(result.out()), answer);
    }

    @Test
    void anExportThatIsExportedAgainLosesNothing() throws IOException {
        Cli cli = release.projectIn(scratch);

        JsonNode again = cli.run("export", "merged.canopy.json").json();

        JsonNode then = new ObjectMapper().readTree(cli.read("merged.canopy.json"));
        assertStillThere(then.required("files"), again.required("files"), "files");
    }

    @Test
    void aLaterRunLeavesTheStoredFilesAsTheyAre() throws IOException {
        Cli cli = release.projectIn(scratch);

        cli.run("report", "--history", "history", "--commit", "4".repeat(40), "--branch", "main")
                .succeeded();

        assertThat(scratch.resolve("history/" + "4".repeat(40) + ".json")).exists();
        Path stored = release.folder().resolve("stored");
        assertThat(Folders.filesIn(stored))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(scratch.resolve(name)).hasSameBinaryContentAs(stored.resolve(name)));
    }

    @Test
    void aProgramWrittenForTheLibraryPrintsTheSame() throws IOException {
        release.projectIn(scratch);
        List<String> command = new ArrayList<>(Program.command());
        // Java runs a source file only from the folder that its package names.
        command.set(
                command.size() - 1,
                Path.of("src/test/resources/released/project/Use.java")
                        .toAbsolutePath()
                        .toString());

        Cli.Result result = Program.finish(Program.in(scratch, command)).succeeded();

        assertThat(result.err().lines()).containsExactlyElementsOf(release.lines("answers/library.txt"));
    }

    private static void assertStillThere(JsonNode then, JsonNode now, String place) {
        assertThat(now.getNodeType()).as(place).isEqualTo(then.getNodeType());
        if (then.isObject()) {
            then.properties()
                    .forEach(field ->
                            assertStillThere(field.getValue(), now.path(field.getKey()), place + "." + field.getKey()));
        } else if (then.isArray()) {
            assertThat(now.size()).as("the length of %s", place).isEqualTo(then.size());
            for (int i = 0; i < then.size(); i++) {
                assertStillThere(then.get(i), now.get(i), place);
            }
        } else if (then.isNumber()) {
            assertThat(now.decimalValue()).as(place).isEqualByComparingTo(then.decimalValue());
        } else if (!then.isString() || EXACT_TEXTS.contains(place.substring(place.lastIndexOf('.') + 1))) {
            assertThat(now).as(place).isEqualTo(then);
        }
    }
}
