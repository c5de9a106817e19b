package dev.canopy.internal.site.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class MarkdownTest {
    private static String html(String markdown) {
        HtmlBuffer out = new HtmlBuffer();
        Markdown.render(markdown, target -> Optional.of("../" + target).filter(link -> link.endsWith(".html")))
                .writeTo(out);
        return out.toString();
    }

    @Test
    void rendersTablesAndKeepsHeadingsBelowThePagesOwn() {
        assertThat(html("# Shop\n\n| a |\n| - |\n| **b** |")).contains("<h2>Shop</h2>", "<td><strong>b</strong></td>");
    }

    @Test
    void runsAndLoadsNothing() {
        String html = html("<script>alert(1)</script><p style='x' onclick='y'>hi</p>\n\n"
                + "![build](https://example.com/b.svg) [x](javascript:alert(1)) <iframe src=a></iframe>");

        assertThat(html).contains("<p>hi</p>", "build x").doesNotContain("script", "example.com", "iframe", "href");
    }

    @Test
    void keepsOnlyLinksThatLeadSomewhere() {
        assertThat(html("[a](https://example.com) [b](hotspots.html) [c](CONTRIBUTING.md)"))
                .contains("<a href=\"https://example.com\">a</a> <a href=\"../hotspots.html\">b</a> c");
    }
}
