package dev.canopy.internal.git;

import dev.canopy.api.CanopyException;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** The Jazzer target for the diff parser; .ci/fuzz runs it. The only allowed outcomes are a result and an input error. */
public final class DiffFuzzer {
    private static final int LINES_MAPPED = 200;

    private DiffFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        List<FileDiff> files;
        try {
            files = UnifiedDiff.parse("fuzzed", bytes);
        } catch (CanopyException refusal) {
            if (!String.valueOf(refusal.getMessage()).contains("fuzzed")) {
                throw new AssertionError("the refusal does not name the diff", refusal);
            }
            return;
        }
        files.forEach(DiffFuzzer::checkMapping);
    }

    /** The lines that an edit keeps stay in order, and none of them lands on a changed line. */
    private static void checkMapping(FileDiff file) {
        Set<Integer> changed = file.changedLines();
        if (changed.contains(0)) {
            throw new AssertionError("line 0 is changed");
        }
        IntUnaryOperator oldToNew = file.oldToNew();
        int previous = 0;
        for (int old = 1; old <= LINES_MAPPED; old++) {
            int line = oldToNew.applyAsInt(old);
            if (line != 0 && (line <= previous || changed.contains(line))) {
                throw new AssertionError("line " + old + " is mapped to " + line + ", after " + previous);
            }
            previous = Math.max(previous, line);
        }
    }
}
