package dev.canopy.internal.site.page;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.Exclusion;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.review.Review;
import dev.canopy.internal.site.html.Links;
import java.util.List;

/**
 * All that was left out, so that no exclusion can hide.
 *
 * @param lines how many coverable lines went with the exclusions
 * @param generated the files that count in the figures but are not ranked
 */
record ExclusionsPage(String lines, List<ExclusionRow> rows, List<Link> generated) {
    /** {@code range} is empty for a whole file, and {@code href} if the file has no page. */
    record ExclusionRow(
            String path, String href, String range, String coverable, String missed, String cause, String reason) {}

    static boolean isNeeded(Review review) {
        return !review.project().exclusions().isEmpty()
                || !review.hotspots().generated().isEmpty();
    }

    static ExclusionsPage of(Site site, Links links) {
        List<Exclusion> exclusions = site.project().exclusions();
        long lines = exclusions.stream()
                .mapToLong(exclusion -> exclusion.coverable().total())
                .sum();
        return new ExclusionsPage(
                Text.plural(lines, "coverable line"),
                exclusions.stream()
                        .map(exclusion -> row(site, exclusion, links))
                        .toList(),
                site.review().hotspots().generated().stream()
                        .map(path -> new Link(path, links.toFile(path)))
                        .toList());
    }

    private static ExclusionRow row(Site site, Exclusion exclusion, Links links) {
        LineRange lines = exclusion.lines();
        Counter coverable = exclusion.coverable();
        return new ExclusionRow(
                exclusion.path(),
                site.linkTo(exclusion.path(), lines == null ? 0 : lines.first(), links),
                lines == null ? "" : lines.toString(),
                coverable.isEmpty() ? "" : Text.grouped(coverable.total()),
                coverable.isEmpty() ? "" : Text.grouped(coverable.missed()),
                exclusion.by(),
                exclusion.reason());
    }
}
