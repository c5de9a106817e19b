package dev.canopy.internal.analysis.change;

import static java.util.Objects.requireNonNullElse;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.Percent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A figure before and after. Either side is empty for something that did not exist then. */
public record Delta(String name, Counters before, Counters after) {
    /** The whole project, then each component, then each label. */
    public static List<Delta> ofGroups(Project project, @Nullable Baseline baseline) {
        Optional<Snapshot> then =
                Optional.ofNullable(baseline).map(known -> known.figures().snapshot());
        List<Delta> deltas = new ArrayList<>();
        deltas.add(new Delta("Total", then.map(Snapshot::totals).orElse(Counters.EMPTY), project.totals()));
        project.components()
                .forEach((name, now) -> deltas.add(new Delta(
                        "Component " + name,
                        then.map(old -> old.components().get(name)).orElse(Counters.EMPTY),
                        now)));
        project.labels()
                .forEach((name, now) -> deltas.add(new Delta(
                        "Label " + name, then.map(old -> old.labels().get(name)).orElse(Counters.EMPTY), now)));
        return deltas;
    }

    /** The files whose figures differ, by path. A renamed file is compared with its old self. */
    public static List<Delta> ofFiles(Project project, Baseline baseline, @Nullable Change change) {
        if (!baseline.figures().hasFiles()) {
            return List.of();
        }
        Map<String, Counters> left = new HashMap<>(baseline.figures().snapshot().files());
        Map<String, String> oldPaths = change == null ? Map.of() : change.oldPaths();
        List<Delta> deltas = new ArrayList<>();
        for (AnalysedFile file : project.files()) {
            Counters before = left.remove(oldPaths.getOrDefault(file.path(), file.path()));
            deltas.add(new Delta(file.path(), requireNonNullElse(before, Counters.EMPTY), file.counters()));
        }
        left.forEach((path, before) -> deltas.add(new Delta(path, before, Counters.EMPTY)));
        deltas.removeIf(delta -> delta.before.equals(delta.after));
        deltas.sort(Comparator.comparing(Delta::name));
        return List.copyOf(deltas);
    }

    /** Such as {@code +0.6}, in percentage points; {@code new} or {@code gone} where one side is missing. */
    public String movement(Metric metric) {
        if (!before.has(metric)) {
            return after.has(metric) ? "new" : "";
        }
        if (!after.has(metric)) {
            return "gone";
        }
        return Percent.change(before.get(metric), after.get(metric));
    }
}
