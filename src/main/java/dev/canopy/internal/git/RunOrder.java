package dev.canopy.internal.git;

import java.time.Instant;

/**
 * Tells which of two runs of a pull request saw its later state.
 *
 * @param run the CI's number for the run; 0 if it has none
 * @param date that of the measured commit
 */
public record RunOrder(long run, Instant date) {
    public boolean isOlderThan(RunOrder other) {
        boolean numbered = run > 0 && other.run > 0 && run != other.run;
        return numbered ? run < other.run : date.isBefore(other.date);
    }
}
