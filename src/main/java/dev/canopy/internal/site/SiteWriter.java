package dev.canopy.internal.site;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Parallel;
import dev.canopy.internal.io.Progress;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.review.Review;
import dev.canopy.internal.site.disk.SiteFile;
import dev.canopy.internal.site.disk.SiteFolder;
import dev.canopy.internal.site.disk.StandaloneFile;
import dev.canopy.internal.site.html.Addresses;
import dev.canopy.internal.site.html.Templates;
import dev.canopy.internal.site.html.Theme;
import dev.canopy.internal.site.page.Appearance;
import dev.canopy.internal.site.page.BadgesPage;
import dev.canopy.internal.site.page.Layout;
import dev.canopy.internal.site.page.Page;
import dev.canopy.internal.site.page.Pages;
import dev.canopy.internal.site.page.RunData;
import dev.canopy.internal.site.page.ScriptData;
import dev.canopy.internal.site.page.Site;
import dev.canopy.internal.text.SummaryJson;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Writes a review as a static site. */
public final class SiteWriter {
    private static final String SUMMARY = "summary.json";
    private static final List<String> USUAL_TEMPLATES = List.of(
            "page.ftlh",
            "body.ftlh",
            "parts.ftlh",
            "tables.ftlh",
            "sample-table.ftlh",
            "charts.ftlh",
            "overview.ftlh",
            "lists.ftlh",
            "functions.ftlh",
            "hotspots.ftlh",
            "history.ftlh",
            "inputs.ftlh",
            "badges.ftlh",
            "folder.ftlh",
            "file.ftlh",
            "badge.ftlx");

    private final Review review;
    private final SiteOptions options;
    private final Site site;
    private final Templates templates;
    private final Assets assets;

    /** The built-in templates, which are parsed once however many sites a process writes. */
    private static final class BuiltIn {
        static final Templates TEMPLATES = new Templates(Theme.BUILT_IN);
    }

    private SiteWriter(Review review, SiteOptions options) {
        this.review = review;
        this.options = options;
        Appearance appearance = options.appearance();
        appearance.requirePublic();
        Theme theme = new Theme(appearance.templates(), appearance.privateFiles());
        this.site = new Site(review, appearance, options.withSource());
        this.assets = new Assets(theme, appearance);
        this.templates = appearance.templates() == null ? BuiltIn.TEMPLATES : new Templates(theme);
    }

    /** Starts to load FreeMarker and the templates on another thread, so that they are ready when the reports are. */
    public static void warmUp() {
        Parallel.ahead(() -> USUAL_TEMPLATES.forEach(name -> BuiltIn.TEMPLATES.load(name)))
                .start();
    }

    /**
     * Returns the main page.
     *
     * @param inputs what the run read, without links; none is removed, even if an earlier run wrote it
     * @throws CanopyException if a file is in the way or an option is wrong, before anything is written
     */
    public static Path write(Review review, SiteOptions options, Set<Path> inputs, Progress progress) {
        SiteWriter writer = new SiteWriter(review, options);
        if (SiteOptions.namesTheFile(options.out(), options.singleFile())) {
            if (!options.extraFiles().isEmpty()) {
                throw new Refusal(
                        ErrorCode.USAGE, "exports need a folder to lie in, but --out names the file " + options.out());
            }
            StandaloneFile.write(options.out(), writer.singleFile(), options.force());
            return options.out();
        }
        List<SiteFile> files = new ArrayList<>(
                options.singleFile()
                        ? List.of(new SiteFile(Addresses.OVERVIEW, writer.singleFile()))
                        : writer.manyFiles());
        new TreeMap<>(options.extraFiles()).forEach((name, content) -> files.add(new SiteFile(name, content)));
        new SiteFolder(options.out(), options.force(), inputs).write(files, progress);
        return options.out().resolve(Addresses.OVERVIEW);
    }

    /**
     * Writes the small site of a pull request, which leaves the rest of the project to the main site. It is never a
     * single file, and has no exports.
     */
    public static void writePreview(Review review, SiteOptions options, MainSite main, Progress progress) {
        SiteWriter writer = new SiteWriter(review, options);
        Preview preview = new Preview(review, writer.site, main, writer.templates, writer.assets.logoAddress());
        List<SiteFile> files = new ArrayList<>(preview.files());
        files.addAll(writer.assets.files());
        new SiteFolder(options.out(), options.force(), Set.of()).write(files, progress);
    }

    private SingleFile singleFile() {
        Pages pages = checked(new Pages(site, null, List.of()));
        return new SingleFile(site, options.appearance().title(), pages, templates, assets);
    }

    private List<SiteFile> manyFiles() {
        BadgesPage badges = BadgesPage.of(site, options.badges());
        Set<String> downloads = new TreeSet<>(options.extraFiles().keySet());
        downloads.add(SUMMARY);
        Pages pages = checked(new Pages(site, badges, downloads));
        Layout layout = new Layout(site, pages, assets.logoAddress(), false);
        ScriptData data = new ScriptData(site, layout, templates, false);
        List<SiteFile> files = new ArrayList<>();
        files.add(SiteFile.streamed(
                SUMMARY,
                out -> SummaryJson.writeForSite(
                        out, review, options.appearance().title(), file -> Addresses.ofFile(file.path()))));
        files.add(script("files", data::writeFiles));
        files.add(script("functions", data::writeFunctions));
        files.add(script("figures", data::writeFigures));
        files.add(script("units", data::writeUnits));
        files.add(script("run", new RunData(site, pages)::writeTo));
        for (Page page : pages.all()) {
            files.add(new SiteFile(page.address(), out -> templates.write("page.ftlh", layout.modelOf(page), out)));
        }
        files.addAll(assets.files());
        for (BadgesPage.BadgeFile badge : badges.badges()) {
            files.add(svg(badge));
            files.add(SiteFile.of(badge.name() + ".json", () -> badge.badge().endpoint(badge.options())));
        }
        badges.styles().forEach(badge -> files.add(svg(badge)));
        return files;
    }

    /** Finds a syntax error in the user's templates while the old site is still whole. */
    private Pages checked(Pages pages) {
        if (options.appearance().templates() != null) {
            USUAL_TEMPLATES.forEach(templates::load);
            pages.all().stream().map(Page::kind).distinct().forEach(kind -> templates.load(kind + ".ftlh"));
        }
        return pages;
    }

    private SiteFile svg(BadgesPage.BadgeFile badge) {
        return SiteFile.of(badge.name() + ".svg", () -> badge.badge().svg(badge.options(), templates));
    }

    /** Data comes as a script, because a page opened from a disk may not fetch. */
    private static SiteFile script(String name, SiteFile.TextContent json) {
        return SiteFile.streamed("assets/" + name + ".js", out -> {
            out.write("canopyData(\"" + name + "\",");
            json.writeTo(out);
            out.write(");\n");
        });
    }
}
