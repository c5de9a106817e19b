package dev.canopy.internal.site.page;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.risk.Advice;
import dev.canopy.internal.analysis.risk.Gap;
import dev.canopy.internal.analysis.risk.Hotspots;
import dev.canopy.internal.analysis.risk.RiskyFile;
import dev.canopy.internal.analysis.risk.RiskyFunction;
import dev.canopy.internal.analysis.risk.Suggestion;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Percent;
import dev.canopy.internal.site.chart.RiskPlot;
import dev.canopy.internal.site.html.Links;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where tests are needed most: one list to act on, and the rankings behind it.
 *
 * @param changedSince completes "changed", such as "since v1.2"; empty if there is nothing to count from
 * @param plot null if no function's complexity is known
 * @param bands how many functions lie in each band of CRAP
 * @param churnNote why the history of changes plays no part; empty if it does
 */
record HotspotsPage(
        List<AdviceRow> next,
        List<AdviceRow> changed,
        String changedSince,
        @Nullable RiskPlot plot,
        boolean plotIsPartial,
        List<BandCount> bands,
        RiskTable functions,
        List<HotspotRow> byRisk,
        List<HotspotRow> byImpact,
        List<HotspotRow> quickWins,
        String churnNote,
        String period) {
    private static final int NEXT = 10;
    private static final int PLOTTED = 400;
    private static final int FUNCTIONS = 50;
    private static final int FILES = 20;

    /**
     * One thing to test.
     *
     * @param parameters the end of its name, from its bracket on; may be empty
     * @param place its file's name with the lines to start at
     * @param href its first missed line
     */
    record AdviceRow(
            String name,
            String parameters,
            String path,
            String place,
            String href,
            String reason,
            Gap gap,
            String testFile) {}

    record BandCount(String name, String count) {}

    /** {@code gain} is what the project's line coverage would gain from it, in points. */
    record HotspotRow(
            String path,
            String href,
            Figure coverage,
            String group,
            String priority,
            String risk,
            String commits,
            String complexity,
            String coupling,
            String couplingCause,
            boolean needsSeam,
            String impact,
            String gain) {}

    static HotspotsPage of(Site site, Links links) {
        Hotspots hotspots = site.review().hotspots();
        List<RiskyFunction> functions = hotspots.functions();
        int notable = functions.size() - (int) hotspots.count(RiskyFunction.Band.LOW);
        List<BandCount> bands = Arrays.stream(RiskyFunction.Band.values())
                .map(band -> new BandCount(keyOf(band), Text.grouped(hotspots.count(band))))
                .toList();

        return new HotspotsPage(
                next(site, NEXT, links),
                adviceOn(site, first(hotspots.changed(), NEXT), links),
                hotspots.changedSince(),
                functions.isEmpty() ? null : plot(site, first(functions, PLOTTED), links),
                functions.size() > PLOTTED,
                bands,
                RiskTable.of(site, first(functions, Math.clamp(notable, NEXT, FUNCTIONS)), links),
                rows(site, urgent(hotspots), links),
                rows(site, first(hotspots.files(Hotspots.Order.IMPACT), FILES), links),
                rows(site, first(hotspots.files(Hotspots.Order.QUICK_WINS), NEXT), links),
                hotspots.churnNote(),
                hotspots.churn().period());
    }

    static List<AdviceRow> next(Site site, int count, Links links) {
        return adviceOn(site, first(site.review().hotspots().next(), count), links);
    }

    private static List<AdviceRow> adviceOn(Site site, List<Suggestion> rows, Links links) {
        return site.review().hotspots().adviceOn(rows, site.withSource()).stream()
                .map(advice -> row(advice, links))
                .toList();
    }

    private static AdviceRow row(Advice advice, Links links) {
        Suggestion suggestion = advice.suggestion();
        String name = suggestion.name();
        int bracket = name.endsWith(")") ? name.lastIndexOf('(') : -1;
        int split = bracket > 0 ? bracket : name.length();
        int line = suggestion.line();
        return new AdviceRow(
                name.substring(0, split),
                name.substring(split),
                suggestion.path(),
                suggestion.file().file().name() + (line > 0 ? ":" + line : ""),
                links.toLine(suggestion.path(), line),
                suggestion.reason(),
                advice.gap(),
                advice.testFile());
    }

    /** The files of the highest priority, and after them those whose coupling hides a high risk. */
    private static List<RiskyFile> urgent(Hotspots hotspots) {
        Set<String> riskiest = new HashSet<>();
        first(hotspots.files(), FILES).forEach(file -> riskiest.add(file.path()));
        List<RiskyFile> urgent = new ArrayList<>();
        for (RiskyFile file : hotspots.files(Hotspots.Order.PRIORITY)) {
            if (file.risk() > 0 && (urgent.size() < FILES || riskiest.contains(file.path()))) {
                urgent.add(file);
            }
        }
        return urgent;
    }

    private static RiskPlot plot(Site site, List<RiskyFunction> functions, Links links) {
        List<RiskPlot.PlottedFunction> plotted = new ArrayList<>();
        for (RiskyFunction risky : functions) {
            AnalysedFunction function = risky.function();
            plotted.add(new RiskPlot.PlottedFunction(
                    function.complexity(),
                    function.coverage(),
                    keyOf(risky.band()),
                    links.toLine(risky.path(), function.line()),
                    function.name() + ": CRAP " + Text.decimal(risky.crap(), 1) + ", complexity "
                            + function.complexity() + ", " + Percent.text(risky.covered()) + " covered"));
        }
        return RiskPlot.of(plotted, site.crapThreshold());
    }

    /** A row for each file that has something left to cover. */
    private static List<HotspotRow> rows(Site site, List<RiskyFile> files, Links links) {
        return files.stream()
                .filter(file -> file.risk() > 0 || file.impact() > 0)
                .map(file -> new HotspotRow(
                        file.path(),
                        links.toFile(file.path()),
                        site.figure(Metric.LINES, file.covered()),
                        file.group().label(),
                        Text.decimal(file.priority(), 2),
                        Text.decimal(file.risk(), 2),
                        Text.grouped(file.changes().commits()),
                        Text.grouped(file.complexity()),
                        Text.decimal(file.coupling().score(), 2),
                        file.coupling().describe(),
                        file.needsSeam(),
                        Text.decimal(file.impact(), 1),
                        Text.decimal(file.gain(), 2)))
                .toList();
    }

    private static String keyOf(RiskyFunction.Band band) {
        return band.name().toLowerCase(Locale.ROOT);
    }

    private static <T> List<T> first(List<T> items, int count) {
        return items.subList(0, Math.min(count, items.size()));
    }
}
