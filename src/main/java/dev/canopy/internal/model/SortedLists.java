package dev.canopy.internal.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** The one merge that every part of the model shares: a union of sorted lists. */
final class SortedLists {
    private SortedLists() {}

    /** Both lists are sorted and free of repeats; items that the order calls equal are combined. */
    static <T> List<T> union(List<T> first, List<T> second, Comparator<? super T> order, BinaryOperator<T> combine) {
        if (first.isEmpty() || second.isEmpty()) {
            return first.isEmpty() ? second : first;
        }
        List<T> union = new ArrayList<>(Math.max(first.size(), second.size()));
        int i = 0;
        int j = 0;
        while (i < first.size() && j < second.size()) {
            int comparison = order.compare(first.get(i), second.get(j));
            if (comparison == 0) {
                union.add(combine.apply(first.get(i++), second.get(j++)));
            } else {
                union.add(comparison < 0 ? first.get(i++) : second.get(j++));
            }
        }
        while (i < first.size()) {
            union.add(first.get(i++));
        }
        while (j < second.size()) {
            union.add(second.get(j++));
        }
        return List.copyOf(union);
    }

    static <T extends Comparable<T>> List<T> union(List<T> first, List<T> second) {
        return union(first, second, Comparator.naturalOrder(), (one, other) -> one);
    }

    /** Sorts any items and combines those that the order calls equal. */
    static <T> List<T> fold(Collection<T> items, Comparator<? super T> order, BinaryOperator<T> combine) {
        if (items.size() < 2) {
            return List.copyOf(items);
        }
        List<T> sorted = new ArrayList<>(items);
        sorted.sort(order);
        List<T> folded = new ArrayList<>(sorted.size());
        for (T item : sorted) {
            int last = folded.size() - 1;
            if (last >= 0 && order.compare(folded.get(last), item) == 0) {
                folded.set(last, combine.apply(folded.get(last), item));
            } else {
                folded.add(item);
            }
        }
        return List.copyOf(folded);
    }

    /** Picks the description that sorts first, so that the order of merging does not matter. */
    static <T extends Comparable<T>> @Nullable T least(@Nullable T first, @Nullable T second) {
        if (first == null || second == null) {
            return first == null ? second : first;
        }
        return first.compareTo(second) <= 0 ? first : second;
    }

    /** As {@link #least}, where the empty text means "not known". */
    static String leastKnown(String first, String second) {
        if (first.isEmpty() || second.isEmpty()) {
            return first.isEmpty() ? second : first;
        }
        return first.compareTo(second) <= 0 ? first : second;
    }
}
