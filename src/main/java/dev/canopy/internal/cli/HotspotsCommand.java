package dev.canopy.internal.cli;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.risk.HotspotBaseline;
import dev.canopy.internal.analysis.risk.HotspotComparison;
import dev.canopy.internal.analysis.risk.Hotspots;
import dev.canopy.internal.analysis.risk.RiskyFile;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.RankingKeys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Glob;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.text.HotspotsJson;
import dev.canopy.internal.text.HotspotsView;
import dev.canopy.internal.text.HotspotsWriter;
import dev.canopy.internal.text.OutputFormat;
import dev.canopy.internal.text.SavedHotspots;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code canopy hotspots}. */
final class HotspotsCommand implements Command {
    private static final Key<OutputFormat> FORMAT =
            Key.format(OutputFormat.TEXT, OutputFormat.MARKDOWN, OutputFormat.CSV, OutputFormat.JSON);
    private static final Key<Integer> TOP = Key.single(
                    "top", "N", "The most rows of each ranking; 0 for all.", ConfigValue::count)
            .orElse("10");
    private static final Key<Hotspots.Order> SORT = Key.single(
            "sort",
            "ORDER",
            "Show one ranking: next or changed; functions by crap, complexity or cognitive; files by risk, priority, impact,"
                    + " churn or gain; or quick-wins.",
            given -> given.choice(Hotspots.Order.class));
    private static final Key<String> EXPLAIN =
            Key.single("explain", "FILE", "Show every factor of one file's scores.", ConfigValue::text);
    private static final Key<List<Glob>> GAIN = Key.repeated(
            "gain",
            "GLOB",
            "Say how many points the total would gain if these files were covered.",
            given -> given.list(item -> Glob.paths(item.text())));

    @Override
    public String summary() {
        return "Say what to test next: rank functions and files by risk.";
    }

    @Override
    public List<String> details() {
        return List.of(
                "  canopy hotspots",
                "  canopy hotspots --sort crap --top 25",
                "  canopy hotspots --explain Cart.java",
                "  canopy hotspots --no-coverage");
    }

    @Override
    public List<Key<?>> flags() {
        return Key.join(
                List.of(
                        FORMAT,
                        TOP,
                        SORT,
                        EXPLAIN,
                        GAIN,
                        InputKeys.NO_COVERAGE,
                        HistoryKeys.BASELINE,
                        HistoryKeys.DATE),
                List.of(TestRunner.RUN, Converter.CONVERT),
                RankingKeys.RANKING.flags());
    }

    @Override
    public int run(Settings settings, Terminal terminal) throws IOException {
        NoCoverage.refuseReports(settings);
        Assessment assessment = TestRunner.thenAssess(settings, terminal);
        NoCoverage.requireSources(settings, assessment);
        Optional<RiskyFile> explained = settings.find(EXPLAIN).map(name -> ranked(assessment, name));
        Hotspots hotspots = explained.map(assessment.hotspots()::only).orElse(assessment.hotspots());
        HotspotsView view = new HotspotsView(
                hotspots,
                settings.find(SORT).orElse(null),
                settings.get(TOP),
                settings.find(HistoryKeys.BASELINE)
                        .flatMap(file -> earlier(assessment, file))
                        .map(earlier -> HotspotComparison.of(earlier, hotspots))
                        .orElse(null),
                chosen(assessment.project(), settings.get(GAIN)));
        assessment.diagnostics().stopIfStrict();
        OutputFormat format = settings.get(FORMAT);
        if (!hotspots.churn().isKnown() && (format == OutputFormat.JSON || format == OutputFormat.CSV)) {
            terminal.note(hotspots.churnNote());
        }
        if (format == OutputFormat.JSON) {
            HotspotsJson.write(terminal.out(), view, assessment.diagnostics().warnings());
        } else {
            HotspotsWriter writer = new HotspotsWriter(view, format, terminal.paint());
            terminal.print(explained.map(writer::explanation).orElseGet(writer::rankings));
        }
        return DONE;
    }

    private static RiskyFile ranked(Assessment assessment, String name) {
        String path = assessment.project().fileEndingWith(name).path();
        return assessment
                .hotspots()
                .file(path)
                .orElseThrow(() -> new Refusal(
                        ErrorCode.UNKNOWN_NAME,
                        path + " is generated code, which is not ranked",
                        "add --rank-generated"));
    }

    private static Optional<HotspotBaseline> earlier(Assessment assessment, Path file) {
        return SavedHotspots.read(file, assessment.environment().shown(file))
                .or(() -> assessment.baseline().map(baseline -> HotspotBaseline.of(baseline, assessment.hotspots())));
    }

    private static List<AnalysedFile> chosen(Project project, List<Glob> globs) {
        List<AnalysedFile> files = project.files();
        for (Glob glob : globs) {
            if (files.stream().noneMatch(file -> glob.matches(file.path()))) {
                throw new Refusal(
                        ErrorCode.UNKNOWN_NAME,
                        "--gain " + glob + " matches no file",
                        "`canopy summary` lists the files");
            }
        }
        return files.stream().filter(file -> Glob.selects(globs, file.path())).toList();
    }
}
