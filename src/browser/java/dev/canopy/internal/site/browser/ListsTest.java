package dev.canopy.internal.site.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import dev.canopy.internal.site.Assemblies;
import dev.canopy.internal.site.html.Addresses;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ListsTest extends BrowserTest {

    private Locator names() {
        return shown("table .name a");
    }

    @ParameterizedTest
    @EnumSource
    void theFunctionIndexFiltersAndSortsRowsThatThePageDoesNotHold(Place place) {
        open(place, WITH_CLASSES, "functions.html");
        assertThat(names()).hasCount(200);

        shown(".more button").click();
        assertThat(names()).hasCount(400);
        shown("th[data-key=branches] button").click();
        assertThat(names().first()).containsText("Total");
        shown("[name=filter]").fill("web/ PAGE448.show");
        reload();
        assertThat(shown("table .owner")).hasText(new String[] {"Page448"});
        assertThat(shown("output")).hasText("1 matching");

        names().click();
        assertThat(shown(".chosen")).containsText("class Page448");
    }

    @ParameterizedTest
    @EnumSource
    void classesSortByChangeAndFilterWithinTheirPackage(Place place) {
        open(place, WITH_CLASSES, "classes.html");
        shown("th[data-key=name] button").click();
        shown("th[data-key=name] button").click();
        assertThat(names().first()).hasText("Page449");
        shown("th[data-key=change] button").click();
        shown("th[data-key=change] button").click();
        assertThat(names().first()).hasText("Coupon");

        open(place, WITH_CLASSES, Addresses.ofPage(Addresses.ofUnit("packages", "Web <i>", "Web"), 2));
        assertThat(shown(".more a")).hasText(new String[] {"1", "2", "3"});
        shown("[name=hide]").check();
        assertThat(names()).hasText(new String[] {"Page449"});
    }

    @ParameterizedTest
    @CsvSource({
        "'', functions.html",
        "assemblies/, functions.html",
        "assemblies/, modules.html",
        "assemblies/, packages.html",
        "assemblies/, classes.html"
    })
    void aRedrawnListHasTheMarkupOfTheWrittenOne(String site, String address) {
        open(Place.DISK, site, address);
        String written = markup();

        shown("[name=filter]").fill("nothing is called so");
        assertThat(names()).hasCount(0);
        shown("[name=filter]").fill("");
        names().first().waitFor();

        assertEquals(written, markup());
    }

    private String markup() {
        return shown("tbody").innerHTML().replaceAll("\\s+<", "<");
    }

    @Test
    void theOutlineShowsWholeNamesAndSortsWithinEachClass() {
        open(Place.DISK, WITH_CLASSES, Addresses.ofFile(Assemblies.CART));
        Locator cells = shown(".outline tbody :is(th, td):first-child");

        assertEquals(
                List.of(),
                shown(".outline a")
                        .evaluateAll("all => all.filter(a => a.scrollWidth > a.clientWidth).map(a => a.text)"));
        shown(".outline th:has-text('Lines') button").click();
        shown(".outline th:has-text('Lines') button").click();

        assertThat(cells).containsText(new String[] {"Cart", "Total", "Coupon", "Code", "ApplyToEveryItem"});
    }
}
