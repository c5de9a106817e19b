package dev.canopy.internal.site.page;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Folder;
import dev.canopy.internal.analysis.UnitGroup.Level;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.review.Review;
import dev.canopy.internal.site.html.Addresses;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every page of a site, and which of them its header and footer lead to. A new page is registered here. */
public final class Pages {
    private final Site site;
    private final List<Page> all = new ArrayList<>();
    private final List<Page> tabs = new ArrayList<>();
    private final List<Page> footer = new ArrayList<>();

    /**
     * The user's Markdown is read here, before anything is written.
     *
     * @param badges null if the site has none
     * @param downloads the names of the data files beside the pages
     */
    public Pages(Site site, @Nullable BadgesPage badges, Collection<String> downloads) {
        this.site = site;
        Review review = site.review();

        String intro = textOf(site.appearance().intro());
        List<Page> tree = new ArrayList<>();
        collectTree(site.project().root(), tree);

        addTab(new Page(Addresses.OVERVIEW, "overview", "", links -> OverviewPage.of(site, intro, links)));
        tabs.add(tree.getFirst());
        addUnits();
        if (FunctionsPage.isNeeded(site)) {
            addTab(Page.of("functions", "Functions", links -> FunctionsPage.of(site, links)));
        }
        addTab(Page.of("hotspots", "Hotspots", links -> HotspotsPage.of(site, links)));
        addTab(history(""));
        HistoryPage.branchesOf(site).forEach(branch -> all.add(history(branch)));
        if (ChangesPage.isNeeded(review)) {
            addTab(changes(Addresses.CHANGES));
        }
        addGates();
        addToFooter(Page.of("inputs", "Inputs", links -> InputsPage.of(site, downloads)));
        if (ExclusionsPage.isNeeded(review)) {
            addToFooter(Page.of("exclusions", "Exclusions", links -> ExclusionsPage.of(site, links)));
        }
        if (badges != null) {
            addToFooter(Page.of("badges", "Badges", links -> badges));
        }
        all.addAll(tree);
    }

    private Pages(Site site) {
        this.site = site;
    }

    /** Only the change, its gates and the files that it touched. */
    public static Pages ofPreview(Site site) {
        Pages pages = new Pages(site);
        pages.all.add(pages.changes(Addresses.OVERVIEW));
        pages.addTab(pages.changes(Addresses.CHANGES));
        pages.addGates();
        Change change = site.review().change();
        if (change != null) {
            change.files().forEach(changed -> pages.all.add(pages.pageOf(changed.file())));
        }
        return pages;
    }

    /** The overview comes first, because the single file opens at its first page. */
    public List<Page> all() {
        return Collections.unmodifiableList(all);
    }

    List<Page> tabs() {
        return tabs;
    }

    List<Page> footer() {
        return footer;
    }

    /** Whether a page may be there in one run and gone in the next, though the project is set up as before. */
    boolean comesAndGoes(Page page) {
        return page.kind().equals("exclusions")
                || (page.kind().equals("changes") && site.review().change() == null);
    }

    private void addTab(Page page) {
        all.add(page);
        tabs.add(page);
    }

    private void addToFooter(Page page) {
        all.add(page);
        footer.add(page);
    }

    private Page changes(String address) {
        return new Page(address, "changes", "Changes", links -> ChangesPage.of(site, links));
    }

    private void addGates() {
        if (!site.review().verdicts().isEmpty() || !site.review().debts().isEmpty()) {
            addTab(Page.of("gates", "Gates", links -> GatesPage.of(site, links)));
        }
    }

    private Page pageOf(AnalysedFile file) {
        return new Page(Addresses.ofFile(file.path()), "file", file.name(), links -> FilePage.of(site, file, links));
    }

    /** The tab leads to the finest list. */
    private void addUnits() {
        List<Level> offered = site.units().offered();
        for (UnitList list : UnitList.allOf(site)) {
            for (int number = 1; number <= list.pageCount(); number++) {
                Page page = pageOf(list, number);
                all.add(page);
                if (page.address().equals(Units.addressOf(offered.getLast()))) {
                    tabs.add(page);
                }
            }
        }
        for (UnitNode node : site.units().at(Level.CLASS)) {
            if (node.hasPage()) {
                all.add(new Page(node.address(), "class", node.name(), links -> ClassPage.of(site, node, links)));
            }
        }
    }

    private Page pageOf(UnitList list, int number) {
        return new Page(
                list.addressOf(number), "units", list.title(), links -> UnitsPage.of(site, list, number, links));
    }

    private Page history(String branch) {
        String title = branch.isEmpty() ? "History" : "History of " + branch;
        return new Page(HistoryPage.addressOf(branch), "history", title, links -> HistoryPage.of(site, branch, links));
    }

    private void collectTree(Folder folder, List<Page> tree) {
        String note = textOf(site.appearance().notes().get(folder.path()));
        String title = folder.path().isEmpty() ? "Files" : folder.path();
        tree.add(new Page(
                Addresses.ofFolder(folder.path()), "folder", title, links -> FolderPage.of(site, folder, note, links)));
        folder.files().forEach(file -> tree.add(pageOf(file)));
        folder.folders().forEach(child -> collectTree(child, tree));
    }

    private static String textOf(@Nullable Path file) {
        return file == null ? "" : Text.read(file);
    }
}
