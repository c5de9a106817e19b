package dev.canopy.internal.site.page;

import static java.util.Objects.requireNonNullElse;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.analysis.change.ChangedFile;
import dev.canopy.internal.analysis.change.Delta;
import dev.canopy.internal.analysis.change.FileGaps;
import dev.canopy.internal.analysis.change.Move;
import dev.canopy.internal.analysis.change.MoveShare;
import dev.canopy.internal.analysis.risk.RiskyFunction;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.model.TestCounts;
import dev.canopy.internal.review.Review;
import dev.canopy.internal.site.html.Addresses;
import dev.canopy.internal.site.html.Links;
import dev.canopy.internal.site.html.Markup;
import dev.canopy.internal.text.Doubts;
import dev.canopy.internal.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The change under review, and why the coverage differs from the baseline's.
 *
 * @param reviewed false if there is only a baseline, as after a push
 * @param gates null if there are none
 * @param tests such as "120 passed, 2 failed, 3 skipped"; empty if no results were given
 * @param product the patch coverage of the product code alone, where the change holds other code too
 * @param gaps the changed product code that the tests leave out, the most missed first
 * @param shares what each cause adds to the move of the line coverage, and then their sum
 * @param figures the patch coverage; empty when there is nothing to cover
 * @param totals the project's figures with their movement; empty without a baseline
 * @param files the changed files, the most missed first
 * @param unreported changed source files that no report covers
 * @param doubts why the comparison with the baseline may mislead, as sentences
 * @param unmeasured the baseline's files that still have code, but are in no report
 */
record ChangesPage(
        String base,
        boolean reviewed,
        @Nullable GatesPage gates,
        String gatesHref,
        String tests,
        boolean testsFailed,
        List<Figure> figures,
        @Nullable Figure product,
        String gapsSummary,
        List<CodeBox> gaps,
        String baseline,
        List<Figure> totals,
        List<ChangedFileRow> files,
        List<String> unreported,
        RiskTable risky,
        List<ShareRow> shares,
        List<CodeBox> lost,
        List<CodeBox> gained,
        List<CodeBox> unstable,
        List<MovedFileRow> moved,
        List<String> doubts,
        List<String> unmeasured) {
    /** Past this many lines of hunks, files are only listed; their own pages mark the changed lines too. */
    private static final int MOST_HUNK_LINES = 5000;

    private static final int MOST_ROWS = 50;
    private static final int FILES_WITH_CODE = 20;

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
            boolean product,
            long missed,
            Figure lines,
            Figure branches,
            Figure whole,
            @Nullable Markup hunks) {}

    /** A file that the change left alone, and whose headline figure moved all the same. */
    record MovedFileRow(String path, String href, Figure now) {}

    /** A cause of the move, with its points. */
    record ShareRow(String cause, String lines, Movement points) {}

    /** Without a change, the page is worth having if some line differs from the baseline's. */
    static boolean isNeeded(Review review) {
        return review.change() != null
                || review.move().filter(move -> !move.isEmpty()).isPresent()
                || (review.baseline() != null
                        && !review.baseline().caveats().unmeasured().isEmpty());
    }

    static ChangesPage of(Site site, Links links) {
        Review review = site.review();
        Baseline baseline = review.baseline();
        String baselineName = baseline == null ? "" : baseline.name();
        Change change =
                requireNonNullElse(review.change(), new Change(baselineName, List.of(), Counters.EMPTY, List.of()));
        List<FileGaps> gaps = FileGaps.allOf(change);
        TestCounts tests = site.project().tests();
        Counter product = change.product().lines();
        return new ChangesPage(
                change.base(),
                review.change() != null,
                review.verdicts().isEmpty() ? null : GatesPage.of(site, links),
                links.to(Addresses.GATES),
                tests.isEmpty() ? "" : Wording.outcomes(tests),
                tests.failed() > 0,
                Stream.of(Metric.LINES, Metric.BRANCHES)
                        .filter(change.totals()::has)
                        .map(metric -> site.figure(metric, change.totals().get(metric)))
                        .toList(),
                product.isEmpty() ? null : site.figure(Metric.LINES, product),
                gaps.isEmpty() ? "" : FileGaps.summary(gaps),
                gaps(site, gaps, links),
                baselineName,
                baseline == null
                        ? List.of()
                        : site.figures(TreeNode.of(site.project().root())),
                files(site, change, links),
                change.unreported(),
                risky(site, change, links),
                baseline == null ? List.of() : shares(MoveShare.allOf(site.project(), baseline)),
                untouched(site, review.movedLines(Move::lost), FILES_WITH_CODE, links),
                untouched(site, review.movedLines(Move::gained), 0, links),
                untouched(site, review.movedLines(Move::unstable), 0, links),
                baseline == null ? List.of() : moved(site, baseline, change, links),
                Doubts.of(review),
                baseline == null ? List.of() : baseline.caveats().unmeasured());
    }

    private static RiskTable risky(Site site, Change change, Links links) {
        List<RiskyFunction> risky = change.riskyFunctions(site.crapThreshold()).stream()
                .limit(MOST_ROWS)
                .map(touched -> site.scored(site.project().file(touched.path()).orElseThrow(), touched.function()))
                .toList();
        return RiskTable.of(site, risky, links);
    }

    private static List<CodeBox> gaps(Site site, List<FileGaps> files, Links links) {
        List<CodeBox> boxes = new ArrayList<>();
        for (FileGaps gaps : files) {
            List<LineRange> ranges = Stream.concat(gaps.missed().stream(), gaps.partial().stream())
                    .sorted(Comparator.comparingInt(LineRange::first))
                    .toList();
            boxes.add(CodeBox.of(
                    site,
                    gaps.file().file(),
                    FileGaps.summary(List.of(gaps)),
                    ranges,
                    boxes.size() < FILES_WITH_CODE ? gaps.worst() : List.of(),
                    links));
        }
        return boxes;
    }

    private static List<CodeBox> untouched(Site site, List<Move.FileRanges> files, int filesWithCode, Links links) {
        List<CodeBox> boxes = new ArrayList<>();
        for (Move.FileRanges file : files) {
            boxes.add(CodeBox.of(
                    site,
                    site.project().file(file.path()).orElseThrow(),
                    Text.plural(file.count(), "line"),
                    file.ranges(),
                    boxes.size() < filesWithCode ? file.ranges() : List.of(),
                    links));
        }
        return boxes;
    }

    private static List<ShareRow> shares(List<MoveShare> shares) {
        if (shares.isEmpty()) {
            return List.of();
        }
        return Stream.concat(shares.stream(), Stream.of(MoveShare.sum(shares)))
                .map(share -> new ShareRow(share.cause(), share.lines(), Movement.of(share.points())))
                .toList();
    }

    private static List<ChangedFileRow> files(Site site, Change change, Links links) {
        List<ChangedFile> files = new ArrayList<>(change.files());
        // The product code is the first to get room for its hunks.
        files.sort(Comparator.comparing((ChangedFile file) -> !file.isProduct())
                .thenComparingLong(file -> -file.counters().lines().missed())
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
                    file.isProduct(),
                    file.counters().lines().missed(),
                    site.figure(Metric.LINES, file.counters().lines()),
                    site.figure(Metric.BRANCHES, file.counters().branches()),
                    site.figure(headline, file.file().counters().get(headline))
                            .with(false, site.changeOf(TreeNode.of(file.file()), headline), null),
                    shown ? CodeBox.listing(site, file.file(), file.diff().hunks()) : null));
        }
        rows.sort(Comparator.comparingLong(row -> -row.missed()));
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
}
