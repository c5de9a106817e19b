package dev.canopy.internal.cli;

import static dev.canopy.internal.cli.Cli.lcov;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ConfigurationTest {
    @TempDir
    Path root;

    private Cli cli;

    @BeforeEach
    void writeProject() {
        cli = new Cli(root);
        Stream.of("web", "api").forEach(name -> {
            cli.write("packages/" + name + "/package.json", "{}");
            cli.write("packages/" + name + "/a.js", "a();\nb();\nc();\n");
            cli.write("packages/" + name + "/lcov.info", lcov("a.js", 1, 1, name.equals("web") ? 1 : 0));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        strict: no;exlude: x                     | canopy.yml:2: unknown key "exlude"; the nearest valid key is "exclude"
        gates:;  - metrik: lines                 | canopy.yml:2: unknown key "metrik"; the nearest valid key is "metric"
        gates: [{metric: lines}]                 | exactly one of min, max and max-drop
        gates: 80                                | expected keys and values
        version: 2                               | upgrade Canopy
        strict: maybe                            | canopy.yml:1: expected true or false
        headline: [a]                            | expected a single value
        headline: line                           | is not one of lines, branches
        strict: no;strict: yes                   | canopy.yml:2: "strict" is given twice
        exclude:;  - *.js                        | needs quotes
        a: [                                     | not valid YAML
        include: &a [*a]                         | nested too deeply
        source-encoding: klingon                 | unknown encoding
        reports: [{path: a, prefix: ../x}]       | a prefix is a folder below the root
        path-map: [a]                            | expected FROM=TO
        source: nowhere                          | is not a folder
        """)
    void aFaultNamesItsLineAndRemedy(String yaml, String message) {
        cli.write("canopy.yml", yaml.replace(';', '\n'));

        Cli.Result result = cli.run("summary");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
    }

    @Test
    void pathsInTheFileStartFromItsFolderHoweverItWasSaved() throws IOException {
        String yaml = "reports:\r\n  - {path: web\\lcov.info, label: [größe]}\r\nexclude:\r\n";
        Files.write(root.resolve("packages/canopy.yml"), yaml.getBytes(StandardCharsets.UTF_16));

        JsonNode summary =
                cli.run("summary", "--root", "packages", "--format", "json").json();

        assertThat(summary.get("files").findValuesAsString("path")).containsExactly("web/a.js");
        assertThat(summary.get("labels").has("größe")).isTrue();
    }

    @Test
    void configShowsEachValueAndWhereItCameFrom() {
        cli.write("canopy.yml", "out: public\nheadline: branches\nstrict: true\ngates: [{metric: lines, min: 80}]\n");

        JsonNode settings = cli.run("config", "--out", "x", "--strict=false", "--format", "json")
                .json()
                .get("settings");

        assertThat(settings.get("out")).hasToString("{\"value\":\"x\",\"from\":\"--out\"}");
        assertThat(settings.get("strict")).hasToString("{\"value\":\"false\",\"from\":\"--strict\"}");
        assertThat(settings.get("headline")).hasToString("{\"value\":\"branches\",\"from\":\"canopy.yml:2\"}");
        assertThat(settings.at("/keep-going/from").asString()).isEqualTo("default");
        assertThat(cli.run("config").out())
                .containsPattern("gate 1 +canopy.yml:4 +line coverage of the project at least 80%");
    }

    @ParameterizedTest
    @CsvSource({"current,83,0", "conservative,78,0", "aggressive,93,1"})
    void initWritesAConfigurationThatWorks(String thresholds, int minimum, int status) {
        cli.write("pom.xml", "<project/>");

        cli.run("init", "--yes", "--thresholds", thresholds).succeeded();

        assertThat(cli.read("canopy.yml"))
                .contains("# Maven", "  web:\n    paths: packages/web/**", "metric: lines\n    min: " + minimum);

        assertThat(cli.run("check").status()).isEqualTo(status);
    }

    @Test
    void initAsksOnATerminalAndNeverOverwritesUnasked() {
        cli.write("canopy.yml", "mine: 1\n");

        assertThat(cli.run("init").err()).contains("--yes");
        assertThat(cli.run("init", "--yes").err()).contains("--force");
        assertThat(cli.reading("\n\n").run(true, "init").succeeded().err()).contains("Replace canopy.yml? [y/N]");
        assertThat(cli.read("canopy.yml")).isEqualTo("mine: 1\n");

        cli.reading("conservative\ny\n").run(true, "init").succeeded();
        assertThat(cli.read("canopy.yml")).contains("min: 78");
    }

    @Test
    void initWorksBeforeAnyTestHasRun() {
        cli.write("new/go.mod", "module x\n");

        cli.run("init", "--yes", "--root", "new").succeeded();

        assertThat(cli.read("new/canopy.yml")).contains("go test -coverprofile").doesNotContain("gates");
    }
}
