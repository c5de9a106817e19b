package dev.canopy.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list that may be kept as another list with other hits. The shards of a run differ in nothing else, so merging them
 * adds arrays, and the items are made once, when they are first looked at.
 */
final class Rehit<T> {
    /** Takes the hits out of a kind of list, and puts others in. */
    interface Kind<T> {
        long[] hitsOf(List<T> items);

        List<T> withHits(List<T> items, long[] hits);
    }

    private final Kind<T> kind;
    private final List<T> original;
    private final long @Nullable [] hits;
    private volatile @Nullable List<T> items;

    Rehit(Kind<T> kind, List<T> original) {
        this(kind, original, null);
    }

    private Rehit(Kind<T> kind, List<T> original, long @Nullable [] hits) {
        this.kind = kind;
        this.original = original;
        this.hits = hits;
    }

    boolean isEmpty() {
        return original.isEmpty();
    }

    List<T> items() {
        if (hits == null) {
            return original;
        }
        List<T> made = items;
        if (made == null) {
            made = kind.withHits(original, hits);
            items = made;
        }
        return made;
    }

    long[] hits() {
        return kind.hitsOf(items());
    }

    Rehit<T> withHits(long[] newHits) {
        return new Rehit<>(kind, original, newHits);
    }

    /** The merge of two lists that differ only in their hits; null if they differ in more, or neither is kept so. */
    @SuppressWarnings("ReferenceEquality")
    @Nullable
    Rehit<T> plus(Rehit<T> other) {
        if (hits == null) {
            return other.hits == null ? null : other.plus(this);
        }
        if (original == other.original && other.hits != null) {
            return withHits(Hits.add(hits, other.hits));
        }
        long[] more = other.hits();
        boolean alike = more.length == hits.length && withHits(more).items().equals(other.items());
        return alike ? withHits(Hits.add(hits, more)) : null;
    }
}
