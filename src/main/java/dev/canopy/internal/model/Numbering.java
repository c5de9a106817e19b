package dev.canopy.internal.model;

/**
 * A producer's way of telling its branches, statements or functions apart. Identities merge only within one numbering.
 *
 * @param name the producer's family, such as {@code gcov} or {@code istanbul}
 * @param stable whether an identity means the same in every report, so that reports may list different subsets.
 *     Otherwise identities are trusted only where two reports list the very same ones.
 */
public record Numbering(String name, boolean stable) implements Comparable<Numbering> {
    /** Source positions, which differ between instrumenters. Its statements nest, and only mark their first lines. */
    public static final Numbering ISTANBUL = positional("istanbul");

    /** Identities that hold across reports, such as an IL offset or a mangled name. */
    public static Numbering stable(String name) {
        return new Numbering(name, true);
    }

    /** Identities that depend on how the code was instrumented, such as an index or a source position. */
    public static Numbering positional(String name) {
        return new Numbering(name, false);
    }

    @Override
    public int compareTo(Numbering other) {
        int byName = name.compareTo(other.name);
        return byName != 0 ? byName : Boolean.compare(stable, other.stable);
    }
}
