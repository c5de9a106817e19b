package dev.canopy.internal.model;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * One thing on a line that can run or not: a branch's arm, a statement, a region or a condition.
 *
 * @param id tells it from the others on its line and orders them; see {@link #id(int, int)} and {@link #id(String)}
 * @param weight how many it counts for; a Go block stands for several statements
 * @param label what a reader would call it, such as {@code else}; empty when the report does not say
 * @param evaluations only for a condition that counts as covered once a pair of evaluations shows that it matters
 */
public record Probe(
        long id,
        long hits,
        int weight,
        @Nullable Span span,
        String label,
        @Nullable Evaluations evaluations) {
    /** The label of a branch that the compiler added for a call that throws. Exports store it, so it must never change. */
    public static final String EXCEPTION = "exception";

    static final Comparator<Probe> BY_ID = (first, second) -> Long.compare(first.id, second.id);

    public Probe(long id, long hits) {
        this(id, hits, 1, null, "");
    }

    public Probe(long id, long hits, int weight, @Nullable Span span, String label) {
        this(id, hits, weight, span, label, null);
    }

    public Probe withId(long newId) {
        return new Probe(newId, hits, weight, span, label, evaluations);
    }

    public boolean isException() {
        return label.equals(EXCEPTION);
    }

    /** The label for a piece of source, which is never taken for {@link #EXCEPTION}. */
    public static String labelOfCode(String code) {
        return code.equals(EXCEPTION) ? "(" + code + ")" : code;
    }

    /** An identity from two numbers, such as a block and an arm, ordered by the first. */
    public static long id(int major, int minor) {
        return (long) major << 32 | (minor & 0xFFFFFFFFL);
    }

    /** An identity from free text: its 64-bit FNV-1a hash. Merged files store it, so it must never change. */
    public static long id(String text) {
        long hash = 0xCBF29CE484222325L;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x100000001B3L;
        }
        return hash;
    }

    Probe merge(Probe other) {
        if (other.hits == 0
                && weight == other.weight
                && other.span == null
                && other.label.isEmpty()
                && evaluations == null
                && other.evaluations == null) {
            return this;
        }
        long sum = Hits.add(hits, other.hits);
        Evaluations both = Evaluations.merge(evaluations, other.evaluations);
        if (both != null) {
            sum = sum > 0 || both.showIndependence() ? 1 : 0;
        }
        return new Probe(
                id,
                sum,
                Math.max(weight, other.weight),
                SortedLists.least(span, other.span),
                SortedLists.leastKnown(label, other.label),
                both);
    }
}
