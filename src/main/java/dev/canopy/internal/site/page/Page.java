package dev.canopy.internal.site.page;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Folder;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.review.Review;
import dev.canopy.internal.site.html.Addresses;
import dev.canopy.internal.site.html.Links;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A page that is yet to be rendered.
 *
 * @param kind names its template
 * @param view builds its view record, given how it spells links
 */
public record Page(String address, String kind, String title, Function<Links, Record> view) {
    /**
     * Every page of a site, the overview first. The user's Markdown is read here, before anything is written.
     *
     * @param badges null if the site has none
     * @param downloads the names of the data files beside the pages
     */
    public static List<Page> allOf(Site site, @Nullable BadgesPage badges, Collection<String> downloads) {
        Review review = site.review();
        String intro = site.appearance().intro() == null
                ? ""
                : Text.read(site.appearance().intro());
        List<Page> pages = new ArrayList<>();
        pages.add(new Page(Addresses.OVERVIEW, "overview", "", links -> OverviewPage.of(site, intro, links)));
        pages.add(new Page(Addresses.HOTSPOTS, "hotspots", "Hotspots", links -> HotspotsPage.of(site, links)));
        pages.add(history(site, ""));
        HistoryPage.branchesOf(site).forEach(branch -> pages.add(history(site, branch)));
        Change change = review.change();
        if (change != null) {
            pages.add(new Page(Addresses.CHANGES, "changes", "Changes", links -> ChangesPage.of(site, change, links)));
        }
        if (!review.verdicts().isEmpty() || !review.debts().isEmpty()) {
            pages.add(new Page(Addresses.GATES, "gates", "Gates", links -> GatesPage.of(site, links)));
        }
        pages.add(new Page(Addresses.INPUTS, "inputs", "Inputs", links -> InputsPage.of(site, downloads)));
        if (ExclusionsPage.isNeeded(review)) {
            pages.add(new Page(
                    Addresses.EXCLUSIONS, "exclusions", "Exclusions", links -> ExclusionsPage.of(site, links)));
        }
        if (badges != null) {
            pages.add(new Page(Addresses.BADGES, "badges", "Badges", links -> badges));
        }
        addFolder(site, site.project().root(), pages);
        return pages;
    }

    private static Page history(Site site, String branch) {
        String title = branch.isEmpty() ? "History" : "History of " + branch;
        return new Page(HistoryPage.addressOf(branch), "history", title, links -> HistoryPage.of(site, branch, links));
    }

    private static void addFolder(Site site, Folder folder, List<Page> pages) {
        Path noteFile = site.appearance().notes().get(folder.path());
        String note = noteFile == null ? "" : Text.read(noteFile);
        pages.add(new Page(
                Addresses.ofFolder(folder.path()),
                "folder",
                folder.path().isEmpty() ? "Files" : folder.path(),
                links -> FolderPage.of(site, folder, note, links)));
        for (AnalysedFile file : folder.files()) {
            pages.add(new Page(
                    Addresses.ofFile(file.path()), "file", file.name(), links -> FilePage.of(site, file, links)));
        }
        folder.folders().forEach(child -> addFolder(site, child, pages));
    }
}
