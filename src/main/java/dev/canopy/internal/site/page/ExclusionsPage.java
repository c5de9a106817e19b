package dev.canopy.internal.site.page;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.load.LeftOut;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.review.Review;
import dev.canopy.internal.site.html.Links;
import java.util.List;

/**
 * All that was left out, so that no exclusion can hide.
 *
 * @param lines how many coverable lines went with the exclusions
 * @param allCounted false if a filter or a producer left out code before its lines were counted
 * @param generated the files that count in the figures but are not ranked
 */
record ExclusionsPage(
        String lines, boolean allCounted, List<ExclusionRow> rows, List<Link> generated, List<PassedOver> unreported) {

    /** A source that {@code --all} did not add, or a module that no report covers. */
    record PassedOver(String path, String reason) {
        static List<PassedOver> of(Project project, LeftOut.Kind kind) {
            return project.leftOut().stream()
                    .filter(entry -> entry.kind() == kind)
                    .map(entry -> new PassedOver(entry.path(), entry.reason()))
                    .toList();
        }
    }

    /** {@code range} is empty for a whole file, and {@code href} if the file has no page. */
    record ExclusionRow(
            String path, String href, String range, String coverable, String missed, String cause, String reason) {}

    static boolean isNeeded(Review review) {
        return !review.project().exclusions().isEmpty()
                || !PassedOver.of(review.project(), LeftOut.Kind.UNREPORTED_FILE)
                        .isEmpty()
                || !review.hotspots().generated().isEmpty();
    }

    static ExclusionsPage of(Site site, Links links) {
        List<LeftOut> exclusions = site.project().exclusions();
        long lines = exclusions.stream()
                .mapToLong(exclusion -> exclusion.coverable().total())
                .sum();
        return new ExclusionsPage(
                Text.plural(lines, "coverable line"),
                exclusions.stream()
                        .noneMatch(entry -> entry.isByProducer()
                                || (entry.lines() == null && entry.coverable().isEmpty())),
                exclusions.stream()
                        .map(exclusion -> row(site, exclusion, links))
                        .toList(),
                site.review().hotspots().generated().stream()
                        .map(path -> new Link(path, links.toFile(path)))
                        .toList(),
                PassedOver.of(site.project(), LeftOut.Kind.UNREPORTED_FILE));
    }

    private static ExclusionRow row(Site site, LeftOut exclusion, Links links) {
        LineRange lines = exclusion.lines();
        Counter coverable = exclusion.coverable();
        return new ExclusionRow(
                exclusion.path(),
                site.linkTo(exclusion.path(), lines == null ? 0 : lines.first(), links),
                rangeOf(exclusion),
                coverable.isEmpty() ? "" : Text.grouped(coverable.total()),
                coverable.isEmpty() ? "" : Text.grouped(coverable.missed()),
                exclusion.by(),
                exclusion.reason());
    }

    private static String rangeOf(LeftOut exclusion) {
        if (exclusion.lines() != null) {
            return exclusion.lines().toString();
        }
        return exclusion.kind() == LeftOut.Kind.PART_OF_FILE ? "Some" : "";
    }
}
