package dev.canopy.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.io.Text;
import dev.canopy.internal.site.html.Addresses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PagesTest {
    @TempDir
    static Path root;

    private static Showcase showcase;
    private static Crawl crawl;

    @BeforeAll
    static void build() {
        showcase = new Showcase(root);
        crawl = new Crawl(showcase.site("site", "--badge-label", Showcase.HOSTILE));
    }

    private static Element line(String path, int number) {
        return crawl.file(path).expectFirst("#L" + number);
    }

    @Test
    void everyLinkResolvesAndNothingIsInline() {
        assertThat(crawl.faults()).isEmpty();
        assertThat(crawl.pages())
                .allSatisfy(page -> assertThat(page.select("style, [style], script:not([src])"))
                        .isEmpty());
    }

    @Test
    void hostileTextStaysTextEverywhere() {
        assertThat(crawl.pages()).allSatisfy(page -> {
            assertThat(page.select("[onerror], img[src=x], body script")).isEmpty();
            assertThat(page.expectFirst(".brand").text()).isEqualTo(Showcase.HOSTILE);
            assertThat(page.outerHtml()).doesNotContain("secret");
        });
        assertThat(line(Showcase.AWKWARD, 1).text()).isEqualTo("// " + Showcase.HOSTILE);
        assertThat(crawl.page("history.html").select(".pills a").eachText()).contains(Showcase.HOSTILE, "main");
        assertThat(Jsoup.parse(showcase.cli().read("site/badges/coverage.svg"))
                        .select("text")
                        .eachText())
                .containsExactly(Showcase.HOSTILE, "97.4%");
    }

    @Test
    void aListingHoldsExactlyTheSource() {
        Document page = crawl.file(Showcase.CART).clone();
        page.select(".code small, .code details").remove();

        assertThat(page.expectFirst(".code").wholeText()).isEqualTo(Showcase.CART_SOURCE);
        assertThat(line(Showcase.CART, 5).select("b, q, u").eachText())
                .containsExactly("if", "0", "return", "\"no items\"");
    }

    @Test
    void linesSayWhatWasMissedAndWhoRanThem() {
        assertThat(line(Showcase.CART, 5).className()).isEqualTo("p");
        assertThat(line(Showcase.CART, 5).select("mark").text()).isEqualTo("return empty(\"no items\");");
        assertThat(line(Showcase.CART, 5).select(".gap").text()).startsWith("1 of 2 branches, missed: ");
        assertThat(line(Showcase.CART, 6).attr("data-h")).isEqualTo("1.2M");
        assertThat(line(Showcase.CART, 6).attr("title")).isEqualTo("1,234,567 hits");
        assertThat(line(Showcase.CART, 6).select(".by").text()).isEqualTo("unit");
        assertThat(line(Showcase.CART, 7).select("details").text()).contains("1 surviving mutant", "sum >= 100");
        assertThat(line(Showcase.CART, 11).classNames()).containsExactly("m", "n");
    }

    @Test
    void oddTextCannotBreakTheLayout() {
        assertThat(line(Showcase.AWKWARD, 2).text()).contains("שלום").doesNotContain("\u202E");
        assertThat(line(Showcase.AWKWARD, 3).select(".long")).hasSize(1);
        assertThat(line("web/index", 1).ownText()).isEqualTo("plain␀");
    }

    @Test
    void linesWithoutSourceAreStillShown() {
        Document missing = crawl.file("web/" + Showcase.HOSTILE + ".js");
        Document stale = crawl.file("shop/mail/send/smtp.js");

        assertThat(missing.select(".notice").text()).contains("was not found");
        assertThat(missing.select(".code li").eachAttr("id")).containsExactly("L7", "L8");
        assertThat(stale.select(".notice").text()).contains("up to line 6, but the source has 2 lines");
        assertThat(stale.select(".code .m").eachAttr("id")).containsExactly("L1", "L2", "L4", "L5", "L6");
    }

    @Test
    void theOverviewSaysWhatFailedAndWhatWasLeftOut() {
        Document overview = crawl.page("index.html");

        assertThat(overview.select(".status .outcome").eachText())
                .contains("1 unreadable report left out", "2 of 3 gates failed");
        assertThat(overview.select(".patch b").text()).isEqualTo("0.0%");
        assertThat(overview.select(".intro a").attr("href")).isEqualTo(Addresses.ofFile(Showcase.CART));
        assertThat(overview.select(".explorer .name a").eachText())
                .startsWith("shop", "core")
                .contains("mail/send");
        assertThat(overview.select("[data-metric=lines] .delta.up")).hasSize(1);
        assertThat(crawl.page("inputs.html").select("tr:contains(broken.xml)").text())
                .contains("Left out");
        assertThat(crawl.page("gates.html").select(".gates .outcome").eachText())
                .containsExactly("failed", "failed", "passed");
        assertThat(crawl.page("files/shop/core/index.html").select(".prose em").text())
                .isEqualTo("payments");
    }

    @Test
    void theChangeShowsItsHunksAndWhatNoReportCovers() {
        Document changes = crawl.page("changes.html");

        assertThat(changes.select(".diff .hunk li").eachAttr("class")).containsExactly("removed", "m n", "m");
        assertThat(changes.select("section:contains(in no report) li").eachText())
                .containsExactly("web/fresh.js");
        assertThat(changes.select("section:contains(Risky) .name a").eachText()).containsExactly("refund");
    }

    @Test
    void hotspotsLeadToTheMissedLines() {
        Document hotspots = crawl.page("hotspots.html");

        assertThat(hotspots.expectFirst(".advice a").attr("href")).isEqualTo(Addresses.ofFile(Showcase.CART) + "#L11");
        assertThat(hotspots.expectFirst("#functions tbody tr").text()).contains("refund", "56.0", "cover 23%");
        assertThat(hotspots.select(".risk a.band-high").attr("href")).endsWith("#L10");
    }

    @Test
    void anExclusionCannotHide() {
        assertThat(line("shop/core/done.js", 2).className()).isEqualTo("x");
        assertThat(line("shop/core/done.js", 2).select("small").text()).isEqualTo("ignored: cannot happen");
        assertThat(crawl.page("exclusions.html").select("tbody td").eachText())
                .containsExactly("shop/core/done.js", "2", "1", "1", "canopy:ignore", "cannot happen");
        assertThat(crawl.page("index.html").select(".facts").text()).contains("1 exclusion");
    }

    @Test
    void theHistoryCanBeCutByBranchAndLinksItsCommits() {
        Document main = crawl.page("history-main.html");

        assertThat(main.select("section:contains(Every run) .name a").eachAttr("href"))
                .containsExactly(
                        "https://github.com/acme/shop/commit/bbbbbbb", "https://github.com/acme/shop/commit/aaaaaaa");
        assertThat(main.select("section:contains(moved) .delta.down")).hasSize(1);
        assertThat(main.select(".chart h2").eachText())
                .containsExactly("Coverage over time", "Code size", "Components", "Labels");
    }

    @Test
    void withoutSourceNoCodeIsPublished() throws IOException {
        Path site = showcase.site("bare", "--no-source");

        assertThat(new Crawl(site).faults()).isEmpty();
        try (Stream<Path> files = Files.walk(site)) {
            assertThat(files.filter(Files::isRegularFile).map(Text::read))
                    .noneMatch(text -> Stream.of("no items", "order.a", "order.old", "sum &gt;= 100", "sum >= 100")
                            .anyMatch(text::contains));
        }
    }

    @Test
    void theSingleFileHoldsEveryPageAndNeedsNoOther() {
        Path site = showcase.site("single", "--single-file");
        Crawl single = new Crawl(site);

        assertThat(single.faults()).isEmpty();
        assertThat(single.page("index.html").select(".page"))
                .hasSize(crawl.pages().size() - 1);
        assertThat(single.page("index.html").select("[onerror], [src]")).isEmpty();
        assertThat(site.toFile().list())
                .containsExactlyInAnyOrder("index.html", "history", "canopy-site.txt", ".nojekyll");
    }
}
