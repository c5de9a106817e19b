package dev.canopy.internal.site;

import static java.util.Objects.requireNonNull;

import dev.canopy.internal.io.Text;
import dev.canopy.internal.site.html.Addresses;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** The pages that a reader without scripts can reach from a site's overview, and what is wrong with them. */
final class Crawl {
    private final Path site;
    private final Map<Path, Document> pages = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();

    Crawl(Path site) {
        this(site, "index.html");
    }

    Crawl(Path site, String start) {
        this.site = site;
        visit(site.resolve(start));
    }

    Collection<Document> pages() {
        return pages.values();
    }

    List<String> faults() {
        return faults;
    }

    Document page(String address) {
        return requireNonNull(pages.get(site.resolve(address)), address + " cannot be reached");
    }

    Document file(String path) {
        return page(Addresses.ofFile(path));
    }

    private Document visit(Path file) {
        if (pages.containsKey(file)) {
            return pages.get(file);
        }
        Document page = Jsoup.parse(Text.read(file));
        pages.put(file, page);
        List<String> ids = page.select("[id]").eachAttr("id");
        if (Set.copyOf(ids).size() < ids.size()) {
            faults.add(file + " repeats an id");
        }
        page.select("[href], [src]").forEach(element -> follow(file, element));
        return page;
    }

    private void follow(Path from, Element element) {
        URI link = URI.create(element.hasAttr("href") ? element.attr("href") : element.attr("src"));
        if (link.toString().isEmpty() && element.closest("template") == null) {
            faults.add(from + " has an empty link");
        } else if (link.isAbsolute()) {
            if (!link.getScheme().equals(element.nameIs("a") ? "https" : "data")) {
                faults.add(from + " reaches outside for " + link);
            }
        } else {
            followWithin(from, link);
        }
    }

    private void followWithin(Path from, URI link) {

        Path target = link.getPath().isEmpty()
                ? from
                : from.resolveSibling(link.getPath()).normalize();
        if (!target.startsWith(site) || !Files.isRegularFile(target)) {
            faults.add(from + " has a broken link to " + link);
        } else if (target.toString().endsWith(".html")) {
            Document page = visit(target);
            if (link.getFragment() != null && page.getElementById(link.getFragment()) == null) {
                faults.add(from + " links to a missing anchor: " + link);
            }
        }
    }
}
