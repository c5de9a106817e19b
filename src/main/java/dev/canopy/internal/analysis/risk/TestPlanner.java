package dev.canopy.internal.analysis.risk;

import dev.canopy.internal.git.CodeHistory;
import dev.canopy.internal.io.Lazy;
import dev.canopy.internal.model.LineRange;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Ranks the gaps of a project. */
final class TestPlanner {
    private final Map<String, List<Target>> targets = new HashMap<>();
    private final List<RiskyFile> files;
    private final CodeHistory history;
    private final double crapThreshold;
    private final Lazy<CodeHistory.RangeCommits> commits = new Lazy<>(this::countCommits);

    /** Takes the files in the order of their paths. */
    TestPlanner(List<RiskyFile> files, CodeHistory history, double crapThreshold) {
        files.forEach(file -> targets.put(file.path(), Targets.of(file.file())));
        this.files = files.stream().filter(file -> !targetsOf(file).isEmpty()).toList();
        this.history = history;
        this.crapThreshold = crapThreshold;
    }

    TestPlan plan() {
        List<Suggestion> next = new ArrayList<>();
        List<Suggestion> changed = new ArrayList<>();
        Optional<CodeHistory.RecentLines> recent =
                history.recentLines(files.stream().map(RiskyFile::path).collect(Collectors.toSet()));
        for (RiskyFile file : files) {
            BitSet recentLines = recent.map(all -> all.lines().get(file.path())).orElse(null);
            List<Target> ofFile = targetsOf(file);
            for (int i = 0; i < ofFile.size(); i++) {
                Target target = ofFile.get(i);
                Suggestion.Changes changes = changesOf(file, target, i);
                next.add(new Suggestion(file, target, target.covered().missed(), changes, crapThreshold));
                Target narrowed = recentLines == null ? null : target.narrowedTo(recentLines);
                if (narrowed != null
                        && !(narrowed.missed().isEmpty() && narrowed.partial().isEmpty())) {
                    changed.add(new Suggestion(file, narrowed, narrowed.missed().size(), changes, crapThreshold));
                }
            }
        }
        next.sort(Suggestion.ORDER);
        changed.sort(Suggestion.ORDER);
        return new TestPlan(
                List.copyOf(next),
                List.copyOf(changed),
                recent.map(CodeHistory.RecentLines::since).orElse(""));
    }

    private List<Target> targetsOf(RiskyFile file) {
        return targets.getOrDefault(file.path(), List.of());
    }

    private Suggestion.Changes changesOf(RiskyFile file, Target target, int index) {
        return target.function() == null
                ? new Suggestion.Changes(
                        file.changes().commits(), history.churn().period())
                : new Suggestion.Changes(
                        commits.get().of(file.path(), index), commits.get().period());
    }

    private CodeHistory.RangeCommits countCommits() {
        Map<String, List<List<LineRange>>> ranges = new HashMap<>();
        for (RiskyFile file : files) {
            ranges.put(
                    file.path(), targetsOf(file).stream().map(Target::ownLines).toList());
        }
        return history.commitsOf(ranges);
    }
}
