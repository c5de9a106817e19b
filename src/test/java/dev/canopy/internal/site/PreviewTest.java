package dev.canopy.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.SiteKeys;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.site.html.Addresses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewTest {
    private static final String PULL = "pull/7/";
    private static final String CART = Addresses.ofFile(Showcase.CART);

    private Showcase showcase;
    private Path site;

    @BeforeEach
    void aPublishedSite(@TempDir Path root) {
        showcase = new Showcase(root);
        site = showcase.site("site");
    }

    private Crawl crawl(Path main) {
        Crawl crawl = new Crawl(main, PULL + "index.html");
        assertThat(crawl.faults()).isEmpty();
        return crawl;
    }

    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .toList();
        }
    }

    @Test
    void holdsOnlyTheChangeItsGatesAndItsFiles() throws IOException {
        Path preview = showcase.preview("site", true, settings -> settings.with(SiteKeys.SINGLE_FILE, "true"));

        assertThat(namesIn(preview))
                .containsExactlyInAnyOrder(
                        ".nojekyll",
                        "canopy-site.txt",
                        "index.html",
                        "changes.html",
                        "gates.html",
                        CART,
                        "assets/canopy.css",
                        "assets/canopy.js",
                        "assets/icon.svg");
        assertThat(preview.resolve("index.html")).hasSameTextualContentAs(preview.resolve("changes.html"));
        assertThat(crawl(site).page(PULL + CART).select(".code .n").eachAttr("id"))
                .containsExactly("L11");
    }

    @Test
    void leadsToTheMainSiteForTheRest() {
        showcase.preview("site", true, settings -> settings);
        Crawl crawl = crawl(site);

        Document cart = crawl.page(PULL + CART);
        assertThat(cart.select(".preview").text()).contains("Preview of a pull request");
        assertThat(cart.select(".preview a, .brand").eachAttr("href")).containsOnly("../../../../../index.html");
        assertThat(cart.select(".crumbs a").eachAttr("href")).endsWith("../../../../../files/shop/core/index.html");
        assertThat(crawl.page(PULL + "gates.html").select(".gates a").eachAttr("href"))
                .contains("../../" + Addresses.ofFile(Showcase.LONG))
                .anyMatch(href -> href.startsWith(CART));
    }

    @Test
    void namesWhatTheMainSiteLacksInPlainText() {
        showcase.preview("unpublished", true, settings -> settings);
        Crawl crawl = crawl(site.resolveSibling("unpublished"));

        assertThat(crawl.page(PULL + CART).select(".crumbs").text()).isEqualTo("Files / shop / core / Cart.js");
        assertThat(crawl.page(PULL + CART).select(".preview").text()).contains("had not been published");
        assertThat(crawl.page(PULL + "gates.html").select(".gates").text()).contains(Showcase.LONG);
    }

    @Test
    void doesNotLeadToTheMainSiteForLinesThatLostTheirCoverage() {
        Cli cli = showcase.cli();
        cli.run("export", "e2e.info", "unit.json", "--out", "before.json").succeeded();
        cli.write("e2e.info", cli.read("e2e.info").replaceAll("(DA:\\d+0),2", "$1,0"));
        showcase.preview("site", true, settings -> settings.with(HistoryKeys.BASELINE, "before.json"));

        Document changes = crawl(site).page(PULL + "changes.html");

        assertThat(changes.select("#lost").text()).contains("10, 30, 40").doesNotContain("The rest is on");
        assertThat(changes.select("#lost a").eachAttr("href"))
                .containsExactly("../../" + Addresses.ofFile(Showcase.LONG));
    }

    @Test
    void saysSoIfNoChangeIsKnownAndRemovesTheFilesOfTheLastOne() {
        showcase.preview("unpublished", true, settings -> settings);
        Path preview = showcase.preview("unpublished", false, settings -> settings);

        Document changes = crawl(site.resolveSibling("unpublished")).page(PULL + "changes.html");

        assertThat(changes.select(".preview").text()).contains("No change is known");
        assertThat(changes.select("h1").text()).isEqualTo("Changes");
        assertThat(preview.resolve("files")).doesNotExist();
    }

    @Test
    void showsTheWarningsOfItsOwnRun() {
        showcase.preview("site", true, settings -> settings);

        assertThat(crawl(site).page(PULL + "changes.html").select(".preview li").text())
                .contains("broken.xml");
    }

    @Test
    void holdsNoCodeWithoutSource() throws IOException {
        Path preview = showcase.preview("site", true, settings -> settings.with(SiteKeys.NO_SOURCE, "true"));

        assertThat(namesIn(preview))
                .contains(CART)
                .allSatisfy(
                        name -> assertThat(Text.read(preview.resolve(name))).doesNotContain("order.a", "order.old"));
        crawl(site);
    }

    @Test
    void isMarkedUnderTemplatesThatKnowNothingOfPreviews() {
        showcase.cli().write("look/page.ftlh", "<body class=mine><#include 'body.ftlh'>");
        showcase.cli().write("look/body.ftlh", "<a class=home href=\"${page.home}\">Home</a>");
        showcase.preview("unpublished", true, settings -> settings.with(SiteKeys.TEMPLATES, "look"));

        Document index = crawl(site.resolveSibling("unpublished")).page(PULL + "index.html");

        assertThat(index.select("body > .preview + span.home").text()).isEqualTo("Home");
    }
}
