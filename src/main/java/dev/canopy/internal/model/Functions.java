package dev.canopy.internal.model;

import dev.canopy.api.Counter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A file's functions. Two producers name and number the same functions differently, so each one's functions are kept
 * apart, and {@link #list} shows the largest group with what the others add to it. Nothing is ever counted twice.
 */
public final class Functions {
    public static final Functions EMPTY = new Functions(List.of());

    private static final Comparator<FunctionCoverage> BY_LINE =
            (first, second) -> Integer.compare(first.line(), second.line());

    private final List<FunctionGroup> groups;

    private Functions(List<FunctionGroup> groups) {
        this.groups = groups;
    }

    /** Takes groups in any order, and merges those that match. */
    public static Functions of(Collection<FunctionGroup> groups) {
        List<FunctionGroup> filled = new ArrayList<>(groups);
        filled.removeIf(group -> group.functions().isEmpty());
        return new Functions(SortedLists.fold(filled, Functions::compare, Functions::combine));
    }

    public List<FunctionGroup> groups() {
        return groups;
    }

    public boolean isEmpty() {
        return groups.isEmpty();
    }

    /** Each function once, in line order. */
    public List<FunctionCoverage> list() {
        List<FunctionCoverage> list = new ArrayList<>(combined());
        list.sort(BY_LINE);
        return list;
    }

    public Counter counter() {
        return count(combined());
    }

    /** Whether a function that looks missed may have run under another producer's name for it. */
    public boolean isLowerBound() {
        return groups.size() > 1 && counter().missed() > 0;
    }

    Functions merge(Functions other) {

        return new Functions(SortedLists.union(groups, other.groups, Functions::compare, Functions::combine));
    }

    Functions renumber(IntUnaryOperator newNumber, boolean keepUnplaced) {
        List<FunctionGroup> moved = new ArrayList<>();
        for (FunctionGroup group : groups) {
            List<FunctionCoverage> kept = new ArrayList<>();
            for (FunctionCoverage function : group.functions()) {
                int line = function.line() == 0 ? 0 : newNumber.applyAsInt(function.line());
                if (line > 0 || (function.line() == 0 && keepUnplaced)) {
                    int shift = line - function.line();
                    kept.add(function.movedTo(line, function.endLine() == 0 ? 0 : function.endLine() + shift));
                }
            }
            moved.add(new FunctionGroup(group.numbering(), List.copyOf(kept)));
        }
        return of(moved);
    }

    private List<FunctionCoverage> combined() {
        if (groups.size() < 2) {
            return groups.isEmpty() ? List.of() : groups.getFirst().functions();
        }
        FunctionGroup largest = Collections.max(
                groups,
                Comparator.comparingInt(
                                (FunctionGroup group) -> group.functions().size())
                        .thenComparingLong(group -> count(group.functions()).covered()));
        List<FunctionCoverage> functions = largest.functions();
        for (FunctionGroup group : groups) {
            if (!group.equals(largest)) {
                functions = addByLine(functions, group.functions());
            }
        }
        return functions;
    }

    /** Two groups are known to mean the same function only where each has it alone on its line. */
    private static List<FunctionCoverage> addByLine(List<FunctionCoverage> functions, List<FunctionCoverage> others) {
        Map<Integer, List<FunctionCoverage>> own = byLine(functions);
        Map<Integer, List<FunctionCoverage>> other = byLine(others);
        List<FunctionCoverage> result = new ArrayList<>();
        for (FunctionCoverage function : functions) {
            List<FunctionCoverage> onSameLine = other.getOrDefault(function.line(), List.of());
            boolean alone = own.getOrDefault(function.line(), List.of()).size() == 1 && onSameLine.size() == 1;
            result.add(
                    alone && function.line() > 0
                            ? function.merge(onSameLine.getFirst().withName(function.name()))
                            : function);
        }
        return result;
    }

    private static Map<Integer, List<FunctionCoverage>> byLine(List<FunctionCoverage> functions) {
        return functions.stream().collect(Collectors.groupingBy(FunctionCoverage::line));
    }

    private static Counter count(List<FunctionCoverage> functions) {
        int covered = 0;
        for (FunctionCoverage function : functions) {
            covered += function.hits() > 0 ? 1 : 0;
        }
        return new Counter(covered, functions.size());
    }

    /** Calls two groups equal exactly when their keys can be trusted to mean the same functions. */
    private static int compare(FunctionGroup first, FunctionGroup second) {
        int order = first.numbering().compareTo(second.numbering());
        if (order != 0 || first.numbering().stable()) {
            return order;
        }
        order = Integer.compare(first.functions().size(), second.functions().size());
        for (int i = 0; order == 0 && i < first.functions().size(); i++) {
            FunctionCoverage one = first.functions().get(i);
            FunctionCoverage other = second.functions().get(i);
            order = one.line() != other.line() ? BY_LINE.compare(one, other) : FunctionGroup.BY_KEY.compare(one, other);
        }
        return order;
    }

    private static FunctionGroup combine(FunctionGroup first, FunctionGroup second) {
        return new FunctionGroup(
                first.numbering(),
                SortedLists.union(
                        first.functions(), second.functions(), FunctionGroup.BY_KEY, FunctionCoverage::merge));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Functions functions && groups.equals(functions.groups);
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
