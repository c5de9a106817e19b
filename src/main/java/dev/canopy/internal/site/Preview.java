package dev.canopy.internal.site;

import dev.canopy.api.Warning;
import dev.canopy.internal.review.Review;
import dev.canopy.internal.site.disk.SiteFile;
import dev.canopy.internal.site.html.Addresses;
import dev.canopy.internal.site.html.Links;
import dev.canopy.internal.site.html.Templates;
import dev.canopy.internal.site.page.Layout;
import dev.canopy.internal.site.page.Page;
import dev.canopy.internal.site.page.Pages;
import dev.canopy.internal.site.page.Site;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The pages of a pull request's preview. Each is finished after it is rendered, so that templates that were written for
 * a whole site serve a preview as they are.
 */
final class Preview {
    private static final int MOST_WARNINGS = 10;
    private static final Pattern BODY = Pattern.compile("<body[^>]*>\\n?");
    private static final Pattern EMPTY_LINK =
            Pattern.compile("<a( [^>]*?)? href=\"\"([^>]*)>(.*?)</a>", Pattern.DOTALL);

    /**
     * The variables of preview.ftlh.
     *
     * @param mainHref empty if there is no main site
     * @param moreWarnings how many are not among the {@code warnings}
     */
    record Notice(String mainHref, boolean reviewed, List<String> warnings, int moreWarnings) {}

    private final Review review;
    private final MainSite main;
    private final Templates templates;
    private final Pages pages;
    private final Set<String> own;
    private final Layout layout;

    Preview(Review review, Site site, MainSite main, Templates templates, String logo) {
        this.review = review;
        this.main = main;
        this.templates = templates;
        this.pages = Pages.ofPreview(site);
        // A link to the overview means the main site's, not the copy of the changes that has its name here.
        this.own = pages.all().stream()
                .map(Page::address)
                .filter(address -> !address.equals(Addresses.OVERVIEW))
                .collect(Collectors.toSet());
        this.layout = new Layout(site, pages, logo, this::linksOn);
    }

    List<SiteFile> files() {
        return pages.all().stream()
                .map(page -> SiteFile.of(page.address(), () -> render(page)))
                .toList();
    }

    private Links linksOn(String address) {
        return new Links.InPreview(
                Links.from(address, false), own, other -> main.holds().test(other) ? main.address() + other : "");
    }

    private String render(Page page) {
        String html = templates.render("page.ftlh", layout.modelOf(page)).toString();
        Matcher body = BODY.matcher(html);
        int top = body.find() ? body.end() : html.length();
        String noticed =
                html.substring(0, top) + templates.render("preview.ftlh", noticeOn(page)) + html.substring(top);
        return EMPTY_LINK.matcher(noticed).replaceAll("<span$1$2>$3</span>");
    }

    /** A preview has no page of inputs, so the warnings stand above the changes. */
    private Notice noticeOn(Page page) {
        List<Warning> warnings = page.kind().equals("changes") ? review.warnings() : List.of();
        return new Notice(
                linksOn(page.address()).to(Addresses.OVERVIEW),
                review.change() != null,
                warnings.stream().limit(MOST_WARNINGS).map(Warning::message).toList(),
                Math.max(0, warnings.size() - MOST_WARNINGS));
    }
}
