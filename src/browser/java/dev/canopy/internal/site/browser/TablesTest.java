package dev.canopy.internal.site.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import dev.canopy.internal.site.Showcase;
import dev.canopy.internal.site.html.Addresses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TablesTest extends BrowserTest {
    private Locator names() {
        return shown(".explorer tbody .name a");
    }

    @ParameterizedTest
    @EnumSource
    void sortsByAnyColumnAndKeepsTheViewInTheAddress(Place place) {
        open(place, Addresses.ofFolder("shop/core"));
        assertThat(names()).hasText(new String[] {"long.js", "Cart.js", "done.js"});

        shown("th[data-key=lines] button").click();
        assertThat(names()).hasText(new String[] {"Cart.js", "long.js", "done.js"});
        shown("th[data-key=lines] button").click();
        reload();

        assertThat(names()).hasText(new String[] {"done.js", "long.js", "Cart.js"});
        assertThat(shown("th[data-key=lines]")).hasAttribute("aria-sort", "descending");
        names().last().click();
        assertThat(shown("h1 b")).hasText("Cart.js");
    }

    @ParameterizedTest
    @EnumSource
    void totalsFollowEachFilter(Place place) {
        open(place, Addresses.OVERVIEW);
        Locator total = shown("tfoot .cov small").first();

        shown("[name=filter]").fill("CORE .js");
        assertThat(total).hasText("452/457");
        shown("[name=hide]").check();
        assertThat(total).hasText("451/456");
        shown("[name=max]").fill("70");
        assertThat(names()).hasText(new String[] {"shop/core", "Cart.js"});
        shown("[name=filter]").fill("");
        shown("[name=component]").selectOption("shop");
        assertThat(total).hasText("4/11");
        shown("[name=label]").selectOption("unit");
        assertThat(total).hasText("4/6");
        reload();

        assertThat(shown("tfoot .name")).hasText("Matching 1 file");
        assertThat(shown("[name=hide]")).isChecked();
    }

    @ParameterizedTest
    @EnumSource
    void opensFoldersOrListsFilesFlat(Place place) {
        open(place, Addresses.ofFolder("shop"));

        shown("[data-path='shop/mail/send'] .twist").click();
        assertThat(names()).hasText(new String[] {"core", "long.js", "Cart.js", "done.js", "mail/send"});
        page.keyboard().press("Enter");
        assertThat(names()).containsText(new String[] {"mail/send", "smtp.js"});
        assertThat(shown("[data-path='shop/mail/send'] .twist")).isFocused();
        shown("[name=view]").selectOption("flat");

        assertThat(names()).hasText(new String[] {"mail/send/smtp.js", "core/long.js", "core/Cart.js", "core/done.js"});
    }

    @ParameterizedTest
    @EnumSource
    void aRedrawnTableHasTheMarkupOfTheWrittenOne(Place place) {
        open(place, Addresses.OVERVIEW);
        String written = markup();

        shown("[name=view]").selectOption("flat");
        assertThat(shown("tr.folder")).hasCount(0);
        shown("[name=view]").selectOption("");
        shown("tr.folder").first().waitFor();

        assertEquals(written, markup());
    }

    @Test
    void aRedrawnTableFollowsTheUsersTemplate(@TempDir Path folder) throws IOException {
        Showcase showcase = new Showcase(folder);
        String builtIn = Files.readString(Path.of("templates/tables.ftlh"));
        showcase.cli().write("own/tables.ftlh", builtIn.replace("<td class=\"cov\">", "<td class=\"cov own\">"));
        Path site = Files.move(showcase.site("own-site", "--templates", "own"), root.resolve("own-site"));
        page.navigate(site.resolve(Addresses.OVERVIEW).toUri().toString());

        shown("[name=filter]").fill("long.js");

        assertThat(names()).hasText(new String[] {"shop/core", "long.js"});
        assertThat(shown(".explorer .own small")).hasText(new String[] {"447/450", "447/450", "447/450"});
    }

    private String markup() {
        return shown(".explorer table").innerHTML().replaceAll("\\s+<", "<");
    }

    @ParameterizedTest
    @EnumSource
    void componentsAndTheMapLeadToTheirFiles(Place place) {
        open(place, Addresses.OVERVIEW);
        shown("[aria-label='Coverage by label'] a:text-is('unit')").click();
        assertThat(names()).hasText(new String[] {Showcase.CART});

        open(place, Addresses.OVERVIEW);
        shown(".map a:has-text('long.js')").click();
        assertThat(shown("h1 b")).hasText("long.js");
    }

    @Test
    void otherTablesSortInPlace() {
        open(Place.DISK, Addresses.HISTORY);

        shown("[aria-label='Every run'] th:has-text('Lines') button").click();

        assertThat(shown("[aria-label='Every run'] .name code"))
                .hasText(new String[] {"bbbbbbb", "aaaaaaa", "3f2a91c"});
    }
}
