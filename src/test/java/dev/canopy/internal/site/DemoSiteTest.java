package dev.canopy.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.Folder;
import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Percent;
import dev.canopy.internal.site.html.Addresses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

/** Crawls the site of sample-reports. */
class DemoSiteTest {
    @TempDir
    static Path out;

    private static Crawl crawl;
    private static JsonNode summary;

    @BeforeAll
    static void build() throws IOException {
        report(out.resolve("site"));
        crawl = new Crawl(out.resolve("site"));
        summary = new ObjectMapper().readTree(out.resolve("site/summary.json").toFile());
    }

    private static void report(Path site) {
        new Cli(Path.of(""))
                .run(
                        "report",
                        "--root",
                        "sample-reports",
                        "--out",
                        site.toString(),
                        "--history",
                        "site/history",
                        "--no-snapshot",
                        "--date",
                        "2026-12-21")
                .succeeded();
    }

    @Test
    void everyLinkResolvesAndEveryPageCanBeReached() throws IOException {
        assertThat(crawl.faults()).isEmpty();
        try (Stream<Path> files = Files.walk(out.resolve("site"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".html")))
                    .hasSize(crawl.pages().size());
        }
    }

    @Test
    void theOverviewShowsTheTotalsOfTheSummary() {
        Document overview = crawl.page("index.html");

        assertThat(summary.get("totals").size()).isGreaterThan(3);
        for (Map.Entry<String, JsonNode> total : summary.get("totals").properties()) {
            Counter counter = counter(total.getValue());
            Element figure = overview.expectFirst(".figures [data-metric=" + total.getKey() + "]");
            assertThat(figure.select("b, small").eachText())
                    .containsExactly(
                            Percent.text(counter),
                            Text.grouped(counter.covered()) + " of " + Text.grouped(counter.total()));
        }
        assertThat(overview.select(".advice li")).hasSize(4);
        assertThat(overview.select(".chart polyline")).isNotEmpty();
    }

    @Test
    void eachFileShowsTheFiguresAndMissedLinesOfTheSummary() {
        assertThat(summary.get("files")).hasSizeGreaterThan(20);
        for (JsonNode file : summary.get("files")) {
            Document page = crawl.page(file.get("page").asString());
            Counter lines = counter(file.get("lines"));
            List<String> missed = file.get("uncoveredLines")
                    .valueStream()
                    .map(line -> "L" + line)
                    .toList();
            String folder = Addresses.ofFolder(Folder.parentOf(file.get("path").asString()));
            Element row = crawl.page(folder)
                    .expectFirst("tr:has(a[href="
                            + Path.of(file.get("page").asString()).getFileName() + "])");

            assertThat(page.select(".totals [data-metric]").eachAttr("data-metric"))
                    .contains("lines");
            for (Element figure : page.select(".totals [data-metric]")) {
                assertShows(figure, counter(file.get(figure.attr("data-metric"))));
            }
            assertThat(page.select(".code .m").eachAttr("id")).isEqualTo(missed);
            assertThat(page.select(".code li[data-h], .code li.c, .code li.p").size())
                    .isGreaterThanOrEqualTo((int) lines.covered());
            assertShows(row.expectFirst(".cov"), lines);
        }
    }

    @Test
    void theSameInputsGiveTheSameBytes() throws IOException {
        report(out.resolve("again"));

        List<String> names = Files.readAllLines(out.resolve("site/canopy-site.txt"));
        assertThat(names.subList(1, names.size()))
                .allSatisfy(name -> assertThat(out.resolve("again").resolve(name))
                        .hasSameBinaryContentAs(out.resolve("site").resolve(name)));
    }

    private static void assertShows(Element figure, Counter counter) {
        assertThat(figure.select("b, small").eachText())
                .containsExactly(
                        Percent.text(counter), Text.grouped(counter.covered()) + "/" + Text.grouped(counter.total()));
    }

    private static Counter counter(JsonNode json) {
        return new Counter(json.get("covered").asLong(), json.get("total").asLong());
    }
}
