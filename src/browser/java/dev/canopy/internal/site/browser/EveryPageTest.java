package dev.canopy.internal.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.Rule;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Media;
import dev.canopy.internal.site.Assemblies;
import dev.canopy.internal.site.Showcase;
import dev.canopy.internal.site.html.Addresses;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EveryPageTest extends BrowserTest {
    /** Every page at the top of the site, and some of the folders and files. */
    private static List<String> pages() throws IOException {
        List<String> pages = new ArrayList<>(List.of(
                Addresses.ofFolder("shop/core"),
                Addresses.ofFile(Showcase.CART),
                Addresses.ofFile(Showcase.AWKWARD),
                Addresses.ofFile("shop/core/done.js")));
        try (DirectoryStream<Path> files = Files.newDirectoryStream(root.resolve("site"), "*.html")) {
            files.forEach(file -> pages.add(file.getFileName().toString()));
        }
        assertThat(pages)
                .contains(Addresses.CHANGES, Addresses.GATES, Addresses.EXCLUSIONS, Addresses.BADGES, "functions.html");
        Stream.of(
                        "modules.html",
                        "packages.html",
                        Addresses.ofUnit("modules", "Shop", "Shop"),
                        Addresses.ofPage(Addresses.ofUnit("packages", "Web <i>", "Web"), 3),
                        Addresses.ofUnit("classes", "Shop", "Shop.Cart"),
                        Addresses.ofFile(Assemblies.CART))
                .forEach(address -> pages.add(WITH_CLASSES + address));
        Stream.of(Addresses.CHANGES, Addresses.GATES, Addresses.ofFile(Showcase.CART))
                .forEach(address -> pages.add(PREVIEW + address));
        pages.add(PORTFOLIO + Addresses.OVERVIEW);
        return pages;
    }

    private void checkAccessibility(String state) {
        List<String> tags = List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa");
        for (Rule rule : new AxeBuilder(page).withTags(tags).analyze().getViolations()) {
            faults.add(state + ": " + rule.getId() + " "
                    + rule.getNodes().getFirst().getHtml()
                    + rule.getNodes().getFirst().getFailureSummary());
        }
    }

    private String style(String selector, String property) {
        return (String) page.locator(selector).first().evaluate("(it, name) => getComputedStyle(it)[name]", property);
    }

    @ParameterizedTest
    @EnumSource(names = {"LIGHT", "DARK"})
    void meetsWcag(ColorScheme scheme) throws IOException {
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
        for (String address : pages()) {
            open(Place.SUB_PATH, address);
            checkAccessibility(address);
        }
        open(Place.SUB_PATH, Addresses.ofFile(Showcase.CART));
        page.keyboard().type("gn");
        page.locator(".runners").check();
        checkAccessibility("gaps only");
        page.keyboard().type("/s");
        page.locator("[role=option]").first().waitFor();
        checkAccessibility("search");

        assertThat(faults).isEmpty();
    }

    @Test
    void fitsANarrowScreen() throws IOException {
        page.setViewportSize(360, 740);
        for (String address : pages()) {
            open(Place.DISK, address);
            assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                    .as(address)
                    .isLessThanOrEqualTo(360);
        }
        open(Place.DISK, Addresses.ofFile(Showcase.CART));
        assertThat(page.locator(".code").boundingBox().width).isGreaterThan(300);
    }

    @Test
    void isStyledAndLinkedUnderJenkinsPolicy() {
        page.navigate(served("/jenkins/index.html"));
        assertThat(page.locator(".find").isVisible()).isFalse();

        page.locator(".explorer a:text('Cart.js')").click();
        page.locator(".outline a:text('refund')").click();

        assertThat(page.url()).endsWith("#L10");
        assertThat(style(".code .m", "backgroundColor")).isEqualTo("rgb(255, 235, 234)");
        assertThat(blockedScripts).isNotEmpty();
    }

    @Test
    void leadsFromAModuleToAClassWithoutScripts() {
        page.navigate(served("/jenkins/" + WITH_CLASSES + Addresses.OVERVIEW));
        page.locator(".pills a:text-is('Modules')").click();
        for (String name : List.of("Shop", "Shop", "Coupon")) {
            assertThat(page.locator(".filters").isVisible()).isFalse();
            page.locator("table a:text-is('" + name + "')").click();
        }

        assertThat(page.url()).endsWith(Addresses.ofFile(Assemblies.CART) + "#L8");
        assertThat(blockedScripts).isNotEmpty();
    }

    @Test
    void theSingleFileShowsOnePageAtATimeWithoutScripts() throws IOException {
        String html = Files.readString(root.resolve("single/index.html"));
        Path file = Files.writeString(
                root.resolve("no-scripts.html"), html.replace("<script>", "<script type=text/plain>"));
        page.navigate(file.toUri().toString());

        shown(".advice a").first().click();

        assertThat(shown("h1 b").allTextContents()).containsExactly("Cart.js");
        assertThat(page.locator(".page:visible").count()).isOne();
    }

    @Test
    void theChosenThemeLastsButPrintIsLight() {
        open(Place.SUB_PATH, Addresses.OVERVIEW);
        String light = style("body", "backgroundColor");

        page.locator(".theme").click();
        open(Place.SUB_PATH, Addresses.HISTORY);
        assertThat(style("body", "backgroundColor")).isNotEqualTo(light);
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));

        assertThat(style("body", "backgroundColor")).isEqualTo(light);
        assertThat(page.locator(".top nav").isVisible()).isFalse();
    }

    @Test
    void badgeMarkdownHoldsThePublishedAddress() {
        open(Place.SUB_PATH, Addresses.BADGES);

        assertThat(page.locator(".badges code").first().textContent())
                .isEqualTo("[![coverage](" + served("/team/coverage/badges/coverage.svg") + ")]("
                        + served("/team/coverage/index.html") + ")");
    }
}
