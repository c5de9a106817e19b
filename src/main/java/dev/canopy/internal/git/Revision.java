package dev.canopy.internal.git;

import java.time.Instant;

/**
 * The commit that a run measured, and the time that all its outputs use as the present.
 *
 * @param commit empty if unknown
 * @param branch empty if unknown
 * @param subject the first line of the commit's message; empty if unknown
 * @param tag free text, such as a build number; empty if none
 */
public record Revision(String commit, String branch, Instant date, String subject, String tag) {
    private static final int SHORT = 7;

    /** A hash cut to seven digits; any other name whole. */
    public String shortCommit() {
        return commit.length() >= 20 && isHash() ? commit.substring(0, SHORT) : commit;
    }

    /** Whether the commit is one that a repository has a page for, and not a build's name. */
    public boolean isHash() {
        return commit.matches("[0-9a-f]{7,}");
    }
}
