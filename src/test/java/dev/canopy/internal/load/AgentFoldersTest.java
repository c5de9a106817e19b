package dev.canopy.internal.load;

import static dev.canopy.internal.load.SampleLoad.cobertura;
import static dev.canopy.internal.load.SampleLoad.hits;
import static dev.canopy.internal.load.SampleLoad.paths;
import static dev.canopy.internal.load.SampleLoad.warning;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Merges in a folder that has reports and no sources. */
@Tag("direct")
class AgentFoldersTest {
    private SampleLoad sample;

    @BeforeEach
    void start(@TempDir Path folder) {
        sample = new SampleLoad(folder);
    }

    private static String lcov(String folder, String... files) {
        return Stream.of(files)
                .map(file -> "SF:" + folder + file + "\nDA:1,1\nDA:2,0\nend_of_record\n")
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({
        "/agent/1/s/, /agent/7/s/",
        "/Users/ci/shop/, /home/ci/shop/",
        "/home/runner/work/shop/, D:\\a\\shop\\",
        "/app/, /home/runner/work/app/app/",
        "/home/alice/shop/, /home/bob/shop/",
        "'', /ci/shop/"
    })
    void oneFileFromTwoAgentsIsOneFileInEitherOrder(String kept, String other) {
        sample.write("a.info", lcov(kept, "src/a.js", "src/b.js"));
        sample.write("b.info", lcov(other, "src/a.js", "src/b.js", "lib/c.js"));
        String[] expected = {kept + "lib/c.js [1, 0]", kept + "src/a.js [2, 0]", kept + "src/b.js [2, 0]"};

        assertThat(hits(sample.load("a.info", "b.info"))).containsExactly(expected);
        assertThat(hits(sample.load("b.info", "a.info"))).containsExactly(expected);
    }

    @Test
    void agentsThatDifferInTwoPlacesAllJoin() {
        Stream.of("a/1", "a/7", "b/1", "b/7")
                .forEach(agent ->
                        sample.write(agent.replace('/', '-') + ".info", lcov("/" + agent + "/s/", "src/a.js")));

        assertThat(hits(sample.load("*.info"))).containsExactly("/a/1/s/src/a.js [4, 0]");
    }

    @Test
    void anAssemblyTellsWhetherNeighboursAreOneFile() {
        sample.write("a.xml", cobertura("Web", "Web.Program", "Program.cs", 0, "/ci/red/"));
        sample.write("b.xml", cobertura("Web", "Web.Program", "Program.cs", 1, "/ci/blue/"));
        sample.write("c.xml", cobertura("Worker", "Worker.Program", "Program.cs", 0, "/ci/green/"));

        assertThat(hits(sample.load("*.xml")))
                .containsExactly("/ci/blue/Program.cs [2, 1]", "/ci/green/Program.cs [1, 0]");
    }

    @Test
    void packagesThatShareAFilesNameStayApart() {
        sample.write("web.info", lcov("/ci/web/", "src/index.js"));
        sample.write("api.info", lcov("/ci/api/", "src/index.js"));
        sample.write("jobs.info", lcov("/jobs/", "src/index.js").replace("DA:2", "DA:3"));

        assertThat(paths(sample.load("*.info"))).hasSize(3);
    }

    @Test
    void foldersThatOneReportHasBothOfStayApart() {
        sample.write("all.info", lcov("/ci/web/", "a.js", "b.js") + lcov("/ci/api/", "a.js", "b.js"));
        sample.write("web.info", lcov("/ci/web/", "a.js", "b.js"));

        assertThat(paths(sample.load("*.info"))).hasSize(4);
    }

    @Test
    void agentsThatDisagreeOnAFileDrawAWarning() {
        sample.write("a.info", lcov("/agent/1/", "a.js", "b.js", "c.js"));
        sample.write("b.info", lcov("/agent/7/", "a.js", "b.js") + "SF:/agent/7/c.js\nDA:5,1\nend_of_record\n");

        assertThat(warning(sample.load("*.info"), "reports-disagree")).contains("/agent/1/c.js");
    }

    @Test
    void whatAnotherAgentMeasuredEarlierIsNotAddedToThisRun() {
        sample.write("now.info", lcov("/agent/7/s/", "src/a.js"));
        sample.carryForward = sample.write(
                "earlier.info", lcov("/agent/1/s/", "src/a.js", "src/b.js").replace("2,0", "2,1"));

        assertThat(hits(sample.load("now.info")))
                .containsExactly("/agent/1/s/src/a.js [1, 0]", "/agent/1/s/src/b.js [1, 1]");
    }
}
