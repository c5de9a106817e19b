package dev.canopy.internal.export;

import dev.canopy.api.ExportPlugin;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Breakdown;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Plugins;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.text.SummaryWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;

/** The export formats. docs/exports.md describes them. */
public final class Exports {
    private static final List<Export> ALL = List.of(
            new Export("canopy", "coverage.canopy.json", Losses::none, CanopyExport::write),
            new Export("lcov", "lcov.info", Losses::ofFilesWithoutLines, LcovExport::write),
            new Export("cobertura", "cobertura.xml", Losses::ofFilesAndLinesOfClasses, CoberturaExport::write),
            new Export("jacoco", "jacoco.xml", Losses::ofFilesWithoutLines, JacocoExport::write),
            new Export("clover", "clover.xml", Losses::ofFilesAndClassesWithoutLines, CloverExport::write),
            new Export("sonar", "sonar.xml", SonarExport::losses, SonarExport::write),
            new Export("coveralls", "coveralls.json", Losses::ofFilesWithoutLines, CoverallsExport::write),
            new Export("codecov", "codecov.json", Losses::ofFilesWithoutLines, CodecovExport::write),
            new Export("istanbul", "coverage-final.json", IstanbulExport::losses, IstanbulExport::write),
            new Export("istanbul-summary", "coverage-summary.json", Losses::none, IstanbulSummaryExport::write),
            new Export("covdir", "covdir.json", Losses::none, CovdirExport::write),
            new Export("csv", "coverage.csv", Losses::none, Exports::writeCsv),
            new Export("teamcity", "teamcity.txt", Losses::none, TeamCityExport::write),
            new Export("sarif", "canopy.sarif", SarifExport::losses, SarifExport::write));

    private Exports() {}

    /** The default comes first. */
    public static List<String> names() {
        return all().map(Export::name).distinct().toList();
    }

    /** Takes one of {@link #names}. */
    public static Export named(String name) {
        return all().filter(export -> export.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        ErrorCode.UNKNOWN_NAME,
                        "there is no export format " + name,
                        "choose one of " + String.join(", ", names())));
    }

    private static Stream<Export> all() {
        return Stream.concat(
                ALL.stream(), Plugins.of(ExportPlugin.class).stream().map(Exports::ofPlugin));
    }

    private static Export ofPlugin(ExportPlugin plugin) {
        return new Export(
                plugin.name(),
                plugin.fileName(),
                Losses::none,
                (source, out) -> plugin.write(
                        source.project().files().stream()
                                .map(AnalysedFile::view)
                                .toList(),
                        out));
    }

    private static void writeCsv(ExportSource source, Writer out) throws IOException {
        Project project = source.project();
        Breakdown files =
                Breakdown.of(Slice.of(project, "", ""), Breakdown.By.FILE, Metric.LINES, Breakdown.Order.NAME, null);
        out.write(new SummaryWriter(project, files, Metric.LINES, true).csv());
    }
}
