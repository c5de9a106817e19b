package dev.canopy.internal.site.page;

import dev.canopy.internal.io.Version;
import dev.canopy.internal.model.Watermarks;
import dev.canopy.internal.site.chart.Tick;
import dev.canopy.internal.site.html.Addresses;
import dev.canopy.internal.site.html.Links;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What surrounds every page's own content: the site's name, its navigation and its assets. */
public final class Layout {

    /** A template's three variables. */
    record PageVariables(SiteView site, PageView page, Record view) {}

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
     * @param steady whether it leaves to the script all that differs in every run, so that it can keep its bytes
     * @param steadyTabs the tabs, but on a steady page only those that every run has
     */
    record PageView(
            String kind,
            String title,
            String root,
            String id,
            String idPrefix,
            String home,
            String files,
            List<Link> tabs,
            List<Link> footer,
            boolean steady,
            List<Link> steadyTabs,
            List<Link> steadyFooter) {}

    private final SiteView view;
    private final Function<String, Links> linksOn;
    private final Pages pages;

    public Layout(Site site, Pages pages, String logo, boolean singleFile) {
        this(site, pages, logo, address -> Links.from(address, singleFile));
    }

    /** {@code linksOn} gives the links of the page at an address. */
    public Layout(Site site, Pages pages, String logo, Function<String, Links> linksOn) {
        Watermarks watermarks = site.appearance().watermarks();
        this.view = new SiteView(
                site.appearance().title(),
                logo,
                Version.number(),
                RevisionView.of(site.review().revision(), site.review().repository()),
                Tick.round(watermarks.low()),
                Tick.round(watermarks.high()));
        this.linksOn = linksOn;
        this.pages = pages;
    }

    /** The variables for a page's templates. */
    public Record modelOf(Page page) {
        Links links = linksOn.apply(page.address());
        // The pages below the top are nearly all of a site, and few of them have news in any one run.
        boolean steady = links instanceof Links.BetweenFiles && !links.root().isEmpty();
        PageView pageView = new PageView(
                page.kind(),
                page.title(),
                links.root(),
                links instanceof Links.WithinFile ? Links.WithinFile.idOf(page.address()) : "",
                links.idPrefix(),
                links.to(Addresses.OVERVIEW),
                links.to(Addresses.FILES),
                linksTo(pages.tabs(), page, links),
                linksTo(pages.footer(), page, links),
                steady,
                linksTo(steady ? lasting(pages.tabs()) : pages.tabs(), page, links),
                linksTo(steady ? lasting(pages.footer()) : pages.footer(), page, links));
        return new PageVariables(view, pageView, page.view().apply(links));
    }

    private List<Page> lasting(List<Page> targets) {
        return targets.stream().filter(target -> !pages.comesAndGoes(target)).toList();
    }

    private static List<Link> linksTo(List<Page> targets, Page from, Links links) {
        String kind = switch (from.kind()) {
            case "file" -> "folder";
            case "class" -> "units";
            default -> from.kind();
        };
        List<Link> list = new ArrayList<>();
        for (Page target : targets) {
            String text = target.title().isEmpty() ? "Overview" : target.title();
            list.add(new Link(text, links.to(target.address()), target.kind().equals(kind)));
        }
        return list;
    }
}
