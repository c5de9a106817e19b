package dev.canopy.internal.review;

import dev.canopy.api.Warning;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.Trend;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.analysis.change.Move;
import dev.canopy.internal.analysis.risk.Hotspots;
import dev.canopy.internal.gate.Debt;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.git.Repository;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.project.Role;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one run found out.
 *
 * @param repository null if its host is not known
 * @param baseline null if there is nothing to compare with
 * @param change null if no change is under review
 * @param warnings the project's, and those that came after it was loaded
 */
public record Review(
        Project project,
        Revision revision,
        @Nullable Repository repository,
        Trend trend,
        @Nullable Baseline baseline,
        @Nullable Change change,
        List<Verdict> verdicts,
        List<Debt> debts,
        List<Warning> warnings,
        Hotspots hotspots) {
    /** Some lines of a file at a commit. */
    public record Place(String commit, String path, LineRange lines) {}

    /** Where a reviewer finds measured lines: in the pull request's own files, if the tests ran on a merge of it. */
    public Place placeOf(String path, LineRange lines) {
        return Optional.ofNullable(change)
                .map(Change::head)
                .flatMap(head -> head.lines(path, lines).map(own -> new Place(head.commit(), head.path(path), own)))
                .orElse(new Place(revision.commit(), path, lines));
    }

    /** The address of the {@link #placeOf place} of measured lines; empty if the host or the commit is not known. */
    public Optional<String> linesUrl(String path, LineRange lines) {
        Place place = placeOf(path, lines);
        return Optional.ofNullable(repository)
                .filter(host -> revision.isHash())
                .map(host -> host.linesUrl(place.commit(), place.path(), place.lines()));
    }

    public Review with(Hotspots other) {
        return new Review(project, revision, repository, trend, baseline, change, verdicts, debts, warnings, other);
    }

    /** Empty unless there is a baseline whose lines are known. */
    public Optional<Move> move() {
        return Optional.ofNullable(baseline).map(Baseline::move);
    }

    /** One kind of the move's untouched lines, such as the lost ones: the product code first, then the most lines. */
    public List<Move.FileRanges> movedLines(Function<Move, List<Move.FileRanges>> kind) {
        return move().map(kind).orElse(List.of()).stream()
                .sorted(Comparator.comparing((Move.FileRanges file) ->
                                project.file(file.path()).orElseThrow().facts().role() != Role.PRODUCT)
                        .thenComparingInt(file -> -file.count()))
                .toList();
    }
}
