package dev.canopy.internal.app.step;

import dev.canopy.internal.git.Git;
import dev.canopy.internal.git.WorkingTree;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Two runs with the same settings still differ if one of them was given only some of the reports. */
record Omissions(Git git) {
    /** Tests load a few files more or fewer from one commit to the next. Past this share of the lines, a report is likely to be missing. */
    private static final double NOTICEABLE = 0.1;

    /** What an earlier run left out and a later one has, such as "the label e2e"; empty if nothing noticeable. */
    Optional<String> ofEarlier(Snapshot earlier, Snapshot later) {
        return labelOnlyIn(later, earlier).or(() -> inWords(overlooked(earlier, later)));
    }

    /** The files that only the later run has, although the earlier commit had them too; empty if they are few. */
    List<String> overlooked(Snapshot earlier, Snapshot later) {
        List<String> fresh = earlier.files().isEmpty()
                ? List.of()
                : later.files().keySet().stream()
                        .filter(path -> !earlier.files().containsKey(path))
                        .sorted()
                        .toList();
        if (!isNoticeable(fresh, later)) {
            return List.of();
        }

        Set<String> existed = new WorkingTree(git).filesAt(earlier.revision().commit());
        List<String> overlooked = fresh.stream().filter(existed::contains).toList();
        return isNoticeable(overlooked, later) ? overlooked : List.of();
    }

    /** A run with no labels at all may well hold every suite. */
    static Optional<String> labelOnlyIn(Snapshot fuller, Snapshot other) {
        return fuller.labels().keySet().stream()
                .filter(label -> !other.labels().isEmpty() && !other.labels().containsKey(label))
                .findFirst()
                .map(label -> "the label " + label);
    }

    static Optional<String> inWords(List<String> paths) {
        return paths.stream().findFirst().map(first -> Text.plural(paths.size(), "file") + ", such as " + first);
    }

    private static boolean isNoticeable(List<String> paths, Snapshot measuredBy) {
        long lines = paths.stream()
                .mapToLong(path -> measuredBy
                        .files()
                        .getOrDefault(path, Counters.EMPTY)
                        .lines()
                        .total())
                .sum();
        return lines > NOTICEABLE * measuredBy.totals().lines().total();
    }
}
