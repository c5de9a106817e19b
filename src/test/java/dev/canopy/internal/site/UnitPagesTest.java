package dev.canopy.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.site.html.Addresses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnitPagesTest {
    private static final String WEB = "Web <i>";

    @TempDir
    static Path root;

    private static Cli cli;
    private static Crawl crawl;

    @BeforeAll
    static void build() {
        Assemblies assemblies = new Assemblies(root);
        cli = assemblies.cli();
        crawl = new Crawl(assemblies.site("site"));
    }

    private static List<String> names(Document page) {
        return page.select("table .name a").eachText();
    }

    private static Element row(Document page, String name) {
        return page.expectFirst("table tr:has(.name a:matchesOwn(^" + name + "$))");
    }

    private static Document shopsClasses() {
        return crawl.page(Addresses.ofUnit("packages", "Shop", "Shop"));
    }

    @Test
    void everyGroupingIsALinkAndEveryLinkResolves() {
        assertThat(crawl.faults()).isEmpty();
        assertThat(crawl.page("index.html").select(".pills a").eachAttr("href"))
                .containsExactly("files/index.html", "modules.html", "packages.html", "classes.html");
        assertThat(names(crawl.page("modules.html"))).containsExactly("Shop", WEB);
        assertThat(names(crawl.page(Addresses.ofUnit("modules", "Shop", "Shop"))))
                .containsExactly("Shop", "Shared");
        assertThat(shopsClasses().select(".crumbs").text()).isEqualTo("Modules / Shop / Shop");
    }

    @Test
    void aLinkedFileCountsInEachModuleAndOnceInTheTotal() {
        Document modules = crawl.page("modules.html");

        assertThat(modules.select("table td.cov:nth-child(3) small").eachText()).containsExactly("4/7", "449/451");
        assertThat(modules.expectFirst("[data-metric=lines] small").text()).isEqualTo("453 of 457");
    }

    @Test
    void eachClassHasItsOwnChangeAndTrend() {
        assertThat(row(shopsClasses(), "Coupon").select(".delta").text()).isEqualTo("+33.3");
        assertThat(row(shopsClasses(), "Coupon").select(".spark title").text())
                .isEqualTo("From 0.0% to 33.3% over 2 runs");
        assertThat(row(shopsClasses(), "Cart").select(".delta").text()).isEqualTo("0.0");
        assertThat(row(crawl.page("modules.html"), "Shop").select(".delta").text())
                .isEqualTo("+14.3");
    }

    @Test
    void aSnapshotThatKnowsOnlyFilesMakesNoClassNew(@TempDir Path folder) throws IOException {
        Assemblies assemblies = new Assemblies(folder);
        assemblies.site("site");
        assemblies
                .cli()
                .write("before.info", Cli.lcov(Assemblies.CART, -1, -1, 1) + Cli.lcov("Shared/Guard.cs", -1, 1));
        assemblies
                .cli()
                .run("report", "coverage.xml", "--baseline", "before.info", "--out", "next")
                .succeeded();
        Document classes = Jsoup.parse(Files.readString(folder.resolve("next/classes.html")));

        assertThat(classes.select("th").eachText()).contains("Change");
        assertThat(row(classes, "Coupon").select(".delta")).isEmpty();
    }

    @Test
    void aClassInSeveralFilesLeadsToItsPartsAndALowerOneToItsLine() {
        String cart = Addresses.ofUnit("classes", "Shop", "Shop.Cart");

        assertThat(row(shopsClasses(), "Cart").select("a").attr("href")).isEqualTo("../" + cart);
        assertThat(names(crawl.page(cart))).containsExactly(Assemblies.TAX, Assemblies.CART);
        assertThat(crawl.page(cart).select("td.cov:nth-child(3) small").eachText())
                .containsExactly("0/1", "2/2");
        assertThat(crawl.page(cart).select("table a").eachAttr("href")).allMatch(href -> href.endsWith(".html"));
        assertThat(row(shopsClasses(), "Coupon").select("a").attr("href"))
                .isEqualTo("../" + Addresses.ofFile(Assemblies.CART) + "#L8");
    }

    @Test
    void longListsAreBoundedAndStillReachEveryClass() {
        String web = Addresses.ofUnit("packages", WEB, "Web");

        assertThat(names(crawl.page("classes.html"))).hasSize(200).startsWith("Coupon");
        assertThat(crawl.page("classes.html").select(".more a").attr("href")).isEqualTo("modules.html");
        assertThat(List.of(1, 2, 3).stream().flatMap(page -> names(crawl.page(Addresses.ofPage(web, page))).stream()))
                .hasSize(Assemblies.PAGES)
                .doesNotHaveDuplicates()
                .startsWith("Page449");
    }

    @Test
    void theFunctionIndexHoldsTheMostMissedWithTheirClasses() {
        Document index = crawl.page("functions.html");

        assertThat(index.select("h1 small").text()).isEqualTo("455");
        assertThat(index.select("table .owner").eachText()).hasSize(200).startsWith("Coupon", "Cart", "Page449");
        assertThat(row(index, "Total.*").select(".cov small").eachText()).containsExactly("2/2", "1/2");
        assertThat(cli.read("site/assets/figures.js")).contains("\"Coupon\"").doesNotContain("Total");
    }

    @Test
    void theOutlineGroupsByClassAndShowsBranches() {
        Element outline = crawl.file(Assemblies.CART).expectFirst(".outline");

        assertThat(outline.select("tbody th").eachText()).containsExactly("Cart", "Coupon");
        assertThat(outline.select("thead th").eachText()).startsWith("Function", "Lines", "Branches");
        assertThat(outline.select("tr:contains(Total) td").eachText()).contains("100.0%", "1/2");
        assertThat(crawl.file(Assemblies.TAX).select(".outline tbody th, .outline .share"))
                .isEmpty();
    }

    @Test
    void eachModuleHasABadge() {
        String name = "badges/modules/" + Addresses.ofName(WEB);

        assertThat(crawl.page("badges.html").select("img").eachAttr("src")).contains(name + ".svg");
        assertThat(cli.read("site/" + name + ".json")).contains("\"Web <i> coverage\"", "\"99.6%\"");
        assertThat(cli.run(
                                "badge",
                                "coverage.xml",
                                "--only-module",
                                "Shop",
                                "--trend",
                                "--history",
                                "site/history",
                                "--branch",
                                "main",
                                "--commit",
                                "bbbbbbb",
                                "--date",
                                "2026-11-08")
                        .succeeded()
                        .out())
                .contains("Shop coverage: 57.1%", "points=\"0,18 100,2\"");
        cli.run("badge", "coverage.xml", "--only-module", "shop").refused("choose from Shop, Web <i>");
    }

    @Test
    void theSingleFileHasTheSamePages(@TempDir Path folder) {
        Crawl single = new Crawl(new Assemblies(folder).site("single", "--single-file"));

        assertThat(single.faults()).isEmpty();
        assertThat(single.page("index.html").select("#modules table .name a").eachText())
                .containsExactly("Shop", WEB);
    }

    @Test
    void nothingIsOfferedThatWouldOnlyRepeatTheFolders(@TempDir Path folder) {
        Cli plain = new Cli(folder);
        plain.write("lcov.info", Cli.lcov("web/a.js", 1, 0) + Cli.lcov("api/b.js", 1));
        plain.run("report", "lcov.info").succeeded();

        assertThat(Jsoup.parse(plain.read("coverage-site/index.html")).select(".pills"))
                .isEmpty();
        assertThat(plain.read("coverage-site/canopy-site.txt"))
                .doesNotContain("modules", "packages", "classes", "functions.html");

        plain.write("package.json", "{\"workspaces\": [\"web\", \"api\"]}");
        for (String name : List.of("web", "api")) {
            plain.write(name + "/package.json", "{\"name\": \"" + name + "\"}");
        }
        plain.write("web/a.js", "a();\nb();\n");
        plain.write("api/b.js", "a();\n");
        plain.run("report", "lcov.info").succeeded();
        Crawl workspace = new Crawl(folder.resolve("coverage-site"));

        assertThat(workspace.faults()).isEmpty();
        assertThat(workspace.page("index.html").select(".pills a").eachText()).containsExactly("Folders", "Modules");
    }
}
