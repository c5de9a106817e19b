package dev.canopy.internal.model;

import dev.canopy.api.Counter;
import java.util.List;

/** The probes on a line as one producer numbers them. A line has a group for each producer that describes it. */
public sealed interface ProbeGroup {
    int line();

    Counter counter();

    /**
     * Probes that carry an identity.
     *
     * @param probes sorted by id, each once
     */
    record Identified(int line, Numbering numbering, List<Probe> probes) implements ProbeGroup {
        @Override
        public Counter counter() {
            long covered = 0;
            long total = 0;
            for (int i = 0; i < probes.size(); i++) {
                Probe probe = probes.get(i);
                covered += probe.hits() > 0 ? probe.weight() : 0;
                total += probe.weight();
            }
            return new Counter(covered, total);
        }
    }

    /**
     * Probes known only as "2 of 4".
     *
     * @param runs how many merged reports covered any of them: 0, 1, or 2 for more than one
     */
    record Counted(int line, Counter counter, int runs) implements ProbeGroup {
        public Counted(int line, Counter counter) {
            this(line, counter, counter.covered() > 0 ? 1 : 0);
        }
    }
}
