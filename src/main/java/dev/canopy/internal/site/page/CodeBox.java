package dev.canopy.internal.site.page;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.change.Excerpts;
import dev.canopy.internal.git.Hunk;
import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.site.html.Addresses;
import dev.canopy.internal.site.html.Links;
import dev.canopy.internal.site.html.Markup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some lines of a file, with links to them and the code around them.
 *
 * @param count such as "3 lines"
 * @param moreRanges how many ranges have no link
 * @param code null if none is shown
 * @param whole whether the code shows all of the lines
 * @param withPage whether the file has a page of this run, which a preview lacks for a file that was not changed
 */
record CodeBox(
        String path,
        String href,
        String count,
        List<Link> ranges,
        int moreRanges,
        @Nullable Markup code,
        boolean whole,
        boolean withPage) {
    private static final int MOST_RANGES = 50;
    private static final Excerpts.Limits LIMITS = new Excerpts.Limits(2, 6, 12);

    /** Where there is no room for the code of all the ranges, that of the worst is shown; with no worst, none is. */
    static CodeBox of(
            Site site, AnalysedFile file, String count, List<LineRange> ranges, List<LineRange> worst, Links links) {
        Excerpts all = site.withSource() && !worst.isEmpty() ? Excerpts.of(file, ranges, LIMITS) : Excerpts.NONE;
        Excerpts excerpts = all.whole() || worst.equals(ranges) ? all : Excerpts.of(file, worst, LIMITS);
        boolean withPage = links.isOwn(Addresses.ofFile(file.path()));
        return new CodeBox(
                file.path(),
                links.toLine(
                        file.path(),
                        (worst.isEmpty() ? ranges : worst).getFirst().first()),
                count,
                ranges.stream()
                        .limit(MOST_RANGES)
                        .map(range ->
                                new Link(range.toString(), withPage ? links.toLine(file.path(), range.first()) : ""))
                        .toList(),
                Math.max(0, ranges.size() - MOST_RANGES),
                excerpts.hunks().isEmpty() ? null : listing(site, file, excerpts.hunks()),
                all.whole(),
                withPage);
    }

    static Markup listing(Site site, AnalysedFile file, List<Hunk> hunks) {
        return out -> {
            SourceFile source = file.source();
            SourceText text = source == null ? SourceText.EMPTY : source.read().orElse(SourceText.EMPTY);
            FilePage.listingOf(site, file, text).writeHunks(out, hunks);
        };
    }
}
