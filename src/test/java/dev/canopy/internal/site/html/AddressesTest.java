package dev.canopy.internal.site.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressesTest {
    private static final List<String> AWKWARD = List.of(
            "index",
            "Index",
            "index.html",
            "a",
            "A",
            "a.html",
            "a_b",
            "a b",
            "a#b",
            "a?b",
            "a%20b",
            "größe",
            "grüße",
            ".hidden",
            "_hidden",
            "..",
            "C:",
            "con",
            "aux.js",
            "COM1",
            "end.",
            "x".repeat(300),
            "x".repeat(301),
            "日本",
            "中国");

    @Test
    void plainPathsAreSpeltOut() {
        assertThat(Addresses.ofFile("src/cart.ts")).isEqualTo("files/src/cart.ts.html");
        assertThat(Addresses.ofFolder("src")).isEqualTo("files/src/index.html");
        assertThat(Addresses.ofFolder("")).isEqualTo(Addresses.FILES);
        assertThat(Addresses.ofFile("Shop/Cart.java")).matches("files/shop/Cart\\.java~[0-9a-v]{8}\\.html");
    }

    @ParameterizedTest
    @CsvSource({
        "a-1/b_c.d,a-1/b_c.d",
        "console/auxiliary,console/auxiliary",
        "lpt1/nul.d,_lpt1/_nul.d",
        "a./.b,a_/_b",
        "a.html/b,a.html_/b",
        "a//b,a/_/b"
    })
    void aFolderKeepsItsNameWhereItCan(String path, String kept) {
        assertThat(Addresses.ofFolder(path))
                .startsWith("files/" + kept + (path.equals(kept) ? "/index.html" : "/index~"));
    }

    @Test
    void awkwardPathsGetDistinctPortableAddresses() {
        List<String> addresses = new ArrayList<>();
        for (String folder : AWKWARD) {
            addresses.addAll(
                    List.of(Addresses.ofFolder(folder), Addresses.ofFile(folder), Addresses.ofFile("/" + folder)));
            for (String name : AWKWARD) {
                addresses.add(Addresses.ofFile(folder + "/" + name));
                addresses.add(Addresses.ofFolder(folder + "/" + name));
                addresses.add(Addresses.ofFile((folder + "/").repeat(60) + name));
            }
        }

        assertThat(addresses.stream().map(address -> address.toLowerCase(Locale.ROOT)))
                .doesNotHaveDuplicates();
        assertThat(addresses)
                .allSatisfy(address -> assertThat(address)
                        .matches("[\\w./~-]{1,165}")
                        .doesNotContain("/.", "./", "//", ".html/")
                        .doesNotContainPattern("(?i)/(con|aux|com1)[./]"));
    }

    @Test
    void linksTakeTheShortestWay() {
        Links links = Links.from("files/src/cart/a.ts.html", false);

        assertThat(links.toLine("src/cart/b.ts", 4)).isEqualTo("b.ts.html#L4");
        assertThat(links.toFolder("src/carts")).isEqualTo("../carts/index.html");
        assertThat(links.to(Addresses.OVERVIEW)).isEqualTo("../../../index.html");
    }
}
