package dev.canopy.internal.site.page;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.analysis.change.ChangedFile;
import dev.canopy.internal.analysis.change.Delta;
import dev.canopy.internal.analysis.change.Move;
import dev.canopy.internal.analysis.risk.RiskyFunction;
import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.site.html.HtmlBuffer;
import dev.canopy.internal.site.html.Links;
import dev.canopy.internal.site.html.Markup;
import dev.canopy.internal.site.listing.Listing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The change under review.
 *
 * @param figures the patch coverage; empty when there is nothing to cover
 * @param totals the project's figures with their movement; empty without a baseline
 * @param files the changed files, the most missed first
 * @param unreported changed source files that no report covers
 */
record ChangesPage(
        String base,
        List<Figure> figures,
        String baseline,
        List<Figure> totals,
        List<ChangedFileRow> files,
        List<String> unreported,
        RiskTable risky,
        List<LostCoverageRow> lost,
        List<MovedFileRow> moved) {
    /** Past this many lines of hunks, files are only listed; their own pages mark the changed lines too. */
    private static final int MOST_HUNK_LINES = 5000;

    private static final int MOST_ROWS = 50;

    /**
     * A changed file.
     *
     * @param href its first missed changed line, or its page
     * @param whole the headline figure of all of it, with its movement
     */
    record ChangedFileRow(
            String path,
            String href,
            boolean added,
            long missed,
            Figure lines,
            Figure branches,
            Figure whole,
            @Nullable Markup hunks) {}

    /** A file that the change left alone, and whose headline figure moved all the same. */
    record MovedFileRow(String path, String href, Figure now) {}

    /** The lines of a file that lost their coverage. */
    record LostCoverageRow(String path, String count, List<Link> ranges) {}

    static ChangesPage of(Site site, Change change, Links links) {
        Baseline baseline = site.review().baseline();
        List<RiskyFunction> risky = change.riskyFunctions(site.crapThreshold()).stream()
                .limit(MOST_ROWS)
                .map(touched -> site.scored(site.project().file(touched.path()).orElseThrow(), touched.function()))
                .toList();
        return new ChangesPage(
                change.base(),
                Stream.of(Metric.LINES, Metric.BRANCHES)
                        .filter(change.totals()::has)
                        .map(metric -> site.figure(metric, change.totals().get(metric)))
                        .toList(),
                baseline == null ? "" : baseline.name(),
                baseline == null
                        ? List.of()
                        : site.figures(TreeNode.of(site.project().root())),
                files(site, change, links),
                change.unreported(),
                RiskTable.of(site, risky, links),
                baseline == null
                        ? List.of()
                        : baseline.lost().stream()
                                .map(lost -> lost(site, lost, links))
                                .toList(),
                baseline == null ? List.of() : moved(site, baseline, change, links));
    }

    private static List<ChangedFileRow> files(Site site, Change change, Links links) {
        List<ChangedFile> files = new ArrayList<>(change.files());
        files.sort(Comparator.comparingLong(
                        (ChangedFile file) -> -file.counters().lines().missed())
                .thenComparingLong(file -> -file.counters().branches().missed()));
        List<ChangedFileRow> rows = new ArrayList<>();
        long hunkLines = 0;
        for (ChangedFile file : files) {
            int length = file.diff().hunks().stream()
                    .mapToInt(hunk -> hunk.lines().size())
                    .sum();
            boolean shown = site.withSource() && length > 0 && hunkLines + length <= MOST_HUNK_LINES;
            hunkLines += shown ? length : 0;
            int[] missed = file.changed().lines().missed();
            Metric headline = site.headline();
            rows.add(new ChangedFileRow(
                    file.path(),
                    links.toLine(file.path(), missed.length == 0 ? 0 : missed[0]),
                    file.diff().isNew(),
                    file.counters().lines().missed(),
                    site.figure(Metric.LINES, file.counters().lines()),
                    site.figure(Metric.BRANCHES, file.counters().branches()),
                    site.figure(headline, file.file().counters().get(headline))
                            .with(false, site.changeOf(TreeNode.of(file.file()), headline), null),
                    shown ? out -> writeHunks(site, file, out) : null));
        }
        return rows;
    }

    /** The largest falls come first. */
    private static List<MovedFileRow> moved(Site site, Baseline baseline, Change change, Links links) {
        Metric metric = site.headline();
        Set<String> changed = change.files().stream().map(ChangedFile::path).collect(Collectors.toSet());
        ToDoubleFunction<Delta> rise = delta ->
                delta.after().get(metric).ratio() - delta.before().get(metric).ratio();
        return Delta.ofFiles(site.project(), baseline, change).stream()
                .filter(delta -> delta.before().has(metric) && delta.after().has(metric))
                .filter(delta -> !changed.contains(delta.name()) && rise.applyAsDouble(delta) != 0)
                .sorted(Comparator.comparingDouble(rise))
                .limit(MOST_ROWS)
                .map(delta -> new MovedFileRow(
                        delta.name(),
                        links.toFile(delta.name()),
                        site.figure(metric, delta.after().get(metric))
                                .with(
                                        false,
                                        Movement.between(
                                                delta.before().get(metric),
                                                delta.after().get(metric)),
                                        null)))
                .toList();
    }

    private static void writeHunks(Site site, ChangedFile changed, HtmlBuffer out) {
        SourceFile source = changed.file().source();
        SourceText text = source == null ? SourceText.EMPTY : source.read().orElse(SourceText.EMPTY);
        new Listing(
                        FilePage.remarksOn(site, changed.file()),
                        text,
                        changed.file().facts().highlights())
                .writeHunks(out, changed.diff().hunks());
    }

    private static LostCoverageRow lost(Site site, Move.FileRanges lost, Links links) {
        List<Link> ranges = lost.ranges().stream()
                .limit(MOST_ROWS)
                .map(range -> new Link(range.toString(), site.linkTo(lost.path(), range.first(), links)))
                .toList();
        return new LostCoverageRow(lost.path(), Text.plural(lost.count(), "line"), ranges);
    }
}
