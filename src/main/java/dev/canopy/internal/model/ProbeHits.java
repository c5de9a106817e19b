package dev.canopy.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** The hits of the probes that carry an identity, in order. */
final class ProbeHits implements Rehit.Kind<ProbeGroup> {
    static final ProbeHits KIND = new ProbeHits();

    @Override
    public long[] hitsOf(List<ProbeGroup> groups) {
        LongStream.Builder hits = LongStream.builder();
        for (ProbeGroup group : groups) {
            if (group instanceof ProbeGroup.Identified identified) {
                identified.probes().forEach(probe -> hits.add(probe.hits()));
            }
        }
        return hits.build().toArray();
    }

    /** Every group must be identified: a bare count has no hits to replace. */
    @Override
    public List<ProbeGroup> withHits(List<ProbeGroup> groups, long[] hits) {
        List<ProbeGroup> changed = new ArrayList<>(groups.size());
        int next = 0;
        for (ProbeGroup group : groups) {
            ProbeGroup.Identified identified = (ProbeGroup.Identified) group;
            List<Probe> probes = new ArrayList<>();
            for (Probe probe : identified.probes()) {
                probes.add(new Probe(probe.id(), hits[next++], probe.weight(), probe.span(), probe.label()));
            }
            changed.add(new ProbeGroup.Identified(group.line(), identified.numbering(), List.copyOf(probes)));
        }
        return List.copyOf(changed);
    }
}
