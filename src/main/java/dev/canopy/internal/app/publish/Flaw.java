package dev.canopy.internal.app.publish;

import dev.canopy.internal.history.RunScope;
import java.util.Arrays;
import java.util.List;

/** What makes a run less than whole and clean. A pipeline may have one in every run, which must not excuse the others. */
enum Flaw {
    FILTERED,
    PARTIAL,
    UNCOMMITTED,
    FAILED_TESTS;

    static List<Flaw> allOf(RunScope scope) {
        return Arrays.stream(values()).filter(flaw -> flaw.isIn(scope)).toList();
    }

    private boolean isIn(RunScope scope) {
        return switch (this) {
            case FILTERED -> scope.byFlags();
            case PARTIAL -> !scope.missing().isEmpty();
            case UNCOMMITTED -> !scope.isClean();
            case FAILED_TESTS -> scope.failedTests() > 0;
        };
    }
}
