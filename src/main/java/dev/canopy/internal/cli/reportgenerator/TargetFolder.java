package dev.canopy.internal.cli.reportgenerator;

import dev.canopy.internal.analysis.Folder;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.ExportCoverage;
import dev.canopy.internal.app.WriteSite;
import dev.canopy.internal.export.Export;
import dev.canopy.internal.export.Exports;
import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.site.SiteOptions;
import dev.canopy.internal.site.badge.Badge;
import dev.canopy.internal.site.badge.BadgeOptions;
import dev.canopy.internal.site.badge.ColourSteps;
import dev.canopy.internal.site.disk.SiteFile;
import dev.canopy.internal.site.html.Addresses;
import dev.canopy.internal.site.html.Templates;
import dev.canopy.internal.site.html.Theme;
import dev.canopy.internal.site.page.Appearance;
import dev.canopy.internal.site.page.HistoryChart;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Writes report types. A file of the same name is replaced, whoever wrote it. Only the site lists its files for
 * later removal, so a pipeline may fill one folder in several calls.
 */
record TargetFolder(
        Assessment assessment,
        Summary summary,
        Supplier<Delta> delta,
        RiskScope risks,
        Thresholds thresholds,
        Writer standardOutput) {
    private static final List<String> COLOURS =
            List.of("brightgreen", "green", "yellowgreen", "yellow", "orange", "red", "lightgrey", "blue");

    /** Raises what a type would lose, and refuses what would cost someone a file. Call it before any is written. */
    void check(ReportType type, Path folder) {
        exportOf(type).ifPresent(export -> ExportCoverage.prepare(assessment, export));
        if (type.kind() == ReportType.Kind.SITE) {
            Stream.concat(
                            Stream.of("assets/any", "badges/styles/any"),
                            assessment.project().files().stream().map(file -> Addresses.ofFile(file.path())))
                    .flatMap(page -> Stream.iterate(Folder.parentOf(page), name -> !name.isEmpty(), Folder::parentOf))
                    .distinct()
                    .map(folder::resolve)
                    .forEach(TargetFolder::refuseUnlessFolder);
        }
    }

    private static void refuseUnlessFolder(Path path) {
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            throw new Refusal(
                    ErrorCode.WOULD_OVERWRITE,
                    path + " is a file or link, where the site needs a folder",
                    "Move it away, or pass another -targetdir.");
        }
    }

    void write(ReportType type, Path folder) throws IOException {
        switch (type.kind()) {
            case SITE, SINGLE_FILE -> writePages(type, folder);
            case FIGURES_PAGE -> writeSummaryPage(type, folder);
            case SVG_CHART -> AtomicFile.write(folder.resolve(type.file()), chart()::writeSvg);
            case HTML_CHART -> writeChartPage(folder.resolve(type.file()));
            case BADGES -> writeBadges(folder);
            case TEAMCITY -> PlainSummaries.teamCity(summary, standardOutput);
            default ->
                AtomicFile.write(
                        folder.resolve(type.file()),
                        SiteFile.streamed(type.file(), textOf(type)).content());
        }
    }

    private SiteFile.TextContent textOf(ReportType type) {
        return switch (type.kind()) {
            case TEXT -> out -> PlainSummaries.text(summary, out);
            case CSV -> out -> PlainSummaries.csv(summary, out);
            case JSON -> out -> DataSummaries.json(summary, out);
            case XML -> out -> DataSummaries.xml(summary, out);
            case MARKDOWN -> out -> MarkdownSummaries.plain(summary, thresholds.hotspots(risks), out);
            case MARKDOWN_ASSEMBLIES -> out -> MarkdownSummaries.assemblies(summary, out);
            case TEXT_DELTA -> out -> DeltaSummaries.text(delta.get(), out);
            case MARKDOWN_DELTA -> out -> DeltaSummaries.markdown(delta.get(), out);
            case MARKDOWN_GITHUB -> out -> MarkdownSummaries.gitHub(summary, out);
            default ->
                out -> ExportCoverage.prepare(assessment, exportOf(type).orElseThrow())
                        .writeText(new BufferedWriter(out));
        };
    }

    private static Optional<Export> exportOf(ReportType type) {
        return switch (type.kind()) {
            case COBERTURA, CLOVER, SONAR, LCOV ->
                Optional.of(Exports.named(type.kind().name().toLowerCase(Locale.ROOT)));
            default -> Optional.empty();
        };
    }

    private void writePages(ReportType type, Path folder) {
        boolean single = type.kind() != ReportType.Kind.SITE;
        SiteOptions usual = assessment.options().site();
        boolean withSource = usual.withSource() && type.kind() != ReportType.Kind.FIGURES_PAGE;
        Path out = single ? folder.resolve(type.file()) : folder;
        Path page = WriteSite.pages(
                assessment,
                new SiteOptions(out, true, single, withSource, usual.appearance(), usual.badges(), Map.of()),
                risks::narrow);
        copyToShortName(page);
    }

    /** It is also the folder's index, unless that is another page than an earlier run's summary. */
    private void writeSummaryPage(ReportType type, Path folder) throws IOException {
        Path page = folder.resolve(type.file());
        Path index = folder.resolve(ReportType.INDEX);
        boolean isIndex = !Files.exists(index)
                || (Files.isRegularFile(index) && Files.isRegularFile(page) && Files.mismatch(index, page) < 0);
        writePages(type, folder);
        if (isIndex) {
            AtomicFile.write(index, copy -> Files.copy(page, copy));
        }
    }

    private void writeChartPage(Path page) {
        AtomicFile.write(page, chart()::writeHtml);
        copyToShortName(page);
    }

    private static void copyToShortName(Path page) {
        AtomicFile.write(
                page.resolveSibling(FileWalk.name(page).replace(".html", ".htm")), copy -> Files.copy(page, copy));
    }

    private HistoryChart chart() {
        String title = "Coverage over time" + (summary.title().isEmpty() ? "" : " - " + summary.title());
        return new HistoryChart(title, assessment.trend().all(), theme());
    }

    private Theme theme() {
        Appearance appearance = assessment.options().site().appearance();
        return new Theme(appearance.templates(), appearance.privateFiles());
    }

    private void writeBadges(Path folder) {
        BadgeOptions options = assessment.options().site().badges();
        Templates templates = new Templates(theme());
        Tally total = summary.total();
        Map<String, Badge> badges = Map.of(
                "line", new Badge("line coverage", total.lines()),
                "branch", new Badge("branch coverage", total.branches()),
                "method", new Badge("method coverage", total.methods()),
                "fullmethod", new Badge("full method coverage", total.fullMethods()));
        AtomicFile.write(
                folder.resolve("badge_combined.svg"),
                new Badge(Badge.HEADLINE_LABEL, total.lines()).svg(options, templates));
        badges.forEach((metric, badge) -> {
            AtomicFile.write(folder.resolve("badge_" + metric + "coverage.svg"), badge.svg(options, templates));
            for (String colour : COLOURS) {
                BadgeOptions fixed = new BadgeOptions(options.style(), null, ColourSteps.parse(List.of("0=" + colour)));
                AtomicFile.write(
                        folder.resolve("badge_shieldsio_" + metric + "coverage_" + colour + ".svg"),
                        badge.svg(fixed, templates));
            }
        });
    }
}
