package dev.canopy.internal.model;

import dev.canopy.api.Counter;
import dev.canopy.internal.model.ProbeGroup.Counted;
import dev.canopy.internal.model.ProbeGroup.Identified;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/** Collects one report's probes of one metric and one file. Within a report, equal ids always mean the same probe. */
final class ProbesBuilder {
    private record PlacedProbe(int line, Numbering numbering, Probe probe) {
        int compareGroup(PlacedProbe other) {
            return line != other.line ? Integer.compare(line, other.line) : numbering.compareTo(other.numbering);
        }
    }

    private final List<PlacedProbe> entries = new ArrayList<>();
    private final Map<Integer, Counter> counts = new HashMap<>();

    void add(int line, Numbering numbering, Probe probe) {
        entries.add(new PlacedProbe(line, numbering, probe));
    }

    void count(int line, Counter counter, BinaryOperator<Counter> combine) {
        if (!counter.isEmpty()) {
            counts.merge(line, counter, combine);
        }
    }

    void addAll(ProbesBuilder other) {
        entries.addAll(other.entries);
        other.counts.forEach((line, counter) -> count(line, counter, Counter::plus));
    }

    Probes build() {
        List<ProbeGroup> groups = new ArrayList<>();
        entries.sort(PlacedProbe::compareGroup);
        List<Probe> probes = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            PlacedProbe entry = entries.get(i);
            probes.add(entry.probe());
            if (i + 1 == entries.size() || entry.compareGroup(entries.get(i + 1)) != 0) {
                groups.add(new Identified(
                        entry.line(), entry.numbering(), SortedLists.fold(probes, Probe.BY_ID, Probe::merge)));
                probes.clear();
            }
        }
        counts.forEach((line, counter) -> groups.add(new Counted(line, counter)));
        return Probes.of(groups);
    }
}
