package dev.canopy.internal.cli;

import static dev.canopy.internal.cli.Cli.lcov;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.git.TestRepository;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a reviewer sees of a change, and of a move of the total, in the comment, the terminal and the site. */
@Tag("command")
class ReviewerViewTest {
    private Cli cli;
    private TestRepository repository;
    private int day;

    @BeforeEach
    void start(@TempDir Path folder) {
        cli = new Cli(folder).with("GITHUB_SERVER_URL", "https://github.com").with("GITHUB_REPOSITORY", "acme/shop");
        cli.write(".gitignore", "*.info\n*.xml\ncoverage-site\n");
        repository = TestRepository.create(folder);
        commit();
    }

    private void commit() {

        cli.write("day.txt", "" + ++day);
        repository.commit(day, "Day " + day);
    }

    private static String calls(String name, int lines) {
        return IntStream.rangeClosed(1, lines)
                .mapToObj(line -> name + line + "();\n")
                .collect(Collectors.joining());
    }

    private Cli.Result run(String command, String... flags) {
        return cli.run(Stream.concat(Stream.of(command, "lcov.info", "--base", "HEAD~1"), Stream.of(flags))
                .toArray(String[]::new));
    }

    private String markdown(String... flags) {
        return run(
                        "diff",
                        Stream.concat(Stream.of("--format", "markdown"), Stream.of(flags))
                                .toArray(String[]::new))
                .out();
    }

    private static Document rendered(String markdown) {
        List<Extension> tables = List.of(TablesExtension.create());
        return Jsoup.parse(HtmlRenderer.builder()
                .extensions(tables)
                .build()
                .render(Parser.builder().extensions(tables).build().parse(markdown)));
    }

    private static Document unclicked(Document document) {
        Document visible = document.clone();
        visible.select("details:not([open]) > :not(summary)").remove();
        return visible;
    }

    private Document page(String address) {
        return Jsoup.parse(cli.read("coverage-site/" + address));
    }

    private void addProductAndTests() {
        cli.write("src/cart.js", calls("secret", 9));
        cli.write("src/done.js", calls("done", 1));
        cli.write("test/cart.test.js", calls("check", 3));
        commit();
        cli.write(
                "lcov.info",
                lcov("src/cart.js", 1, 1, 1, 1, 0, 1, 1, 1, 1)
                        + lcov("src/done.js", 1)
                        + lcov("test/cart.test.js", 0, 0, 0));
    }

    @Test
    void theCommentShowsTheFailedGateAndTheMissedProductCodeAndFoldsTheRest() {
        addProductAndTests();

        Document comment = rendered(markdown("--min", "patch=90", "--min", "lines=10"));

        assertThat(unclicked(comment).text())
                .contains("1 of 2 gates failed", "at least 90%", "product code alone: 90.0%", "1 line never ran")
                .doesNotContain("done.js", "at least 10%", "check1");
        assertThat(comment.expectFirst("pre").wholeText())
                .isEqualTo("  4  secret4();\n! 5  secret5();\n  6  secret6();\n");
        assertThat(comment.expectFirst("p:contains(src/cart.js) a").attr("href"))
                .endsWith("/src/cart.js#L5-L5");
        assertThat(comment.select("details:contains(Changed files) td:first-child")
                        .eachText())
                .containsExactly("src/cart.js", "src/done.js", "test/cart.test.js");
        assertThat(comment.select("details").text()).contains("at least 10%");
    }

    @Test
    void thePageLeadsWithTheVerdictAndTheMissedProductCode() {
        addProductAndTests();

        run("report", "--min", "patch=90");

        Document visible = unclicked(page("changes.html"));
        assertThat(visible.select(".status .outcome").text()).isEqualTo("1 gate failed");
        assertThat(visible.expectFirst("main section").select("li").eachAttr("value"))
                .containsExactly("3", "4", "5", "6", "7");
        assertThat(visible.select(".code .m").text()).isEqualTo("secret5();");
        assertThat(visible.select("main table")).isEmpty();
        assertThat(page("changes.html").select("details:contains(Changed tests) .m"))
                .hasSize(3);
    }

    @Test
    void aFileWhoseLinesAllRanShowsItsMissedBranches() {
        cli.write("src/a.js", "one();\nif (x) two();\n");
        commit();
        cli.write("lcov.info", "SF:src/a.js\nDA:1,1\nDA:2,1\nBRDA:2,0,0,1\nBRDA:2,0,1,0\nend_of_record\n");

        assertThat(markdown()).contains("1 line ran in part", "! 2  if (x) two();");
    }

    @Test
    void missedBranchesDoNotCrowdMissedLinesOffThePage() {
        cli.write("src/few.js", calls("few", 80));
        cli.write("src/many.js", calls("many", 80));
        commit();
        cli.write("lcov.info", missedAfterBranches("src/few.js", 1) + missedAfterBranches("src/many.js", 7));

        run("report").succeeded();

        Document changes = page("changes.html");
        assertThat(changes.select("#gaps .m").eachText()).containsExactly("many80();", "few80();");
        assertThat(changes.select("#gaps .p").text()).startsWith("few10();");
        assertThat(changes.select(".excerpt:contains(The rest is on) p b").eachText())
                .containsExactly("src/many.js");
    }

    private static String missedAfterBranches(String path, int branching) {
        return IntStream.rangeClosed(1, branching)
                .mapToObj(n -> "DA:N,1\nBRDA:N,0,0,1\nBRDA:N,0,1,0\n".replace(":N", ":" + n * 10))
                .collect(Collectors.joining("", "SF:" + path + "\n", "DA:80,0\nend_of_record\n"));
    }

    @Test
    void aPassThatSawOnlySomeFilesIsNotFolded() {
        cli.write("src/a.js", calls("a", 1));
        cli.write("src/b.py", "def f(x):\n    return 1 if x else 2\n");
        commit();
        cli.write("lcov.info", "SF:src/a.js\nDA:1,1\nBRDA:1,0,0,1\nBRDA:1,0,1,1\nend_of_record\n");
        cli.write("python.info", lcov("src/b.py", 1, 1));

        assertThat(unclicked(rendered(markdown("python.info", "--min", "branches=50")))
                        .text())
                .contains("only 1 of 2 files");
    }

    @Test
    void noCodeIsQuotedWithoutSource() {
        addProductAndTests();
        Path summary = cli.write("summary.xml", "");
        cli = cli.with("GITHUB_STEP_SUMMARY", summary.toString());

        assertThat(markdown("--no-source", "--github"))
                .contains("1 line never ran")
                .doesNotContain("secret");
        run("check", "--no-source", "--github", "--min", "patch=10").succeeded();
        run("report", "--no-source", "--comment", "comment.xml").succeeded();
        assertThat(Stream.of("summary.xml", "comment.xml", "coverage-site/changes.html")
                        .map(cli::read))
                .allSatisfy(
                        text -> assertThat(text).contains("1 line never ran").doesNotContain("secret"));
        cli.write("canopy.yml", "no-source: true\n");
        assertThat(markdown()).doesNotContain("secret");
    }

    @Test
    void codeStaysText() {
        List<String> lines =
                List.of("```", "````diff", "</details><img src=x> @team", "~~~ \u001B[31m", "x".repeat(100_000));
        cli.write("src/a.js", String.join("\r\n", lines));
        commit();
        cli.write("lcov.info", lcov("src/a.js", 0, 0, 0, 0, 0));

        Document comment = rendered(markdown());

        assertThat(comment.select("pre")).hasSize(1);
        assertThat(comment.expectFirst("pre").wholeText().lines())
                .containsExactly(
                        "! 1  ```",
                        "! 2  ````diff",
                        "! 3  </details><img src=x> @team",
                        "! 4  ~~~ \uFFFD[31m",
                        "! 5  " + "x".repeat(117) + "...");
        assertThat(comment.select("img")).isEmpty();
        assertThat(comment.select("details table")).hasSize(1);
    }

    @Test
    void aHugeChangeShowsAFewFilesAndFitsAComment() {
        StringBuilder report = new StringBuilder();
        for (int file = 0; file < 150; file++) {
            String path = "src/" + "deep/".repeat(20) + file + ".js";
            cli.write(path, calls("\u6F22".repeat(200), 100));
            report.append(lcov(
                    path, IntStream.range(0, 100).mapToLong(line -> line % 5).toArray()));
        }
        commit();
        cli.write("lcov.info", report.toString());

        String comment = markdown();

        assertThat(comment)
                .startsWith("<!-- canopy-coverage -->\n")
                .contains("3,000 lines never ran", "145 more files");
        assertThat(comment.getBytes(UTF_8).length).isLessThan(65_536);
        assertThat(rendered(comment).select("pre")).hasSize(5);
    }

    /** Line 10 of a.js flips. Then 12 of 14 lines become 9 of 13: a.js loses lines 1 and 2, and gains line 9. */
    private void fall() {
        cli.write("src/a.js", calls("a", 10));
        cli.write("src/gone.js", calls("gone", 4));
        for (int flipping : new int[] {1, 0, 1}) {
            commit();
            cli.write(
                    "lcov.info",
                    lcov("src/a.js", 1, 1, 1, 1, 1, 1, 1, 1, 0, flipping) + lcov("src/gone.js", 1, 1, 1, 0));
            cli.run("report").succeeded();
        }
        repository.git("rm", "-q", "src/gone.js");
        cli.write("src/b.js", calls("fresh", 3));
        commit();
        cli.write("lcov.info", lcov("src/a.js", 0, 0, 1, 1, 1, 1, 1, 1, 1, 0) + lcov("src/b.js", 1, 1, 0));
    }

    @Test
    void aFallIsSplitIntoCausesThatAddUp() {
        fall();

        Document comment = rendered(markdown());

        assertThat(unclicked(comment)
                        .select("h3:contains(Why) + table tbody tr")
                        .eachText())
                .containsExactly(
                        "New code 2 of 3 lines covered -4.40",
                        "Deleted code 3 of 4 lines covered +3.30",
                        "Untouched lines that lost coverage 2 lines -15.38",
                        "Untouched lines that gained coverage 1 line +7.69",
                        "Unstable lines 1 line -7.69",
                        "Together -16.48");
        assertThat(comment.text()).contains("-16.5 points since main");
        assertThat(comment.select("h3:contains(lost) + table a").attr("href")).endsWith("a.js#L1-L2");
        assertThat(comment.select("summary:contains(gained) + table a").attr("href"))
                .endsWith("a.js#L9-L9");
        assertThat(comment.select("summary:contains(Unstable) + table a").attr("href"))
                .endsWith("a.js#L10-L10");
        assertThat(run("diff").out())
                .containsPattern("Together +-16.48")
                .containsPattern("Unstable lines.*:\n.*\nsrc/a.js +10\n");
    }

    @Test
    void thirdsAreRoundedSoThatTheyAddUp() {
        cli.write("src/a.js", calls("a", 3));
        commit();
        cli.write("lcov.info", lcov("src/a.js", 1, 1, 1));
        cli.run("report").succeeded();
        for (int flipping : new int[] {0, 1}) {
            commit();
            cli.write("lcov.info", lcov("src/a.js", 1, 1, flipping));
            cli.run("report").succeeded();
        }
        commit();
        cli.write("lcov.info", lcov("src/a.js", 1, 0, 0));

        assertThat(rendered(markdown())
                        .select("h3:contains(Why) + table td:last-child")
                        .eachText())
                .containsExactly("-33.33", "-33.34", "-66.67");
    }

    @Test
    void aLongListOfLostLinesIsFoldedAfterItsTenLargest() {
        IntFunction<String> report = hits -> IntStream.rangeClosed(1, 12)
                .mapToObj(file -> lcov(
                        "src/" + file + ".js",
                        LongStream.generate(() -> hits).limit(file).toArray()))
                .collect(Collectors.joining());
        IntStream.rangeClosed(1, 12).forEach(file -> cli.write("src/" + file + ".js", calls("a", file)));
        commit();
        cli.write("lcov.info", report.apply(1));
        cli.run("report").succeeded();
        commit();
        cli.write("lcov.info", report.apply(0));

        Document comment = rendered(markdown());

        assertThat(comment.select("h3:contains(lost) + table tbody tr")).hasSize(10);
        assertThat(comment.select("summary:contains(And 2 more) + table tbody tr")
                        .eachText())
                .containsExactly("src/2.js 1-2", "src/1.js 1");
    }

    @Test
    void afterAPushTheOverviewLeadsToTheLostLines() {
        fall();

        cli.run("report").succeeded();

        assertThat(page("index.html")
                        .select("a:contains(2 lines lost coverage)")
                        .attr("href"))
                .isEqualTo("changes.html#lost");
        Document changes = page("changes.html");
        assertThat(changes.text()).doesNotContain("Nothing to cover", "patch coverage");
        assertThat(changes.select("#move .delta").eachText())
                .containsExactly("-4.40", "+3.30", "-15.38", "+7.69", "-7.69", "-16.48");
        assertThat(changes.select("#lost .m").eachText()).containsExactly("a1();", "a2();");
        assertThat(changes.select("#unstable a").attr("href")).isEqualTo("files/src/a.js.html#L10");
        assertThat(page("files/src/a.js.html").select("li:contains(unstable)").eachAttr("id"))
                .containsExactly("L10");
    }

    @Test
    void theTestsOutcomesStandBesideTheChange() {
        addProductAndTests();
        cli.write("junit.xml", "<testsuite><testcase name='a'/><testcase name='b'><failure/></testcase></testsuite>");
        String outcomes = "Tests: 1 passed, 1 failed, 0 skipped";

        run("report", "junit.xml");

        assertThat(run("diff", "junit.xml").out()).contains(outcomes);
        assertThat(markdown("junit.xml")).contains(outcomes);
        assertThat(page("changes.html").select(".outcome.failed").text()).isEqualTo(outcomes);
    }
}
