package dev.canopy.internal.site.portfolio;

import dev.canopy.api.Warning;
import dev.canopy.internal.analysis.risk.RiskOptions;
import dev.canopy.internal.git.Ref;
import dev.canopy.internal.history.Archive;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.model.Counters;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds a site's run in its history, for a summary.json that does not describe the run itself. */
final class ArchivedRun {
    private static final Instant YEAR_10000 = Instant.parse("+10000-01-01T00:00:00Z");

    /** As many as a site's own trend has. */
    private static final int RECENT = 20;

    private ArchivedRun() {}

    /** The latest run with the site's totals, a branch's before a pull request's; null if there is none. */
    static Standing.@Nullable Run find(
            Path history, Counters totals, Set<String> productFiles, Consumer<Warning> warn) {
        if (!Files.isDirectory(history)) {
            return null;
        }
        List<Snapshot> all = Archive.open(history, warn).entries().stream()
                .map(Archive.StoredSnapshot::head)
                .filter(snapshot -> isPossible(snapshot.revision().date()))
                .toList();
        return all.stream()
                .filter(snapshot -> snapshot.totals().equals(totals))
                .reduce((earlier, later) -> isOnlyProposed(later) && !isOnlyProposed(earlier) ? earlier : later)
                .map(run -> new Standing.Run(
                        run.revision(), run.scope().isWhole(), trendTo(run, all), riskOf(run, productFiles)))
                .orElse(null);
    }

    static boolean isPossible(Instant date) {
        return !date.isBefore(Instant.EPOCH) && date.isBefore(YEAR_10000);
    }

    private static boolean isOnlyProposed(Snapshot snapshot) {
        return !snapshot.refs().isEmpty()
                && snapshot.refs().stream().allMatch(ref -> ref.kind() == Ref.Kind.PULL_REQUEST);
    }

    private static List<Counters> trendTo(Snapshot run, List<Snapshot> all) {
        List<Counters> trend = all.subList(0, all.indexOf(run) + 1).stream()
                .filter(each -> each.branches().contains(run.branch()))
                .filter(each -> each.scope().isLike(run.scope()))
                .map(Snapshot::totals)
                .toList();
        return trend.subList(Math.max(0, trend.size() - RECENT), trend.size());
    }

    /** A snapshot does not say what the project's threshold was, so the usual one holds. */
    private static Standing.@Nullable Risk riskOf(Snapshot run, Set<String> productFiles) {
        return run.risks().stream()
                .filter(risk -> productFiles.contains(risk.path()))
                .findFirst()
                .map(risk -> new Standing.Risk(
                        risk.path(),
                        risk.name(),
                        risk.line(),
                        risk.crap(),
                        risk.crap() > RiskOptions.DEFAULT.crapThreshold()))
                .orElse(null);
    }
}
