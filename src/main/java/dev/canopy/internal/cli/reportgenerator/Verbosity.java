package dev.canopy.internal.cli.reportgenerator;

import dev.canopy.api.Warning;
import dev.canopy.internal.app.step.Listener;
import dev.canopy.internal.model.WarningCode;
import java.util.Set;

/** How much is said on standard error. An error is always shown. */
enum Verbosity {
    VERBOSE,
    INFO,
    WARNING,
    ERROR,
    OFF;

    /** These say that something asked for is missing from the result, which a quiet pipeline must still hear. */
    private static final Set<WarningCode> GRAVE = Set.of(
            WarningCode.REPORTGENERATOR_UNSUPPORTED, WarningCode.REPORTGENERATOR_ARGUMENT, WarningCode.REPORT_LEFT_OUT);

    private static final Set<WarningCode> NAMING_SOURCE_FLAG =
            Set.of(WarningCode.SOURCE_MISSING, WarningCode.SOURCE_AMBIGUOUS);

    private static final String OWN_FLAGS =
            "\nHere --source is -sourcedirs:DIR, and the other flags go at the end, after --.";

    /** The listener, hearing only what this level lets through. */
    Listener applyTo(Listener listener) {
        return new Filtered(listener, this);
    }

    private record Filtered(Listener listener, Verbosity level) implements Listener {

        @Override
        public void warn(Warning warning) {
            if (level.compareTo(GRAVE.contains(WarningCode.of(warning)) ? ERROR : WARNING) <= 0) {
                listener.warn(
                        NAMING_SOURCE_FLAG.contains(WarningCode.of(warning))
                                ? WarningCode.of(warning).warning(warning.message() + OWN_FLAGS)
                                : warning);
            }
        }

        @Override
        public void note(String message) {
            if (level.compareTo(INFO) <= 0) {
                listener.note(message);
            }
        }

        @Override
        public void advance(String task, int done, int total) {
            if (level.compareTo(INFO) <= 0) {
                listener.advance(task, done, total);
            }
        }
    }
}
