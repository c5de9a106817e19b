package dev.canopy.internal.cli.reportgenerator;

import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One of the names that {@code -reporttypes} takes.
 *
 * @param file what it writes, or the main one of its files
 */
record ReportType(String name, Kind kind, String file) {
    enum Kind {
        SITE,
        SINGLE_FILE,
        /** A single file without the sources. */
        FIGURES_PAGE,
        BADGES,
        TEXT,
        CSV,
        JSON,
        XML,
        MARKDOWN,
        MARKDOWN_ASSEMBLIES,
        MARKDOWN_GITHUB,
        TEXT_DELTA,
        MARKDOWN_DELTA,
        SVG_CHART,
        HTML_CHART,
        TEAMCITY,
        COBERTURA,
        CLOVER,
        SONAR,
        LCOV,
        /** Canopy does not write it. */
        LACKING
    }

    static final String INDEX = "index.html";

    private static final List<ReportType> ALL = List.of(
            new ReportType("Html", Kind.SITE, INDEX),
            new ReportType("Html_Light", Kind.SITE, INDEX),
            new ReportType("Html_Dark", Kind.SITE, INDEX),
            new ReportType("Html_BlueRed", Kind.SITE, INDEX),
            new ReportType("HtmlInline", Kind.SINGLE_FILE, INDEX),
            new ReportType("HtmlInline_AzurePipelines", Kind.SINGLE_FILE, INDEX),
            new ReportType("HtmlInline_AzurePipelines_Light", Kind.SINGLE_FILE, INDEX),
            new ReportType("HtmlInline_AzurePipelines_Dark", Kind.SINGLE_FILE, INDEX),
            new ReportType("HtmlSummary", Kind.FIGURES_PAGE, "summary.html"),
            new ReportType("Html_BlueRed_Summary", Kind.FIGURES_PAGE, "summary.html"),
            new ReportType("Badges", Kind.BADGES, "badge_*.svg"),
            new ReportType("TextSummary", Kind.TEXT, "Summary.txt"),
            new ReportType("CsvSummary", Kind.CSV, "Summary.csv"),
            new ReportType("JsonSummary", Kind.JSON, "Summary.json"),
            new ReportType("XmlSummary", Kind.XML, "Summary.xml"),
            new ReportType("Xml", Kind.XML, "Summary.xml"),
            new ReportType("Markdown", Kind.MARKDOWN, "Summary.md"),
            new ReportType("MarkdownSummary", Kind.MARKDOWN, "Summary.md"),
            new ReportType("MarkdownAssembliesSummary", Kind.MARKDOWN_ASSEMBLIES, "Summary.md"),
            new ReportType("MarkdownSummaryGithub", Kind.MARKDOWN_GITHUB, "SummaryGithub.md"),
            new ReportType("TeamCitySummary", Kind.TEAMCITY, ""),
            new ReportType("Cobertura", Kind.COBERTURA, "Cobertura.xml"),
            new ReportType("Clover", Kind.CLOVER, "Clover.xml"),
            new ReportType("SonarQube", Kind.SONAR, "SonarQube.xml"),
            new ReportType("lcov", Kind.LCOV, "lcov.info"),
            new ReportType("MHtml", Kind.LACKING, "Summary.mht"),
            new ReportType("HtmlChart", Kind.HTML_CHART, "CoverageHistory.html"),
            new ReportType("SvgChart", Kind.SVG_CHART, "CoverageHistory.svg"),
            new ReportType("PngChart", Kind.LACKING, "CoverageHistory.png"),
            new ReportType("TextDeltaSummary", Kind.TEXT_DELTA, "DeltaSummary.txt"),
            new ReportType("MarkdownDeltaSummary", Kind.MARKDOWN_DELTA, "DeltaSummary.md"),
            new ReportType("Latex", Kind.LACKING, "Summary.tex"),
            new ReportType("LatexSummary", Kind.LACKING, "Summary.tex"),
            new ReportType("OpenCover", Kind.LACKING, "OpenCover.xml"),
            new ReportType("CodeClimate", Kind.LACKING, "codeclimate.json"),
            new ReportType("cjson", Kind.LACKING, "coverage.cjson"));

    /** The types to write, each once. Tells the arguments what will be missing. */
    static List<ReportType> chosen(Arguments arguments) {
        List<ReportType> types = arguments.items("reporttypes").stream()
                .map(ReportType::named)
                .distinct()
                .toList();
        if (types.isEmpty()) {
            return ALL.subList(0, 1);
        }
        types.forEach(type -> type.shortfall().ifPresent(arguments::lack));
        List<ReportType> written =
                types.stream().filter(type -> type.kind != Kind.LACKING).toList();
        if (written.isEmpty()) {
            throw new Refusal(
                    ErrorCode.USAGE,
                    "-reporttypes: Canopy does not write " + names(types.stream()),
                    "It writes " + names(ALL.stream().filter(type -> type.kind != Kind.LACKING)) + ".");
        }
        return written;
    }

    private static ReportType named(ConfigValue given) {
        List<String> names =
                ALL.stream().map(type -> type.name.toLowerCase(Locale.ROOT)).toList();
        int index = names.indexOf(given.text().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw given.fault("there is no report type " + given.text() + "; the nearest is "
                    + ALL.get(names.indexOf(Spelling.nearest(given.text(), names))).name);
        }
        return ALL.get(index);
    }

    private static String names(Stream<ReportType> types) {
        return types.map(ReportType::name).collect(Collectors.joining(", "));
    }

    boolean needsHistory() {
        return Set.of(Kind.TEXT_DELTA, Kind.MARKDOWN_DELTA, Kind.SVG_CHART, Kind.HTML_CHART)
                .contains(kind);
    }

    private Optional<String> shortfall() {
        if (kind == Kind.LACKING) {
            return Optional.of("Canopy has no report type " + name + ", so " + file + " is not written.");
        }
        if (name.equals("Xml") || name.equals("Markdown")) {
            return Optional.of(
                    "of the report type " + name + ", Canopy writes the summary and nothing for each class.");
        }
        if (name.matches(".*_(Light|Dark|BlueRed).*")) {
            return Optional.of(
                    "the report type " + name + " is written without its theme: Canopy's pages follow the reader's.");
        }
        return Optional.empty();
    }
}
