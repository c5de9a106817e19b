package dev.canopy.internal.site.page;

import dev.canopy.internal.io.Version;
import dev.canopy.internal.model.Watermarks;
import dev.canopy.internal.site.chart.Tick;
import dev.canopy.internal.site.html.Addresses;
import dev.canopy.internal.site.html.Links;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What surrounds every page's own content: the site's name, its navigation and its assets. */
public final class Layout {
    private static final List<String> TABS = List.of(
            Addresses.OVERVIEW,
            Addresses.FILES,
            Addresses.HOTSPOTS,
            Addresses.HISTORY,
            Addresses.CHANGES,
            Addresses.GATES);
    private static final List<String> FOOTER = List.of(Addresses.INPUTS, Addresses.EXCLUSIONS, Addresses.BADGES);

    /** A template's three variables. */
    record Model(SiteView site, Frame page, Record view) {}

    /**
     * What is the same on every page.
     *
     * @param logo an address in the site or a data URL; empty if there is none
     */
    record SiteView(String title, String logo, String version, RevisionView revision, String low, String high) {}

    /**
     * Where a page stands in the site.
     *
     * @param id its section's id in the single file; else empty
     * @param idPrefix what goes before each id on the page
     */
    record Frame(
            String kind,
            String title,
            String root,
            String id,
            String idPrefix,
            String home,
            String files,
            List<Link> tabs,
            List<Link> footer) {}

    private final SiteView view;
    private final boolean singleFile;
    private final List<Page> tabs;
    private final List<Page> footer;

    public Layout(Site site, List<Page> pages, String logo, boolean singleFile) {
        Watermarks watermarks = site.appearance().watermarks();
        this.view = new SiteView(
                site.appearance().title(),
                logo,
                Version.number(),
                RevisionView.of(site.review().revision(), site.review().repository()),
                Tick.round(watermarks.low()),
                Tick.round(watermarks.high()));
        this.singleFile = singleFile;
        this.tabs = among(pages, TABS);
        this.footer = among(pages, FOOTER);
    }

    private static List<Page> among(List<Page> pages, List<String> addresses) {
        return pages.stream()
                .filter(page -> addresses.contains(page.address()))
                .sorted(Comparator.comparingInt(page -> addresses.indexOf(page.address())))
                .toList();
    }

    /** The variables for a page's templates. */
    public Record modelOf(Page page) {
        Links links = Links.from(page.address(), singleFile);
        Frame frame = new Frame(
                page.kind(),
                page.title(),
                links.root(),
                singleFile ? Links.WithinFile.idOf(page.address()) : "",
                links.idPrefix(),
                links.to(Addresses.OVERVIEW),
                links.to(Addresses.FILES),
                linksTo(tabs, page, links),
                linksTo(footer, page, links));
        return new Model(view, frame, page.view().apply(links));
    }

    private static List<Link> linksTo(List<Page> targets, Page from, Links links) {
        String kind = from.kind().equals("file") ? "folder" : from.kind();
        List<Link> list = new ArrayList<>();
        for (Page target : targets) {
            String text = target.title().isEmpty() ? "Overview" : target.title();
            list.add(new Link(text, links.to(target.address()), target.kind().equals(kind)));
        }
        return list;
    }
}
