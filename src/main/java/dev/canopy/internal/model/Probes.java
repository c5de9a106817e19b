package dev.canopy.internal.model;

import dev.canopy.api.Counter;
import dev.canopy.internal.model.ProbeGroup.Counted;
import dev.canopy.internal.model.ProbeGroup.Identified;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A file's probes of one metric. Where producers number a line's probes differently, each one's group is kept and the
 * line counts as their maximum. Keeping them all is what makes merging associative.
 */
public final class Probes {
    public static final Probes EMPTY = new Probes(List.of());

    private final List<ProbeGroup> groups;

    /** The line of each group, for searching. Made on first use. */
    private volatile int @Nullable [] groupLines;

    private Probes(List<ProbeGroup> groups) {
        this.groups = groups;
    }

    /** Takes groups in any order, and merges those that match. */
    public static Probes of(Collection<ProbeGroup> groups) {
        return groups.isEmpty() ? EMPTY : new Probes(SortedLists.fold(groups, Probes::compare, Probes::combine));
    }

    /** Every group, in line order. */
    public List<ProbeGroup> groups() {
        return groups;
    }

    public boolean isEmpty() {
        return groups.isEmpty();
    }

    public Counter counter() {
        long covered = 0;
        long total = 0;
        for (int start = 0; start < groups.size(); start = endOfLine(start)) {
            Counter line = maximum(start);
            covered += line.covered();
            total += line.total();
        }
        return new Counter(covered, total);
    }

    /** Counts the lines from {@code first} to {@code last}, both included. */
    public Counter counter(int first, int last) {
        int[] lines = groupLines();
        int found = Arrays.binarySearch(lines, first);
        Counter sum = Counter.EMPTY;
        for (int start = found < 0 ? -found - 1 : startOfLine(first);
                start < lines.length && lines[start] <= last;
                start = endOfLine(start)) {
            sum = sum.plus(maximum(start));
        }
        return sum;
    }

    /** The lines that have probes, ascending. */
    public int[] lines() {
        int[] lines = groupLines().clone();
        int count = 0;
        for (int start = 0; start < lines.length; start = endOfLine(start)) {
            lines[count++] = lines[start];
        }
        return Arrays.copyOf(lines, count);
    }

    /** The figure of one line; empty if it has no probes. */
    public Counter at(int line) {
        int start = startOfLine(line);
        return start < 0 ? Counter.EMPTY : maximum(start);
    }

    boolean missesAny(int line) {
        return !isEmpty() && at(line).missed() > 0;
    }

    /** The single probes behind {@link #at}; none when no group that names them gives that very figure. */
    public List<Probe> detailAt(int line) {
        int start = startOfLine(line);
        int end = start < 0 ? start : endOfLine(start);
        for (int i = start; i < end; i++) {
            if (groups.get(i) instanceof Identified group
                    && (end - start == 1 || group.counter().equals(maximum(start)))) {
                return group.probes();
            }
        }
        return List.of();
    }

    /** Whether any probe says which part of its line it is. */
    public boolean hasSpans() {
        for (ProbeGroup group : groups) {
            if (group instanceof Identified identified) {
                for (Probe probe : identified.probes()) {
                    if (probe.span() != null) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Whether several runs may together have covered more than {@link #counter} can prove. */
    public boolean isLowerBound() {
        for (int start = 0; start < groups.size(); start = endOfLine(start)) {
            if (mayHideProbes(start)) {
                return true;
            }
        }
        return groups.stream().anyMatch(Probes::mayHideCondition);
    }

    /** Whether several runs may together have covered more of one line than {@link #at} can prove. */
    public boolean isLowerBoundAt(int line) {
        int start = startOfLine(line);
        return start >= 0 && mayHideProbes(start);
    }

    private boolean mayHideProbes(int start) {
        return coveringRuns(start) > 1 && maximum(start).missed() > 0;
    }

    private static boolean mayHideCondition(ProbeGroup group) {
        if (group instanceof Identified identified) {
            for (Probe probe : identified.probes()) {
                Evaluations evaluations = probe.evaluations();
                if (probe.hits() == 0 && evaluations != null && evaluations.mayHidePair()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** How many runs that cannot be matched up covered something on the line whose groups start here. */
    private int coveringRuns(int start) {
        int runs = 0;
        for (int i = start, end = endOfLine(start); i < end; i++) {
            ProbeGroup group = groups.get(i);
            runs += group instanceof Counted counted
                    ? counted.runs()
                    : Long.signum(group.counter().covered());
        }
        return runs;
    }

    Probes merge(Probes other) {

        return new Probes(SortedLists.union(groups, other.groups, Probes::compare, Probes::combine));
    }

    /** Without the probes that the test accepts. Those known only as a count stay. */
    Probes without(Predicate<Probe> unwanted) {
        List<ProbeGroup> kept = new ArrayList<>();
        for (ProbeGroup group : groups) {
            if (group instanceof Identified identified) {
                List<Probe> probes =
                        identified.probes().stream().filter(unwanted.negate()).toList();
                if (!probes.isEmpty()) {
                    kept.add(new Identified(group.line(), identified.numbering(), probes));
                }
            } else {
                kept.add(group);
            }
        }
        // Groups that could not be matched up before must not merge now, so they are not folded again.
        return new Probes(List.copyOf(kept));
    }

    Probes renumber(IntUnaryOperator newNumber, boolean keepUnplaced) {
        List<ProbeGroup> moved = new ArrayList<>();
        for (ProbeGroup group : groups) {
            int line = group.line() == 0 ? 0 : newNumber.applyAsInt(group.line());
            if (line == group.line() && (line > 0 || keepUnplaced)) {
                moved.add(group);
            } else if (line > 0) {
                // The spans would point at the old place, so only the figure moves.
                moved.add(new Counted(line, group.counter()));
            }
        }
        return of(moved);
    }

    private int[] groupLines() {
        int[] lines = groupLines;
        if (lines == null) {
            lines = new int[groups.size()];
            for (int i = 0; i < lines.length; i++) {
                lines[i] = groups.get(i).line();
            }
            groupLines = lines;
        }
        return lines;
    }

    /** The index of a line's first group; negative if it has none. */
    private int startOfLine(int line) {
        int[] lines = groupLines();
        int start = Arrays.binarySearch(lines, line);
        while (start > 0 && lines[start - 1] == line) {
            start--;
        }
        return start;
    }

    private int endOfLine(int start) {
        int[] lines = groupLines();
        int end = start + 1;
        while (end < lines.length && lines[end] == lines[start]) {
            end++;
        }
        return end;
    }

    private Counter maximum(int start) {
        Counter maximum = groups.get(start).counter();
        for (int i = start + 1, end = endOfLine(start); i < end; i++) {
            maximum = Counters.max(maximum, groups.get(i).counter());
        }
        return maximum;
    }

    /** Orders by line, and calls two groups equal exactly when they can be merged. */
    private static int compare(ProbeGroup first, ProbeGroup second) {
        if (first.line() != second.line()) {
            return Integer.compare(first.line(), second.line());
        }
        if (first instanceof Identified one && second instanceof Identified other) {
            int byNumbering = one.numbering().compareTo(other.numbering());
            return byNumbering != 0 || one.numbering().stable()
                    ? byNumbering
                    : compareIds(one.probes(), other.probes());
        }
        return Boolean.compare(first instanceof Counted, second instanceof Counted);
    }

    private static int compareIds(List<Probe> first, List<Probe> second) {
        int order = Integer.compare(first.size(), second.size());
        for (int i = 0; order == 0 && i < first.size(); i++) {
            order = Long.compare(first.get(i).id(), second.get(i).id());
        }
        return order;
    }

    private static ProbeGroup combine(ProbeGroup first, ProbeGroup second) {
        if (first instanceof Identified one && second instanceof Identified other) {
            List<Probe> probes = SortedLists.union(one.probes(), other.probes(), Probe.BY_ID, Probe::merge);
            return new Identified(one.line(), one.numbering(), probes);
        }
        int runs = Math.min(2, ((Counted) first).runs() + ((Counted) second).runs());
        return new Counted(first.line(), Counters.max(first.counter(), second.counter()), runs);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Probes probes && groups.equals(probes.groups);
    }

    @Override
    public int hashCode() {
        return groups.hashCode();
    }

    @Override
    public String toString() {
        return groups.toString();
    }
}
