package dev.canopy.internal.site.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.site.Showcase;
import dev.canopy.internal.site.html.Addresses;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SearchTest extends BrowserTest {
    @ParameterizedTest
    @EnumSource
    void findsAFunctionFromADeepPageByKeyboard(Place place) {
        open(place, Addresses.ofFile("shop/mail/send/smtp.js"));

        page.keyboard().type("/rfnd");
        assertThat(page.locator("[role=option]")).hasText(new String[] {"refundshop/core/Cart.js0.0%"});
        page.keyboard().press("Enter");

        assertThat(shown("h1 b")).hasText("Cart.js");
        assertThat(shown(".chosen")).containsText("function refund");
    }

    @ParameterizedTest
    @EnumSource
    void ranksNamesAbovePathsAndOpensAnAwkwardFile(Place place) {
        open(place, Addresses.OVERVIEW);

        page.keyboard().press("Control+k");
        page.keyboard().type("do");
        assertThat(page.locator("[role=option] > span").first()).hasText("done.js");
        page.locator("[role=combobox]").fill("tl");
        assertThat(page.locator("[role=option] > span").first()).hasText("total");
        page.locator("[role=combobox]").fill("web e");
        page.keyboard().press("ArrowUp");
        assertThat(page.locator("[role=option]").last()).hasAttribute("aria-selected", "true");
        page.locator("[role=combobox]").fill("GRÖ");
        page.locator("[role=option]").click();

        assertThat(shown("h1 b")).hasText("page #1 größe 100%.js");
    }

    @ParameterizedTest
    @EnumSource
    void findsAClassByItsShortOrFullName(Place place) {
        open(place, WITH_CLASSES, Addresses.OVERVIEW);

        page.keyboard().type("/coupon");
        assertThat(page.locator("[role=option]").first()).hasText("Couponclass in Shop / Shop33.3%");
        page.locator("[role=combobox]").fill("shop.coupon");
        assertThat(page.locator("[role=option] > span").first()).hasText("Coupon");
        page.keyboard().press("Enter");

        assertThat(shown(".chosen")).containsText("ApplyToEveryItem");
    }

    @Test
    void theSieveChangesNoResult() {
        open(Place.DISK, Addresses.OVERVIEW);
        Object differing = page.evaluate("""
                () => {
                  let seed = 1;
                  const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
                  const parts = ["get", "Set", "_map", ".", "Hash", "tea", "(int)", "Größe", "e2e", "::", "rest"];
                  const name = () => Array.from({ length: pick([1, 2, 3, 5]) }, () => pick(parts)).join("");
                  const files = Array.from({ length: 300 }, () => ({ path: `${name()}/${name()}`, href: "", counts: [] }));
                  const functions = files.map(() => [name(), 1, 0, name(), 2, 0]);
                  const [sieved, plain] = [1, 2].map(() => new SearchIndex({ files }, functions));
                  plain.sieve.next = (from) => from;
                  const some = (text) => [...text.toLowerCase()].filter(() => pick([true, false])).join("").slice(0, 6);
                  return Array.from({ length: 600 }, (_, i) => (i % 3 ? some(pick(files).path) : name().toLowerCase()))
                    .filter((word) => word && JSON.stringify(sieved.find([word])) !== JSON.stringify(plain.find([word])));
                }""");
        assertThat(differing).isEqualTo(List.of());
    }

    @Test
    void loadsItsIndexOnFirstUseAndShowsHostileNamesAsText() {
        open(Place.DISK, Addresses.OVERVIEW);
        assertThat(page.locator("script")).hasCount(1);

        page.locator(".find").click();
        page.keyboard().type("onerror");
        assertThat(page.locator("[role=option] .function")).hasText(Showcase.HOSTILE);
        page.keyboard().type("zzz");
        assertThat(page.locator(".search [role=status]")).hasText("Nothing matches.");
        page.keyboard().press("Escape");

        assertThat(page.locator(".search")).isHidden();
    }
}
