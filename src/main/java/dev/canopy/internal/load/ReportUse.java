package dev.canopy.internal.load;

import java.util.Optional;

/**
 * What became of one input.
 *
 * @param name its path, relative to the root where it lies inside
 * @param format empty if it was not recognised
 * @param label empty if it has none
 * @param note why it was left out; else empty
 */
public record ReportUse(String name, String format, String label, Status status, String note) {
    public enum Status {
        USED,
        /** An earlier export that supplied the files which did not run this time. */
        CARRIED,
        /** The same run as a richer report beside it. */
        SAME_RUN,
        /** Unreadable, and left out because of {@code --keep-going}. */
        FAILED,
        /** Found, but not of this project's latest test run. */
        LEFT_OUT
    }

    /** Its entry on the list of what was left out, unless it counts. */
    Optional<LeftOut> leftOut() {
        return status == Status.USED || status == Status.CARRIED
                ? Optional.empty()
                : Optional.of(LeftOut.of(LeftOut.Kind.REPORT, name, status == Status.FAILED ? "keep-going" : "", note));
    }
}
