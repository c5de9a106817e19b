package dev.canopy.internal.gate;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.history.RunScope;
import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.model.Counters;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The best figures so far, kept in a small file. They act as minimums, and only ever rise. Each scope has its own. */
public final class Ratchet {
    public static final String NAME = "canopy-ratchet.json";

    static final String WHOLE_PROJECT = "";

    /**
     * The figures of one scope.
     *
     * @param project null in a ratchet of version 1, which is taken as any project's
     * @param byFlags whether flags chose the code, and not only canopy.yml
     */
    record Floors(
            @Nullable String project,
            List<String> filters,
            boolean byFlags,
            Map<String, Map<Metric, BigDecimal>> byComponent) {
        boolean isOf(RunScope scope) {
            return project == null
                    ? !scope.byFlags()
                    : project.equals(scope.project()) && filters.equals(scope.filters());
        }

        boolean isEmpty() {
            return byComponent.values().stream().allMatch(Map::isEmpty);
        }
    }

    private final Path file;
    private final String name;
    private final List<Floors> all;

    private Ratchet(Path file, String name, List<Floors> all) {
        this.file = file;
        this.name = name;
        this.all = new ArrayList<>(all);
    }

    /** A ratchet without a file has no figures yet. The name is the file's, for messages. */
    public static Ratchet open(Path file, String name) {
        return new Ratchet(file, name, Files.exists(file) ? RatchetFile.read(file, name) : List.of());
    }

    public String name() {
        return name;
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** Whether it has figures of this scope, or ones of version 1, which may be. */
    public boolean knows(RunScope scope) {
        return floorsFor(scope)
                .filter(floors -> floors.isOf(scope) || floors.project() == null)
                .isPresent();
    }

    /** A component that no longer exists has no gate. */
    public List<Gate> gates(Project project, RunScope scope, BigDecimal tolerance) {
        List<Gate> gates = new ArrayList<>();
        floorsFor(scope).map(Floors::byComponent).orElse(Map.of()).forEach((component, figures) -> {
            if (component.equals(WHOLE_PROJECT) || project.components().containsKey(component)) {
                figures.forEach((metric, floor) -> gates.add(new Gate(
                        new Rule.Minimum(metric, floor.subtract(tolerance).max(BigDecimal.ZERO)),
                        Scope.ofComponent(component),
                        name)));
            }
        });
        return gates;
    }

    /** Raises each figure of the run's own scope that the project has beaten, and writes the file. Returns how many rose. */
    public int raise(Project project, RunScope scope) {
        Floors floors = claim(scope);
        int risen = raise(floors, WHOLE_PROJECT, project.totals());
        for (Map.Entry<String, Counters> component : project.components().entrySet()) {
            risen += raise(floors, component.getKey(), component.getValue());
        }
        if (risen > 0) {
            AtomicFile.write(file, out -> RatchetFile.write(all, out));
        }
        return risen;
    }

    /** A run without figures of its own is held to the whole project's latest, since adding a filter must not be a way round the ratchet. */
    private Optional<Floors> floorsFor(RunScope scope) {
        return all.stream()
                .filter(floors -> floors.isOf(scope) && !floors.isEmpty())
                .findFirst()
                .or(() -> all.stream()
                        .filter(floors -> !floors.byFlags() && !floors.isEmpty())
                        .filter(floors -> all.size() == 1
                                || floors.project() == null
                                || floors.project().equals(scope.project()))
                        .reduce((earlier, later) -> later));
    }

    /** The floors of a scope, which from now on say whose they are. */
    private Floors claim(RunScope scope) {

        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).isOf(scope)) {
                all.set(
                        i,
                        new Floors(
                                scope.project(),
                                scope.filters(),
                                scope.byFlags() && all.get(i).byFlags(),
                                all.get(i).byComponent()));
                return all.get(i);
            }
        }
        all.add(new Floors(scope.project(), scope.filters(), scope.byFlags(), new TreeMap<>()));
        return all.getLast();
    }

    private static int raise(Floors floors, String component, Counters counters) {
        Map<Metric, BigDecimal> figures =
                floors.byComponent().computeIfAbsent(component, _ -> new EnumMap<>(Metric.class));
        int risen = 0;
        for (Metric metric : counters.present()) {
            // Rounded down, so that the run which set a figure passes it.
            BigDecimal now = BigDecimal.valueOf(counters.get(metric).covered() * 100)
                    .divide(BigDecimal.valueOf(counters.get(metric).total()), 2, RoundingMode.FLOOR);
            if (!figures.containsKey(metric) || now.compareTo(figures.get(metric)) > 0) {
                figures.put(metric, now);
                risen++;
            }
        }
        return risen;
    }
}
