package dev.canopy.internal.site.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.KeyboardModifier;
import dev.canopy.internal.site.Showcase;
import dev.canopy.internal.site.html.Addresses;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

class SourcePageTest extends BrowserTest {
    private Locator line(int number) {
        return shown("li[id$=L" + number + "]");
    }

    /** The browser numbers the lines, so only its accessibility tree can say what it drew. */
    private String drawnLineNumbers() throws IOException {
        assumeTrue(page.context().browser().browserType().name().equals("chromium"), "only Chromium shows that tree");
        JsonNode tree = new ObjectMapper()
                .readTree(page.context()
                        .newCDPSession(page)
                        .send("Accessibility.getFullAXTree")
                        .toString());
        return tree.get("nodes")
                .valueStream()
                .filter(node -> node.at("/role/value").asString().equals("ListMarker"))
                .map(node -> node.at("/name/value").asString().strip())
                .collect(Collectors.joining(" "));
    }

    @Test
    void changedLinesKeepTheirNumbers() throws IOException {
        open(Place.DISK, Addresses.CHANGES);

        Assertions.assertThat(drawnLineNumbers()).isEqualTo("10 +11 12 13");
    }

    @ParameterizedTest
    @EnumSource
    void keysAndTheStripLeadToTheGaps(Place place) {
        open(place, Addresses.ofFile(Showcase.LONG));

        page.keyboard().type("nn");
        assertThat(shown(".stepper output")).hasText("Gap 2 of 2");
        assertThat(line(420)).isInViewport();
        page.keyboard().type("p");
        assertThat(shown(".chosen")).hasCount(2);
        assertThat(line(20)).isInViewport();
        shown(".strip").click();

        assertThat(line(226)).isInViewport();
    }

    @ParameterizedTest
    @EnumSource
    void gapsOnlyFoldsCoveredCodeAway(Place place) throws IOException {
        open(place, Addresses.ofFile(Showcase.LONG));

        page.keyboard().type("g");
        assertThat(shown("li[id]:visible")).hasCount(15);
        Assertions.assertThat(drawnLineNumbers()).isEqualTo("17 18 19 20 21 22 23 24 417 418 419 420 421 422 423");
        shown(".fold button").first().click();
        assertThat(line(1)).isVisible();
        shown(".gaps-only").uncheck();

        assertThat(shown("li[hidden], .fold")).hasCount(0);
    }

    @ParameterizedTest
    @EnumSource
    void aRangeOfLinesIsKeptInTheAddressAndLinkedInTheRepository(Place place) {
        open(place, Addresses.ofFile(Showcase.CART));

        line(3).click(new Locator.ClickOptions().setPosition(10, 10));
        line(6).click(new Locator.ClickOptions().setPosition(10, 10).setModifiers(List.of(KeyboardModifier.SHIFT)));
        reload();

        assertThat(shown(".chosen")).hasCount(4);
        assertThat(shown(".repository"))
                .hasAttribute(
                        "href", "https://github.com/acme/shop/blob/" + Showcase.COMMIT + "/shop/core/Cart.js#L3-L6");
    }

    @ParameterizedTest
    @EnumSource
    void copyingTakesOnlyTheCode(Place place) {
        open(place, Addresses.ofFile(Showcase.CART));
        page.evaluate("document.body.append(document.createElement('textarea'))");

        shown(".code").evaluate("code => getSelection().selectAllChildren(code)");
        page.keyboard().press("ControlOrMeta+c");
        page.locator("textarea").press("ControlOrMeta+v");

        assertThat(page.locator("textarea")).hasValue(Showcase.CART_SOURCE);
    }

    @ParameterizedTest
    @EnumSource
    void showsWhoRanALineAndItsMutantsOnRequest(Place place) {
        open(place, Addresses.ofFile(Showcase.CART));
        assertThat(line(3).locator(".by")).isHidden();

        shown(".runners").check();
        line(7).locator("summary").click();
        shown(".outline a:text('refund')").click();

        assertThat(line(3).locator(".by")).isVisible();
        assertThat(line(7).locator("details")).hasAttribute("open", "");
        assertThat(shown(".chosen")).containsText("function refund");
    }
}
