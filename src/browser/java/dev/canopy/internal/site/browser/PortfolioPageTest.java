package dev.canopy.internal.site.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import dev.canopy.internal.site.html.Addresses;
import org.junit.jupiter.api.Test;

class PortfolioPageTest extends BrowserTest {
    @Test
    void sortsTheWorstToTheTopAndLeadsIntoASite() {
        open(Place.SUB_PATH, PORTFOLIO + Addresses.OVERVIEW);

        shown("th button:text-is('Age')").click();
        assertThat(shown("tbody .name").first()).hasText("api");
        shown("th button:text-is('Project')").click();
        shown("th button:text-is('Project')").click();
        assertThat(shown("tbody .name").first()).not().hasText("api");
        shown("th button:text-is('Gates')").click();
        shown("tbody .verdict a").first().click();

        assertThat(page).hasURL(served("/team/coverage/" + PORTFOLIO + "api/" + Addresses.GATES));
    }

    @Test
    void countsAgesToTheReadersToday() {
        page.clock().setFixedTime("2026-12-01T12:00:00Z");
        open(Place.SUB_PATH, PORTFOLIO + Addresses.OVERVIEW);

        assertThat(shown("tr:has(.name a:text-is('api')) .age")).hasText("61 days");
        assertThat(shown(".as-of")).hasCount(0);
    }
}
