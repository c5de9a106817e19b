package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

@Tag("command")
class HotspotsCommandTest {
    @TempDir
    Path folder;

    private Cli cli;

    /** A function of complexity 12, in which 9 of 20 lines ran, and a plain one that ran. */
    @BeforeEach
    void project() {
        cli = new Cli(folder);
        cli.write("price.js", "function discount(a) {\n" + "  if (a) a++;\n".repeat(11) + "  a--;\n".repeat(9) + "}\n");
        cli.write("plain.js", "function one() {\n  return 1;\n}\n");
        report(9);
    }

    private void report(int covered) {
        long[] hits = new long[21];
        hits[0] = -1;
        Arrays.fill(hits, 1, covered + 1, 1);
        cli.write("lcov.info", Cli.lcov("price.js", hits) + Cli.lcov("plain.js", -1, 1));
    }

    private JsonNode json(String... flags) {
        return cli.run(Stream.concat(Stream.of("hotspots", "lcov.info", "--format=json"), Stream.of(flags))
                        .toArray(String[]::new))
                .succeeded()
                .json();
    }

    private String text(String... flags) {
        return cli.run(Stream.concat(Stream.of("hotspots", "lcov.info"), Stream.of(flags))
                        .toArray(String[]::new))
                .succeeded()
                .out();
    }

    @Test
    void complexityTwelveAtFortyFivePercentIsCrap3596() {
        JsonNode worst = json().at("/functions/0");

        assertThat(worst.path("name").asString()).isEqualTo("discount");
        assertThat(worst.path("complexity").asInt()).isEqualTo(12);
        assertThat(worst.path("coverage").asDouble()).isEqualTo(0.45);
        assertThat(worst.path("crap").asDouble()).isEqualTo(35.96);
        assertThat(worst.path("advice").asString()).isEqualTo("cover 50%");
    }

    @Test
    void withoutGitChurnIsOneAndTheOutputSaysSo() {
        JsonNode file = json().at("/files/0");

        assertThat(file.path("risk").asDouble()).isEqualTo(1.1);
        assertThat(file.path("group").asString()).isEqualTo("act now");
        assertThat(file.path("gain").asDouble()).isEqualTo(52.38);
        assertThat(text())
                .contains("Churn is taken as 1")
                .startsWith("Test these next")
                .contains("price.js:11-21", "complexity 12, 45% covered", "Quick wins");
    }

    @Test
    void impactWeighsTheGapsThatTheReportsCarry() {
        assertThat(json().at("/files/0/impact").asDouble()).isCloseTo(55 * Math.log10(21), within(0.01));

        cli.write(
                "lcov.info",
                cli.read("lcov.info")
                        .replaceFirst(
                                "end_of_record",
                                "FN:1,discount\nFNDA:1,discount\nBRDA:2,0,0,1\nBRDA:2,0,1,0\nend_of_record"));

        assertThat(json().at("/files/0/impact").asDouble()).isCloseTo((25 + 11) * Math.log10(21), within(0.01));
        assertThat(json("--weights=1,0,0").at("/files/0/impact").asDouble())
                .isCloseTo(50 * Math.log10(21), within(0.01));
        assertThat(json("--min-lines=21", "--sort=impact").path("files")).isEmpty();
    }

    @Test
    void aCoupledFileNeedsASeamFirst() {
        cli.write("price.js", cli.read("price.js") + "// process.env\nfetch(Date.now()); new MailSender();\n");

        JsonNode file = json().at("/files/0");

        assertThat(file.path("coupling").asDouble()).isEqualTo(0.5);
        assertThat(file.path("priority").asDouble()).isEqualTo(0.55);
        assertThat(text("--explain", "price.js"))
                .contains("uses the clock and the network; builds MailSender", "next, needs a seam first")
                .doesNotContain("plain.js");
    }

    @Test
    void aFunctionThatNoCoverageCanSaveIsToBeSplit() {
        assertThat(text("--crap-threshold=10", "--sort=crap")).contains("split it", "1 over 10");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "next",
                "crap",
                "complexity",
                "cognitive",
                "risk",
                "priority",
                "impact",
                "churn",
                "gain",
                "quick-wins"
            })
    void everyOrderIsOneTableInEveryFormat(String order) {
        assertThat(text("--sort", order, "--top=1", "--format=csv").lines())
                .hasSize(2)
                .last()
                .asString()
                .startsWith("price.js,");
        assertThat(text("--sort", order, "--format=markdown"))
                .containsOnlyOnce("### ")
                .contains("price");
    }

    @Test
    void generatedCodeIsLeftOutUnlessAskedFor() {
        cli.write("price.js", cli.read("price.js").replaceFirst("^", "/* Code generated by a tool. DO NOT EDIT. */ "));

        assertThat(json().path("files").findValuesAsString("path")).containsExactly("plain.js");
        assertThat(json("--rank-generated").path("files")).hasSize(2);
        assertThat(cli.run("hotspots", "--explain=price.js").err()).contains("generated code");
    }

    @Test
    void aProjectWithoutTestsIsRankedFromItsSource() {
        JsonNode worst = cli.run("hotspots", "--no-coverage", "--format=json")
                .succeeded()
                .json()
                .at("/functions/0");

        assertThat(worst.path("crap").asDouble()).isEqualTo(156);
    }

    @Test
    void withoutSourceTheProducersComplexityIsUsed() {
        cli.write("clover.xml", """
            <coverage generated="1"><project timestamp="1"><file name="gone.php">
            <line num="3" type="method" name="total" complexity="4" count="0"/><line num="4" type="stmt" count="0"/>
            </file></project></coverage>\
            """);

        assertThat(cli.run("hotspots", "clover.xml", "--format=json")
                        .json()
                        .at("/functions/0/crap")
                        .asDouble())
                .isEqualTo(20);
    }

    @Test
    void gainIsForAnySetOfFiles() {
        assertThat(text("--gain", "*.js")).contains("2 chosen files would add 52.38 points");
        assertThat(cli.run("hotspots", "--gain", "*.go").err()).contains("matches no file");
    }

    @Test
    void anEarlierRankingOrExportIsABaseline() {
        cli.write("before.json", text("--format=json"));
        cli.run("export", "lcov.info", "--out", "export.json").succeeded();
        report(20);

        for (String baseline : List.of("before.json", "export.json")) {
            assertThat(text("--baseline", baseline))
                    .containsPattern("better +discount in price.js +CRAP +35.96 +12.00")
                    .contains("45.0%");
            assertThat(json("--baseline", baseline)
                            .at("/baseline/files/0/change")
                            .asString())
                    .isEqualTo("better");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--since=soon", "--weights=1,2", "--weights=0,0,0", "--ignore-lines=(", "--sort=size"})
    void aBadValueIsRefusedByName(String flag) {
        Cli.Result result = cli.run("hotspots", flag);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(flag.substring(0, flag.indexOf('=')));
    }
}
