package dev.canopy.internal.analysis;

import dev.canopy.internal.git.Ref;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.history.RunScope;
import dev.canopy.internal.history.Snapshot;
import dev.canopy.internal.history.UnitKey;
import dev.canopy.internal.model.Counters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** Makes the snapshot of a run, and places it among the stored ones. */
public final class Snapshots {
    private static final int RISKS_KEPT = 10;

    private Snapshots() {}

    public static Snapshot of(Project project, Revision revision) {
        Map<String, Counters> files = new HashMap<>();
        List<Snapshot.FunctionRisk> risks = new ArrayList<>();
        for (AnalysedFile file : project.files()) {
            files.put(file.path(), file.counters());
            for (AnalysedFunction function : file.functions()) {
                if (function.hasCrap()
                        && function.coverage() < 1
                        && !file.facts().generated()) {
                    risks.add(new Snapshot.FunctionRisk(
                            file.path(),
                            function.name(),
                            function.line(),
                            function.complexity(),
                            function.coverage(),
                            function.crap()));
                }
            }
        }
        risks.sort(Comparator.comparingDouble(risk -> -risk.crap()));
        return new Snapshot(
                revision,
                RunScope.UNSTATED,
                Snapshot.refsOf(revision, Ref.Kind.BRANCH),
                project.totals(),
                files.size(),
                project.sourceLines(),
                project.components(),
                project.labels(),
                List.copyOf(risks.subList(0, Math.min(RISKS_KEPT, risks.size()))),
                files,
                unitsOf(project));
    }

    /** A row of the tree and a row of its level are the same, but for a package or a class that lies in several modules. */
    private static Map<UnitKey, Counters> unitsOf(Project project) {
        List<Slice> slices = project.files().stream().map(Slice::whole).toList();
        List<UnitGroup> modules = UnitGroup.tree(slices);
        List<UnitGroup> groups = new ArrayList<>(modules);
        for (int i = 0; i < groups.size(); i++) {
            groups.addAll(groups.get(i).children());
        }
        if (modules.size() > 1) {
            groups.addAll(UnitGroup.of(slices, UnitGroup.Level.PACKAGE));
            groups.addAll(UnitGroup.of(slices, UnitGroup.Level.CLASS));
        }
        Map<UnitKey, Counters> units = new HashMap<>();
        groups.stream().filter(group -> !group.isFile()).forEach(group -> units.put(group.key(), group.counters()));
        return units;
    }

    /** A snapshot as it would be with only some of its files. Labels and units are not known by file, so they go. */
    public static Snapshot narrowed(
            Snapshot snapshot, Predicate<String> keep, Function<String, List<String>> componentsOf) {
        Map<String, Counters> files = new HashMap<>(snapshot.files());
        if (!files.keySet().removeIf(keep.negate())) {
            return snapshot;
        }
        Map<String, Counters> components = new TreeMap<>();
        files.forEach((path, counters) ->
                componentsOf.apply(path).forEach(name -> components.merge(name, counters, Counters::plus)));
        return new Snapshot(
                snapshot.revision(),
                snapshot.scope(),
                snapshot.refs(),
                Counters.sum(List.copyOf(files.values()), counters -> counters),
                files.size(),
                snapshot.sourceLines(),
                components,
                Map.of(),
                snapshot.risks(),
                files,
                Map.of());
    }
}
