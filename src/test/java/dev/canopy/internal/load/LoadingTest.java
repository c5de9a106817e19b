package dev.canopy.internal.load;

import static dev.canopy.internal.cli.Cli.lcov;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

@Tag("direct")
class LoadingTest {
    private static final String COBERTURA = """
        <coverage><packages><package name="Shop"><classes>
        <class name="Shop.A" filename="src/a.js"><lines><line number="1" hits="1"/><line number="2" hits="%d"/></lines></class>
        </classes></package></packages></coverage>\
        """;

    @TempDir
    Path root;

    private Cli cli;

    @BeforeEach
    void writeSources() {
        cli = new Cli(root);
        cli.write("src/a.js", "a();\nb();\n");
        cli.write("src/b.js", "a();\nb();\n");
    }

    private JsonNode summary(String... arguments) {
        return cli.run(Stream.concat(Stream.of("summary", "--format=json"), Stream.of(arguments))
                        .toArray(String[]::new))
                .json();
    }

    private static String lines(JsonNode counters) {
        return counters.at("/lines/covered") + "/" + counters.at("/lines/total");
    }

    @Test
    void reportsAreFoundAndNamedButNotThoseOfDependenciesFixturesOrOurOwn() {
        cli.write("coverage/lcov.info", lcov("src/a.js", 1, 0));
        Stream.of("node_modules/x", ".git", "test/fixtures")
                .forEach(folder -> cli.write(folder + "/lcov.info", lcov("src/b.js", 1, 1)));
        cli.run("report", "--out", "coverage", "--export", "codecov").succeeded();
        cli.write("package.json", "{}");
        cli.run("export", "--out", "merged.json").succeeded();

        Cli.Result result = cli.run("summary").succeeded();

        assertThat(result.err()).isEqualTo("""
Using coverage/lcov.info (lcov)
Left out merged.json: Canopy exported it from an earlier run
Left out test/fixtures/lcov.info: it lies among test data, in test/fixtures/
""");
        assertThat(result.out()).endsWith("Total coverage: 50.0% of lines (1 of 2)\n");
        assertThat(cli.run("summary", "--quiet").err()).isEmpty();
    }

    @Test
    void aFileNamedByAFolderAGlobAndItselfIsReadOnce() {
        cli.write("r/1/lcov.info", lcov("src/a.js", 3, 0));

        assertThat(cli.run("export", "--format=lcov", "r", "r/**/*.info", "r/1/lcov.info", "r\\1\\lcov.info")
                        .out())
                .contains("DA:1,3");
    }

    @Test
    void oneRunInTwoFormatsCountsOnceButTwoRunsAreMerged() {
        cli.write("c/lcov.info", lcov("src/a.js", 1, 0));
        cli.write("c/cobertura.xml", COBERTURA.formatted(0));
        assertThat(summary("c").get("reports").findValuesAsString("status")).containsExactly("same-run", "used");

        cli.write("c/cobertura.xml", COBERTURA.formatted(5));
        assertThat(summary("c").get("reports").findValuesAsString("status")).containsExactly("used", "used");
    }

    @Test
    void nycsRawDataYieldsToItsReport() {
        cli.write("coverage/lcov.info", lcov("src/a.js", 1, 0));
        cli.write(".nyc_output/out.info", lcov("src/a.js", 1, 1));

        assertThat(lines(summary().get("totals"))).isEqualTo("1/2");
    }

    @ParameterizedTest
    @CsvSource({
        "missing.info,no such file",
        "empty.info,empty",
        "cut.info,cut.info",
        "notes.txt,notes.txt",
        "src,found no coverage report in",
        "*.xml,that matches",
        "e,e/lcov.info"
    })
    void aBadInputStopsTheRunUnlessToldToKeepGoing(String input, String message) {
        cli.write("good.info", lcov("src/a.js", 1, 0));
        cli.write("empty.info", "");
        cli.write("e/lcov.info", "");
        cli.write("cut.info", "SF:src/b.js\nDA:1,1\nDA:2");
        cli.write("notes.txt", "hello\n");

        Cli.Result stopped = cli.run("summary", "good.info", input);
        assertThat(stopped.status()).isEqualTo(2);
        assertThat(stopped.err()).contains(message);
        assertThat(stopped.out()).isEmpty();

        JsonNode kept = summary("good.info", input, "--keep-going");
        assertThat(lines(kept.get("totals"))).isEqualTo("1/2");
        assertThat(kept.get("reports").findValuesAsString("status")).contains("failed");
    }

    @Test
    void aReportWithNoFilesWarnsOrStopsWhenItIsTheOnlyOne() {
        cli.write("none.xml", "<coverage><packages/></coverage>");
        cli.write("good.info", lcov("src/a.js", 1));

        assertThat(cli.run("summary", "none.xml", "good.info").succeeded().err())
                .contains("warning[report-empty]: none.xml");
        cli.run("summary", "none.xml", "good.info", "--strict").refused("an error: report-empty");
        assertThat(cli.run("summary", "none.xml").err()).contains("error: there is no file", "none.xml");
    }

    @Test
    void standardInputIsAReport() {
        assertThat(cli.reading(lcov("src/a.js", 1, 1)).run("summary", "-").out())
                .contains("100.0%");
    }

    @Test
    void shardsThatRepeatAFileThatDidNotRunKeepTheirLabelsAndHits() {
        for (int shard = 1; shard <= 6; shard++) {
            cli.write(shard + ".info", lcov("src/a.js", shard, 0) + lcov("src/b.js", 0, shard == 4 ? 9 : 0));
        }

        assertThat(cli.run("export", "--format=lcov", "*.info").out()).contains("DA:1,21", "DA:2,9");
        assertThat(summary("--label", "early=[123].info", "--label", "late=[56].info", "4.info", "--by", "label")
                        .get("groups"))
                .extracting(group -> group.get("name").asString() + " " + lines(group))
                .contains("early 1/4", "late 1/4");
    }

    @Test
    void labelsKeepTheirOwnCoverage() {
        cli.write("u.info", lcov("src/a.js", 1, 0));
        cli.write("e.info", lcov("src/a.js", 0, 1) + lcov("src/b.js", 0, 0));

        JsonNode summary =
                summary("--label", "unit=u.info", "--label", "e2e=e.info", "--label", "linux=*.info", "--by", "label");

        assertThat(lines(summary.get("totals"))).isEqualTo("2/4");
        assertThat(summary.get("groups"))
                .extracting(group -> group.get("name").asString() + " " + lines(group))
                .containsExactly("e2e 1/4", "linux 2/4", "unit 1/2");
        assertThat(lines(summary("--label", "unit=u.info", "e.info", "--only-label", "unit")
                        .get("totals")))
                .isEqualTo("1/2");
    }

    @Test
    void whatDidNotRunIsCarriedForwardUnlessItWasDeleted() {
        cli.write("old.info", lcov("src/a.js", 1, 1) + lcov("src/b.js", 1, 0) + lcov("src/deleted.js", 1));
        cli.run("export", "old.info", "--out", "old.json").succeeded();
        cli.write("new.info", lcov("src/a.js", 0, 0));

        JsonNode files = summary("new.info", "--carry-forward", "old.json").get("files");

        assertThat(files)
                .extracting(file -> lines(file) + " " + file.has("carried"))
                .containsExactly("0/2 false", "1/2 true");
        assertThat(cli.run("summary", "new.info", "--carry-forward", "none.json")
                        .succeeded()
                        .err())
                .contains("carry-missing");
    }

    @Test
    void filtersGoByPathByNameAndByWhetherTheSourceIsHere() {
        cli.write("x/c.xml", COBERTURA.formatted(0));
        cli.write("l.info", lcov("src/b.js", 1, 1) + lcov("/usr/include/x.h", 1));

        assertThat(summary("--exclude", "b.js", "--project-only").get("files").findValuesAsString("path"))
                .containsExactly("src/a.js");
        assertThat(summary("--include-class", "shop.*").get("files").findValuesAsString("path"))
                .containsExactly("src/a.js");
        assertThat(summary("--exclude-class", "shop.a", "--include", "src")
                        .get("files")
                        .findValuesAsString("path"))
                .containsExactly("src/b.js");
        assertThat(cli.run("summary", "--include", "nothing").err())
                .contains("the filters leave no file", "such as /usr/include/x.h");
    }

    @ParameterizedTest
    @CsvSource({
        "--include-module=core,shop/cart/Cart.java",
        "--exclude-module=core,shop/tax/Tax.java",
        "--include-package=shop.cart,shop/cart/Cart.java",
        "--exclude-package=shop.cart,shop/tax/Tax.java",
        "--include-class=*.Cart,shop/cart/Cart.java",
        "--exclude-class=*.Cart,shop/tax/Tax.java"
    })
    void eachFlagReachesItsOwnFilter(String flag, String kept) {
        cli.write("core/jacoco.xml", SampleLoad.jacoco("core", "shop/cart/Cart"));
        cli.write("billing/jacoco.xml", SampleLoad.jacoco("billing", "shop/tax/Tax"));

        assertThat(summary(flag).get("files").findValuesAsString("path")).containsExactly(kept);
    }

    @Test
    void windowsPathsWithoutSourceAreOneFileInAnyCase() {
        cli.write("l.info", lcov("D:\\Shop\\Cart.cs", 1, 0) + lcov("d:/shop/cart.cs", 0, 1));

        JsonNode summary = summary();

        assertThat(summary.get("files"))
                .extracting(file -> file.get("path").asString() + " " + lines(file))
                .containsExactly("D:/Shop/Cart.cs 2/2");
        assertThat(summary.at("/warnings/0/message").asString()).contains("--path-map D:/Shop=.");
    }

    @Test
    void doubtsAreWarnedAbout() {
        cli.write("p/lib/i.js", "a();\n");
        cli.write("q/lib/i.js", "a();\n");
        cli.write("1.info", lcov("src/a.js", 1, 0, 1) + "SF:src/b.js\nDA:1,1,AAAAAAAAAAAAAAAAAAAAAA\nend_of_record\n");
        cli.write("2.info", lcov("src/a.js", 1) + lcov("lib/i.js", 1));

        assertThat(cli.run("summary", "1.info", "2.info").succeeded().err())
                .contains("1.info and 2.info list different lines for src/a.js")
                .contains("does not fit src/a.js: it covers line 3, but the file has 2 lines")
                .contains("does not fit src/b.js: the checksum of line 1 differs")
                .contains("lib/i.js (2.info) could be any of p/lib/i.js, q/lib/i.js");
        assertThat(summary("--prefix", "q=2.info").get("files").findValuesAsString("path"))
                .contains("q/lib/i.js");
    }
}
