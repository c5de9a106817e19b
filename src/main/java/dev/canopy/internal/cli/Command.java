package dev.canopy.internal.cli;

import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.gate.Verdict;
import java.io.IOException;
import java.util.List;

/** One of the program's commands. */
interface Command {
    int DONE = 0;
    int GATE_FAILED = 1;
    int BAD_INPUT = 2;

    /** What it does, in one line. */
    String summary();

    /** More about it for its own help: a few lines, examples among them. */
    List<String> details();

    /** Its own flags. If it takes {@link InputKeys#REPORTS}, it also gets the flags that go with them. */
    List<Key<?>> flags();

    /** Its arguments, in order; only the last may be repeated. */
    default List<Key<?>> arguments() {
        return List.of(InputKeys.REPORTS);
    }

    /** False for a command that must work even though canopy.yml is broken. */
    default boolean readsConfiguration() {
        return true;
    }

    /** Returns the exit status. */
    int run(Settings settings, Terminal terminal) throws IOException;

    /** The status of a command that has done its work, which fails by the gates only if they are enforced. */
    static int statusOf(Assessment assessment) {
        return assessment.options().gates().enforced() && Verdict.anyFailed(assessment.verdicts()) ? GATE_FAILED : DONE;
    }
}
