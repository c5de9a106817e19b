package dev.canopy.internal.cli;

import dev.canopy.api.CanopyException;
import dev.canopy.api.Warning;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.risk.HotspotBaseline;
import dev.canopy.internal.analysis.risk.HotspotComparison;
import dev.canopy.internal.analysis.risk.Hotspots;
import dev.canopy.internal.analysis.risk.RiskyFile;
import dev.canopy.internal.app.Run;
import dev.canopy.internal.config.AnalysisKeys;
import dev.canopy.internal.config.ConfigValue;
import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.io.Glob;
import dev.canopy.internal.text.HotspotsJson;
import dev.canopy.internal.text.HotspotsView;
import dev.canopy.internal.text.HotspotsWriter;
import dev.canopy.internal.text.SavedHotspots;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code canopy hotspots}. */
final class HotspotsCommand implements Command {
    private static final Key<String> FORMAT = Key.format("text", "markdown", "csv", "json");
    private static final Key<Integer> TOP = Key.single(
                    "top", "N", "The most rows of each ranking; 0 for all.", ConfigValue::count)
            .orElse("10");
    private static final Key<Hotspots.Order> SORT = Key.single(
            "sort",
            "ORDER",
            "Show one ranking: next; functions by crap, complexity or cognitive; files by risk, priority, impact,"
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
                        AnalysisKeys.NO_COVERAGE,
                        HistoryKeys.BASELINE,
                        HistoryKeys.DATE),
                AnalysisKeys.RANKING);
    }

    @Override
    public int run(Settings settings, Terminal terminal) throws IOException {
        if (settings.get(AnalysisKeys.NO_COVERAGE)
                && Stream.of(InputKeys.REPORTS, InputKeys.LABEL, InputKeys.PREFIX)
                        .anyMatch(settings::hasFlag)) {
            throw new CanopyException("--no-coverage reads no report; drop either it or the reports");
        }
        Run run = new Run(settings, terminal);
        if (settings.get(AnalysisKeys.NO_COVERAGE) && run.project().files().isEmpty()) {
            throw new CanopyException("there is no source file to rank under " + settings.root()
                    + "; pass the project's folder with --root");
        }
        Optional<RiskyFile> explained = settings.find(EXPLAIN).map(name -> ranked(run, name));
        Hotspots hotspots = explained.map(run.hotspots()::only).orElse(run.hotspots());
        HotspotsView view = new HotspotsView(
                hotspots,
                settings.find(SORT).orElse(null),
                settings.get(TOP),
                settings.find(HistoryKeys.BASELINE)
                        .flatMap(file -> earlier(run, file))
                        .map(earlier -> HotspotComparison.of(earlier, hotspots))
                        .orElse(null),
                chosen(run));
        List<Warning> warnings = run.warnings();
        String format = settings.get(FORMAT);
        if (!hotspots.churn().isKnown() && (format.equals("json") || format.equals("csv"))) {
            terminal.note(hotspots.churnNote());
        }
        if (format.equals("json")) {
            HotspotsJson.write(terminal.out(), view, warnings);
        } else {
            HotspotsWriter writer = new HotspotsWriter(view, format, terminal.paint());
            terminal.print(explained.map(writer::explanation).orElseGet(writer::rankings));
        }
        return DONE;
    }

    private static RiskyFile ranked(Run run, String name) {
        String path = run.project().fileEndingWith(name).path();
        return run.hotspots()
                .file(path)
                .orElseThrow(() ->
                        new CanopyException(path + " is generated code, which is not ranked; add --rank-generated"));
    }

    private static Optional<HotspotBaseline> earlier(Run run, Path file) {
        return SavedHotspots.read(file, run.settings().shown(file))
                .or(() -> run.baseline().map(baseline -> HotspotBaseline.of(baseline, run.hotspots())));
    }

    private static List<AnalysedFile> chosen(Run run) {
        List<Glob> globs = run.settings().get(GAIN);
        List<AnalysedFile> files = run.project().files();
        for (Glob glob : globs) {
            if (files.stream().noneMatch(file -> glob.matches(file.path()))) {
                throw new CanopyException("--gain " + glob + " matches no file; `canopy summary` lists the files");
            }
        }
        return files.stream()
                .filter(file -> Glob.anyMatches(globs, file.path()))
                .toList();
    }
}
