package dev.canopy.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.canopy.api.Metric;
import dev.canopy.api.Warning;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Progress;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.model.Watermarks;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.PrivateFiles;
import dev.canopy.internal.site.badge.Badge;
import dev.canopy.internal.site.badge.BadgeOptions;
import dev.canopy.internal.site.disk.SiteFile;
import dev.canopy.internal.site.disk.SiteFolder;
import dev.canopy.internal.site.html.Addresses;
import dev.canopy.internal.site.html.Templates;
import dev.canopy.internal.site.html.Theme;
import dev.canopy.internal.site.page.Appearance;
import dev.canopy.internal.site.page.PortfolioPage;
import dev.canopy.internal.site.portfolio.Listed;
import dev.canopy.internal.site.portfolio.Standing;
import dev.canopy.internal.site.portfolio.SummaryReader;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** One page over several projects' sites. */
public final class Portfolio {
    /** Holds all its files but the page, since the sites and other content may lie beside them under any name. */
    public static final String FOLDER = "canopy-portfolio";

    /** What it writes at the top of its folder. */
    public static final Set<String> OWN_NAMES = Set.of(Addresses.OVERVIEW, FOLDER, FileWalk.SITE_MANIFEST, ".nojekyll");

    public static final String USUAL_TITLE = "Coverage";

    /**
     * A project's site.
     *
     * @param folder needs to hold only summary.json and history/
     * @param address the path from the portfolio's folder to the site's, with {@code /} and not yet escaped for a URL,
     *     such as {@code shop/}; empty if the site has no pages to link to
     */
    public record Member(String name, Path folder, String address) {}

    private final List<Listed> projects;

    private Portfolio(List<Listed> projects) {
        this.projects = projects;
    }

    /** Reads the members and writes their portfolio, with the usual title and look. */
    public static void write(List<Member> members, Path out, Instant now, Consumer<Warning> warnings) {
        Appearance appearance = new Appearance(
                USUAL_TITLE, null, null, null, null, Watermarks.DEFAULT, Metric.LINES, Map.of(), new PrivateFiles(out));
        read(members, true, warnings)
                .write(new SiteOptions(out, false, false, false, appearance, BadgeOptions.DEFAULT, Map.of()), now);
    }

    /** With {@code keepGoing}, a member that is no site is listed as such, with a warning, and not refused. */
    public static Portfolio read(List<Member> members, boolean keepGoing, Consumer<Warning> warnings) {
        return new Portfolio(members.stream()
                .map(member -> read(member, keepGoing, warnings))
                .toList());
    }

    private static Listed read(Member member, boolean keepGoing, Consumer<Warning> warnings) {
        try {
            Standing standing = SummaryReader.read(
                    member.folder(),
                    warning ->
                            warnings.accept(WarningCode.of(warning).warning(member.name() + ": " + warning.message())));
            return new Listed(member.name(), hrefOf(member.address()), standing, "");
        } catch (Refusal refusal) {
            String problem = " is no site that Canopy can read: " + refusal.problem();
            if (!keepGoing) {
                throw new Refusal(
                        refusal.code(),
                        member.folder() + problem,
                        "Name a folder that `canopy report` wrote without --single-file, or pass --keep-going.");
            }
            warnings.accept(WarningCode.SITE_UNREADABLE.warning(member.name() + problem
                    + ". It is in neither the portfolio's total nor its badge; write that site again."));
            return new Listed(member.name(), "", Standing.BLANK, refusal.problem());
        }
    }

    private static String hrefOf(String address) {
        String escaped = URLEncoder.encode(address, UTF_8).replace("+", "%20").replace("%2F", "/");
        return escaped.isEmpty() || escaped.endsWith("/") ? escaped : escaped + "/";
    }

    /** The sum of the projects' figures. */
    public Counters totals() {
        return Counters.sum(projects, project -> project.standing().totals());
    }

    /** The metric of the badge: lines, or the first that any project has. */
    public Metric headline() {
        return totals().present().stream().findFirst().orElse(Metric.LINES);
    }

    /** Returns the page. Ages are counted to {@code now}, or to the latest run if that is later. */
    public Path write(SiteOptions options, Instant now) {
        if (Files.exists(options.out().resolve(SummaryReader.NAME))) {
            throw new Refusal(
                    ErrorCode.WOULD_OVERWRITE,
                    options.out() + " holds a project's site, which the portfolio would replace",
                    "Pass another --out.");
        }
        Appearance appearance = options.appearance();
        appearance.requirePublic();
        Theme theme = new Theme(appearance.templates(), appearance.privateFiles());
        Templates templates = new Templates(theme);
        Assets assets = new Assets(theme, appearance);
        PortfolioPage page = PortfolioPage.of(projects, appearance, FOLDER + "/", assets.logoName(), now);
        String html = templates.render("portfolio.ftlh", page).toString();
        Badge badge =
                new Badge(requireNonNullElse(options.badges().label(), Badge.HEADLINE_LABEL), totals().get(headline()));
        List<SiteFile> files = new ArrayList<>(assets.filesIn(FOLDER + "/"));
        files.add(SiteFile.of(FOLDER + "/badge.svg", () -> badge.svg(options.badges(), templates)));
        files.add(SiteFile.of(FOLDER + "/badge.json", () -> badge.endpoint(options.badges())));
        files.add(SiteFile.of(Addresses.OVERVIEW, () -> html));
        new SiteFolder(options.out(), options.force(), Set.of()).write(files, Progress.SILENT);
        return options.out().resolve(Addresses.OVERVIEW);
    }
}
