package dev.canopy.internal.cli;

import static dev.canopy.internal.cli.Cli.lcov;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("command")
class CheckCommandTest {
    private static final String JACOCO = """
        <report name="shop"><package name="shop"><class name="shop/Cart" sourcefilename="Cart.java">
        <method name="total" desc="()I" line="1"><counter type="LINE" missed="11" covered="9"/>
        <counter type="COMPLEXITY" missed="6" covered="6"/><counter type="METHOD" missed="0" covered="1"/></method></class>
        <sourcefile name="Cart.java">%s</sourcefile></package></report>\
        """.formatted(IntStream.rangeClosed(1, 20)
            .mapToObj(n -> "<line nr=\"%d\" mi=\"%d\" ci=\"%d\"/>".formatted(n, n > 9 ? 1 : 0, n > 9 ? 0 : 1))
            .collect(Collectors.joining()));

    @TempDir
    Path root;

    private Cli cli;

    /** web has 4 of 5 lines and api 1 of 5: half in all. */
    @BeforeEach
    void writeReport() {
        cli = new Cli(root);
        cli.write("lcov.info", lcov("web/a.js", 1, 1, 1, 1, 0) + lcov("api/b.js", 1, 0, 0, 0, 0));
        cli.write("canopy.yml", "components: {web: web/**, api: api/**}\n");
    }

    private int status(String... arguments) {
        return cli.run(Stream.concat(Stream.of("check"), Stream.of(arguments)).toArray(String[]::new))
                .status();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
        --min lines=50 0
        --min lines=50.001 1
        --min combined=50% 0
        --min component=web:lines=80 0
        --min component=api:lines=21 1
        --min paths={web,x}/**:lines=80 0
        --min each-file:lines=20 0
        --min each-file:lines=21 1
        --min each-file,component=web:lines=80 0
        --max missed-lines=5 0
        --max missed-lines=4 1
        --max each-file:missed-lines=3 1
        --min branches=1 2
        --max crap=30 2
        --min each-function:lines=1 2
        --min component=none:lines=1 2
        --min paths=none:lines=1 2
        --min module=none:lines=1 2
        --min patch=1 2
        --min lines=101 2
        --min lines=79,5 2
        --min 80 2
        --max each-function:risk=1 2
        --max-drop changed-lines:lines=1 2
        """)
    void aGatePassesAtItsBoundAndIsRefusedWhenItCannotBeMeasured(String flag, String gate, int expected) {
        assertThat(status(flag, gate)).isEqualTo(expected);
    }

    @Test
    void aHairBelowTheBoundFailsAndLooksIt() {
        cli.write(
                "lcov.info",
                lcov(
                        "a.js",
                        IntStream.range(0, 100_000)
                                .mapToLong(line -> line < 79_999 ? 1 : 0)
                                .toArray()));

        Cli.Result result = cli.run("check", "--min", "lines=80");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out())
                .contains(
                        "line coverage of the project at least 80%: 79.999% (79,999 of 100,000)",
                        "cover 1 more line:", "a.js:80000");
    }

    @Test
    void crapIsGatedExactlyAndTheFailureSaysWhatWouldPass() {
        cli.write("j/jacoco.xml", JACOCO);

        assertThat(status("j", "--max", "crap=35.958", "--max", "complexity=12", "--min", "each-function:lines=45"))
                .isZero();
        assertThat(cli.run("check", "j", "--max", "crap=30").out()).contains("CRAP 35.96, needs 1 more line");
        assertThat(cli.run("check", "j", "--max", "crap=11").out()).contains("split it");
        assertThat(status("j", "--max", "complexity=11")).isEqualTo(1);
    }

    @Test
    void aRuleMayOnlyWarnAndAWaiverHoldsUntilItExpiresByTheRealClock() {
        String gate = "gates:\n  - metric: lines\n    min: 90\n    ";
        cli.write("canopy.yml", gate + "level: warn");
        assertThat(cli.run("check").succeeded().out()).startsWith("warned");

        cli.write("canopy.yml", gate + "waiver: {reason: rewrite, expires: 2999-01-01}");
        assertThat(cli.run("check").succeeded().out()).contains("waived until 2999-01-01: rewrite");

        cli.write("canopy.yml", gate + "waiver: {reason: rewrite, expires: 2020-01-01}");
        assertThat(cli.run("check", "--date", "2019-01-01", "--format", "markdown")
                        .out())
                .contains("**failed**", "the waiver expired on 2020-01-01");

        cli.write("canopy.yml", gate + "waiver: {reason: rewrite}");
        assertThat(cli.run("check").err()).contains("canopy.yml:4: \"expires\" is missing");
    }

    @Test
    void aComponentsMinimumIsAGateWithADebtAndAFlagWinsOverIt() {
        cli.write("canopy.yml", "components:\n  api: {paths: api, min: 70}\n  all: '**'\n  none: none/**\n");

        Cli.Result result = cli.run("check", "--min", "component=api:lines=20", "--format", "json");

        assertThat(status()).isEqualTo(1);
        assertThat(result.json().at("/debt/0/missingLines").asInt()).isEqualTo(3);
        assertThat(result.json().at("/gates/0/outcome").asString()).isEqualTo("passed");
        assertThat(result.err()).contains("component-overlap", "component-empty");
    }

    @Test
    void reportShowsTheConfiguredGatesButFailsOnlyWhenGivenOneAndAfterWritingTheSite() {
        cli.write("canopy.yml", "gates: [{metric: lines, min: 90}, {metric: functions, min: 1}]");
        assertThat(cli.run("report", "--out", "one").succeeded().err()).contains("gate-skipped");

        cli.write("canopy.yml", "");
        assertThat(cli.run("report", "--out", "two", "--min", "lines=90").status())
                .isEqualTo(1);
        assertThat(root.resolve("two/index.html")).exists();
        cli.run("check").refused("no gate to apply");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
        lines=10 0
        lines=9.99 1
        component=web:lines=19 1
        component=api:lines=0 0
        paths=web/**:lines=20 0
        each-file:lines=19 1
        label=unit:lines=9 1
        label=unit,component=web:lines=19 1
        """)
    void aDropIsMeasuredAgainstTheBaselineInEveryScope(String gate, int expected) {
        cli.run("export", "--label", "unit=lcov.info", "--out", "before.json").succeeded();
        cli.write("lcov.info", lcov("web/a.js", 1, 1, 1, 0, 0) + lcov("api/b.js", 1, 0, 0, 0, 0));

        assertThat(status("--label", "unit=lcov.info", "--baseline", "before.json", "--max-drop", gate))
                .isEqualTo(expected);
    }

    @Test
    void aDropWithoutABaselineIsSkippedAloud() {
        Cli.Result result = cli.run("check", "--max-drop", "lines=1").succeeded();

        assertThat(result.out()).contains("not applied: there is no baseline yet");
        assertThat(result.err()).contains("gate-skipped");
    }

    @Test
    void theRatchetRisesOnRequestAndNeverFalls() {
        assertThat(status("--update-ratchet")).isZero();
        String first = cli.read("canopy-ratchet.json");

        cli.write("lcov.info", lcov("web/a.js", 1, 1, 1, 0, 0) + lcov("api/b.js", 1, 0, 0, 0, 0));
        assertThat(status("--update-ratchet")).isEqualTo(1);
        assertThat(status("--update-ratchet", "--ratchet-tolerance", "20")).isZero();
        assertThat(cli.read("canopy-ratchet.json")).isEqualTo(first);

        cli.write("lcov.info", lcov("web/a.js", 1, 1, 1, 1, 0) + lcov("api/b.js", 1, 1, 0, 0, 0, 0));
        assertThat(status()).isZero();
        assertThat(cli.read("canopy-ratchet.json")).isEqualTo(first);
        assertThat(status("--update-ratchet")).isZero();
        assertThat(cli.read("canopy-ratchet.json")).contains("54.54", "33.33", "80");
    }
}
