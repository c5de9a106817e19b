package dev.canopy.internal.cli.reportgenerator;

import dev.canopy.api.Warning;
import dev.canopy.internal.app.Host;
import dev.canopy.internal.model.WarningCode;
import java.io.InputStream;
import java.util.Map;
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

    private static final String OWN_FLAGS =
            "\nHere --source is -sourcedirs:DIR, and the other flags are keys of canopy.yml.";

    /** The host, hearing only what this level lets through. */
    Host applyTo(Host host) {
        return new Filtered(host, this);
    }

    private record Filtered(Host host, Verbosity level) implements Host {
        @Override
        public Map<String, String> variables() {
            return host.variables();
        }

        @Override
        public InputStream standardInput() {
            return host.standardInput();
        }

        @Override
        public void warn(Warning warning) {
            if (level.compareTo(GRAVE.contains(WarningCode.of(warning)) ? ERROR : WARNING) <= 0) {
                host.warn(
                        warning.code().startsWith("source-")
                                        && warning.message().contains("--source")
                                ? new Warning(warning.code(), warning.message() + OWN_FLAGS)
                                : warning);
            }
        }

        @Override
        public void note(String message) {
            if (level.compareTo(INFO) <= 0) {
                host.note(message);
            }
        }

        @Override
        public void advance(String task, int done, int total) {
            if (level.compareTo(INFO) <= 0) {
                host.advance(task, done, total);
            }
        }
    }
}
