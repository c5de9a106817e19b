package dev.canopy.internal.site.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import dev.canopy.internal.site.Showcase;
import dev.canopy.internal.site.html.Addresses;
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
