package dev.canopy.internal.site.html;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;

/** Renders the user's Markdown as HTML that runs nothing, loads nothing and links to nothing that is missing. */
public final class Markdown {
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
    private static final Pattern OUTSIDE = Pattern.compile("(?i)(https?://|mailto:).*");
    private static final int DEEPEST_HEADING = 6;

    private Markdown() {}

    /**
     * A link that is not to the web is kept only if it leads to a page of the site.
     *
     * @param siteLink gives the link for such a target, or nothing
     */
    public static Markup render(String markdown, Function<String, Optional<String>> siteLink) {
        String unsafe = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .build()
                .render(Parser.builder().extensions(EXTENSIONS).build().parse(markdown));
        Document parsed = Jsoup.parseBodyFragment(unsafe);
        parsed.select("img").forEach(image -> image.replaceWith(new TextNode(image.attr("alt"))));
        Document clean = new Cleaner(safelist()).clean(parsed);
        clean.select("a").forEach(link -> relink(link, siteLink));
        // The page has its own first-level heading.
        for (Element heading : clean.select("h1, h2, h3, h4, h5")) {
            heading.tagName("h" + Math.min(DEEPEST_HEADING, heading.tagName().charAt(1) - '0' + 1));
        }
        clean.outputSettings().prettyPrint(false);
        return Markup.trusted(clean.body().html());
    }

    private static Safelist safelist() {
        return new Safelist()
                .addTags("p", "br", "hr", "h1", "h2", "h3", "h4", "h5", "h6", "blockquote", "pre", "code", "kbd")
                .addTags("a", "b", "strong", "i", "em", "del", "sub", "sup", "details", "summary")
                .addTags("ul", "ol", "li", "dl", "dt", "dd", "table", "thead", "tbody", "tr", "th", "td")
                .addAttributes("a", "href", "title")
                .addAttributes("ol", "start")
                .addAttributes("th", "align")
                .addAttributes("td", "align");
    }

    private static void relink(Element link, Function<String, Optional<String>> siteLink) {
        String target = link.attr("href").strip();
        Optional<String> href = OUTSIDE.matcher(target).matches() ? Optional.of(target) : siteLink.apply(target);
        if (href.isPresent() && link.hasText()) {
            link.attr("href", href.get());
        } else {
            link.unwrap();
        }
    }
}
