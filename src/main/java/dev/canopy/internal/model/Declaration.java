package dev.canopy.internal.model;

import java.util.Comparator;

/**
 * A method as its compiler names it. Each part is as the report wrote it.
 *
 * @param type the class that declares it, which may be nested or compiler-made
 * @param signature its parameters, such as {@code (I)V} or {@code (System.Int32)}; empty if the report gives none
 */
public record Declaration(String type, String method, String signature) implements Comparable<Declaration> {
    /** For a function of which the report gives only a name. */
    public static final Declaration NONE = new Declaration("", "", "");

    private static final Comparator<Declaration> ORDER = Comparator.comparing(Declaration::type)
            .thenComparing(Declaration::method)
            .thenComparing(Declaration::signature);

    public boolean isKnown() {
        return !method.isEmpty();
    }

    Declaration merge(Declaration other) {
        if (!isKnown() || !other.isKnown()) {
            return isKnown() ? this : other;
        }
        return compareTo(other) <= 0 ? this : other;
    }

    @Override
    public int compareTo(Declaration other) {
        return ORDER.compare(this, other);
    }
}
