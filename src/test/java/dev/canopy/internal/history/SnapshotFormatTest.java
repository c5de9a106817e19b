package dev.canopy.internal.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.api.Warning;
import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.git.Ref;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.model.Counters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.ObjectMapper;

/** Stored snapshots are a promise: the fixture here must open whole in every later release. */
class SnapshotFormatTest {
    private static final Counters SMALL = Counters.EMPTY.with(Metric.LINES, new Counter(1, 2));
    private static final Counters WIDE = Counters.EMPTY.with(Metric.BRANCHES, new Counter(3, 4));
    private static final Snapshot SNAPSHOT = new Snapshot(
            new Revision("abc", "main", Instant.parse("2026-03-01T14:05:09Z"), "Größe \"x\"", "7"),
            RunScope.UNSTATED,
            List.of(new Ref(Ref.Kind.BRANCH, "main")),
            SMALL.plus(SMALL).plus(WIDE),
            3,
            40,
            Map.of("web", SMALL),
            Map.of("unit", WIDE),
            List.of(new Snapshot.FunctionRisk("src/a", "f", 3, 12, 0.45, 35.96)),
            Map.of("src/a", SMALL, "src/a/b.c", WIDE, "/usr/x.h", SMALL),
            Map.of());

    private static final String VERSION_1 = """
        {
        "kind":"canopy-snapshot",
        "schemaVersion":1,
        "totals":{"lines":{"covered":2,"total":4},"branches":{"covered":3,"total":4}},
        "date":"2026-03-01T14:05:09Z",
        "commit":"abc",
        "branch":"main",
        "subject":"Größe \\"x\\"",
        "tag":"7",
        "fileCount":3,
        "sourceLines":40,
        "components":{"web":{"lines":{"covered":1,"total":2}}},
        "labels":{"unit":{"branches":{"covered":3,"total":4}}},
        "risks":[{"path":"src/a","name":"f","line":3,"complexity":12,"coverage":0.45,"crap":35.96}],
        "metrics":["lines","branches"],
        "files":{"/":{"usr/":{"x.h":[1,2]}},"src/":{"a":[1,2],"a/":{"b.c":[0,0,3,4]}}}
        }
        """;

    @TempDir
    Path folder;

    private Snapshot read(String json) throws IOException {
        return SnapshotReader.read(Files.writeString(folder.resolve("s.json"), json), true);
    }

    @Test
    void version1IsReadAsAWholeRun() throws IOException {
        assertThat(read(VERSION_1)).isEqualTo(SNAPSHOT);
    }

    @Test
    void version2AddsWhatWasMeasured() throws IOException {
        Snapshot scoped = SNAPSHOT.of(
                new RunScope("api", List.of("all"), true, List.of("e2e.info"), List.of("a.js"), 2),
                Ref.Kind.PULL_REQUEST);
        String scope = """
     "project":"api",
     "filters":["all"],
     "filteredByFlags":true,
     "missing":["e2e.info"],
     "uncommitted":["a.js"],
     "failedTests":2,
     "refs":[{"kind":"pull-request","name":"main"}],
     """;
        String version2 = VERSION_1.replace("Version\":1", "Version\":2").replace("\"fileCount", scope + "\"fileCount");

        assertThat(SnapshotWriter.toJson(scoped)).isEqualTo(version2);
        assertThat(read(version2)).isEqualTo(scoped);
        assertThat(read(SnapshotWriter.toJson(SNAPSHOT))).isEqualTo(SNAPSHOT);
    }

    @Test
    void aSnapshotThatAToolReformattedOrExtendedIsTheSame() throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        Map<?, ?> fields = mapper.readValue(VERSION_1.replace("\"tag\"", "\"later\":{\"a\":[1]},\"tag\""), Map.class);
        String sorted = mapper.writerWithDefaultPrettyPrinter().writeValueAsString(new TreeMap<>(fields));

        assertThat(read("\uFEFF" + sorted.replace("\n", "\r\n"))).isEqualTo(SNAPSHOT);
    }

    @Test
    void everyCutOfASnapshotIsSeenAsDamage() {
        for (int length = 0; length < VERSION_1.length() - 1; length++) {
            new Cli(folder).write("s.json", VERSION_1.substring(0, length));
            List<Warning> warnings = new ArrayList<>();

            assertThat(Archive.open(folder, warnings::add).entries())
                    .as("cut at %d", length)
                    .isEmpty();
            assertThat(warnings).extracting(Warning::code).containsExactly("snapshot-damaged");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"covered\":2|\"covered\":9|9 of 4",
                "[1,2]|[1]|1 of -1",
                "[1,2]|[1,2,3,4,5,6]|a file has more figures",
                "2026-03|x|could not be parsed",
                "canopy-snapshot|other|not a Canopy snapshot"
            })
    void impossibleContentIsDamage(String good, String bad, String cause) {
        assertThatThrownBy(() -> read(VERSION_1.replace(good, bad)))
                .isInstanceOf(SnapshotReader.UnreadableSnapshot.class)
                .hasMessageContaining(cause);
    }
}
