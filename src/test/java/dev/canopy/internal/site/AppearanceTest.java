package dev.canopy.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.git.TestRepository;
import dev.canopy.internal.site.html.Addresses;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AppearanceTest {
    private Cli cli;

    @BeforeEach
    void aProject(@TempDir Path root) {
        cli = new Cli(root);
        cli.write("a.js", "one();\ntwo();\nthree();\n");
        cli.write("lcov.info", Cli.lcov("a.js", 1, 1, 0));
    }

    private Document overview() {
        return Jsoup.parse(cli.read("coverage-site/index.html"));
    }

    @Test
    void aLogoStylesheetAndWatermarksNeedNoTemplate() {
        cli.write("mark.SVG", "<svg xmlns='http://www.w3.org/2000/svg'/>");
        cli.write("own.css", ":root { --accent: teal; }");
        cli.write(
                "canopy.yml", "version: 1\ntitle: Shop\nlogo: mark.SVG\nstylesheet: own.css\nwatermarks: [30, 66.7]\n");

        cli.run("report").succeeded();

        assertThat(overview().title()).isEqualTo("Shop");
        assertThat(overview().select(".logo").attr("src")).isEqualTo("assets/logo.svg");
        assertThat(overview().select(".figures progress").attr("class")).isEqualTo("high");
        assertThat(cli.read("coverage-site/assets/canopy.css")).endsWith("teal; }");
        assertThat(new Crawl(cli.folder().resolve("coverage-site")).faults()).isEmpty();
    }

    @Test
    void anyTemplateOrAssetCanBeReplaced() {
        cli.write("theme/overview.ftlh", "<p id=own>${site.title}: ${view.figures[0].percent}</p>");
        cli.write("theme/file.ftlh", "<#assign code><@view.listing/></#assign><div id=own>${code}</div>");
        cli.write("theme/assets/styles/theme.css", "/* own theme */");
        cli.write("theme/assets/fonts/a.woff2", "font");

        cli.run("report", "--templates", "theme", "--title", "<b>").succeeded();

        assertThat(overview().select("#own").text()).isEqualTo("<b>: 66.7%");
        assertThat(Jsoup.parse(cli.read("coverage-site/files/a.js.html")).select("#own li"))
                .hasSize(3);
        assertThat(cli.read("coverage-site/assets/canopy.css"))
                .startsWith("/* own theme */")
                .contains(".figures");
        assertThat(cli.read("coverage-site/assets/fonts/a.woff2")).isEqualTo("font");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        <#if>                                              | line 2
        ${view.nothing}                                    | view.nothing
        ${"freemarker.template.utility.Execute"?new()}     | not allowed
        """)
    void aBrokenTemplateIsNamedAndTheOldPageStays(String mistake, String message) {
        cli.run("report").succeeded();
        cli.write("theme/overview.ftlh", "\n" + mistake);

        Cli.Result result = cli.run("report", "--templates", "theme");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("overview.ftlh", message).doesNotContain("\tat ");
        assertThat(overview().select(".figures")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "--intro,none.md,none.md",
        "--logo,a.js,PNG",
        "--logo,none.png,none.png",
        "--templates,none,none",
        "--watermarks,'80,50',the lower first",
        "--badge-steps,often,--badge-steps"
    })
    void aWrongSettingStopsTheRunBeforeAnythingIsWritten(String flag, String value, String message) {
        Cli.Result result = cli.run("report", flag, value);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
        assertThat(cli.folder().resolve("coverage-site")).doesNotExist();
    }

    @Test
    void aNoteWithoutAFolderDrawsAWarning() {
        cli.write("note.md", "Hello");

        assertThat(cli.run("report", "--notes", "./=note.md", "--notes", "gone=note.md")
                        .succeeded()
                        .err())
                .containsOnlyOnce("note-unused")
                .contains("gone");
        assertThat(cli.read("coverage-site/files/index.html")).contains("<p>Hello</p>");
    }

    @Test
    void theRootCanBeTheSitesFolder() {
        cli.write("assets/app.css", "mine");

        cli.run("report", "lcov.info", "--out", ".").succeeded();
        cli.run("report", "lcov.info", "--out", ".", "--single-file").succeeded();

        assertThat(cli.read("a.js")).startsWith("one();");
        assertThat(cli.folder().resolve("assets").toFile().list()).containsExactly("app.css");
    }

    @Test
    void theSingleFileMayHaveAnyNameButReplacesOnlyItself() {
        cli.write("mine.html", "mine");

        cli.run("report", "--single-file", "--out", "mail/shop.html", "--no-snapshot")
                .succeeded();
        cli.run("report", "--single-file", "--out", "mail/shop.html", "--no-snapshot", "--title", "Again")
                .succeeded();

        assertThat(cli.folder().resolve("mail").toFile().list()).containsExactly("shop.html");
        assertThat(Jsoup.parse(cli.read("mail/shop.html")).title()).isEqualTo("Again");
        assertThat(cli.run("report", "--single-file", "--out", "mine.html").err())
                .contains("mine.html is in the way");
        assertThat(cli.run("report", "--single-file", "--out", "a.html", "--export", "lcov")
                        .err())
                .contains("need a folder");
        assertThat(cli.read("mine.html")).isEqualTo("mine");
    }

    @Test
    void aCommitMessageStaysText() {
        TestRepository.create(cli.folder()).commit(1, Showcase.HOSTILE);

        cli.run("report").succeeded();

        assertThat(overview().select(".facts").text()).contains(Showcase.HOSTILE);
        assertThat(Jsoup.parse(cli.read("coverage-site/history.html"))
                        .select(".name")
                        .text())
                .contains(Showcase.HOSTILE);
    }

    @Test
    void theOverviewOfManyFilesInOneFolderStaysSmall() {
        cli.write(
                "lcov.info",
                IntStream.range(0, 600)
                        .mapToObj(i -> Cli.lcov("f" + i + ".js", 1, 0))
                        .collect(Collectors.joining()));

        cli.run("report").succeeded();

        assertThat(overview().select(".explorer tbody tr")).hasSize(100);
        assertThat(overview().select(".explorer .more a").attr("href")).isEqualTo(Addresses.FILES);
        assertThat(Jsoup.parse(cli.read("coverage-site/" + Addresses.FILES)).select("tbody tr"))
                .hasSize(600);
    }

    @Test
    void aBrowserThatWillNotStartIsNoFailure() {
        Cli.Result result =
                cli.with("BROWSER", "no-such-browser").run("report", "--open").succeeded();

        assertThat(result.err()).contains("Could not start no-such-browser", "coverage-site/index.html");
    }
}
