package dev.canopy.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the decision of an MC/DC condition was evaluated. The two evaluations that show the condition to matter may come
 * from different runs, so they are kept for merging.
 *
 * @param vectors sorted, each once. The letters of one are the decision's result, this condition's value, and then the
 *     values of the other conditions: {@code T}, {@code F}, or {@code -} for one that was not evaluated
 * @param unlistedRuns how many merged reports ran the code without listing vectors: 0, 1, or 2 for more than one
 */
public record Evaluations(List<String> vectors, int unlistedRuns) {
    public static final char SKIPPED = '-';
    public static final Evaluations UNLISTED = new Evaluations(List.of(), 1);

    private static final int RESULT = 0;
    private static final int OWN = 1;

    public Evaluations {
        vectors = vectors.stream().distinct().sorted().toList();
        unlistedRuns = Math.min(2, unlistedRuns);
    }

    /** Takes a decision's vectors, each its result and then the values of its conditions in order. */
    public static Evaluations ofCondition(int index, List<String> vectorsOfDecision) {
        List<String> vectors = new ArrayList<>();
        for (String vector : vectorsOfDecision) {
            int own = index + 1;
            if (vector.charAt(own) != SKIPPED) {
                vectors.add(new StringBuilder(vector)
                        .deleteCharAt(own)
                        .insert(OWN, vector.charAt(own))
                        .toString());
            }
        }
        return new Evaluations(vectors, 0);
    }

    static @Nullable Evaluations merge(@Nullable Evaluations first, @Nullable Evaluations second) {
        if (first == null || second == null) {
            return first == null ? second : first;
        }
        return new Evaluations(
                SortedLists.union(first.vectors, second.vectors), first.unlistedRuns + second.unlistedRuns);
    }

    /** Whether changing this condition alone was seen to change the decision's result. */
    boolean showIndependence() {
        for (int i = 0; i < vectors.size(); i++) {
            for (int j = i + 1; j < vectors.size(); j++) {
                if (isPair(vectors.get(i), vectors.get(j))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a pair may lie across runs of which one did not list its vectors. */
    boolean mayHidePair() {
        return unlistedRuns + (vectors.isEmpty() ? 0 : 1) > 1;
    }

    private static boolean isPair(String one, String other) {
        if (one.length() != other.length()
                || one.charAt(RESULT) == other.charAt(RESULT)
                || one.charAt(OWN) == other.charAt(OWN)) {
            return false;
        }
        for (int i = OWN + 1; i < one.length(); i++) {
            if (one.charAt(i) != other.charAt(i) && one.charAt(i) != SKIPPED && other.charAt(i) != SKIPPED) {
                return false;
            }
        }
        return true;
    }
}
