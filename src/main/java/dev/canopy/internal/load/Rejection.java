package dev.canopy.internal.load;

/** Which setting leaves something out, and why. */
public record Rejection(String setting, String reason) {
    public LeftOut of(LeftOut.Kind kind, String path) {
        return LeftOut.of(kind, path, setting, reason);
    }
}
