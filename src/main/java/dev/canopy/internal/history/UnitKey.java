package dev.canopy.internal.history;

/**
 * Names a module, a package or a class in a snapshot.
 *
 * @param level {@code module}, {@code package} or {@code class}
 * @param module the one that a package or class lies in; empty for a module, and for what lies in none or in several
 */
public record UnitKey(String level, String module, String name) {
    public static UnitKey ofModule(String name) {
        return new UnitKey("module", "", name);
    }
}
