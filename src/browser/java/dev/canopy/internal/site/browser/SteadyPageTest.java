package dev.canopy.internal.site.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import dev.canopy.internal.site.Showcase;
import dev.canopy.internal.site.html.Addresses;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SteadyPageTest extends BrowserTest {
    @ParameterizedTest
    @EnumSource(names = {"DISK", "SUB_PATH"})
    void aFileShowsItsRunAndItsMovement(Place place) {
        open(place, Addresses.ofFile(Showcase.LONG) + "#L4-L9");

        assertThat(shown("footer span")).containsText(" · 15 Nov 2026 · 3f2a91c");
        assertThat(shown("footer a").nth(1)).hasText("Exclusions");
        assertThat(shown(".totals .delta.up")).hasText("+66.4");
        assertThat(shown(".totals .spark")).hasText("From 77.3% to 99.3% over 3 runs");
        assertThat(shown(".repository"))
                .hasAttribute(
                        "href",
                        "https://github.com/acme/shop/blob/" + Showcase.COMMIT + "/" + Showcase.LONG + "#L4-L9");
    }

    @ParameterizedTest
    @EnumSource
    void aFolderThatNeverMovedIsRedrawnWithoutColumnsForThat(Place place) {
        open(place, Addresses.ofFolder("shop/mail"));

        shown(".filters [name=filter]").fill("smtp");

        assertThat(shown("tfoot .name")).containsText("Matching");
        assertThat(shown("tbody tr").first().locator("td"))
                .hasCount(shown("thead th").count());
        assertThat(shown("tfoot td")).hasCount(shown("thead th").count());
        assertThat(shown(".trend, .delta")).hasCount(0);
    }
}
