package dev.canopy.internal.cli;

import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import java.util.stream.Stream;

/** The checks around {@code --no-coverage}, for the commands that take it. */
final class NoCoverage {
    private NoCoverage() {}

    static void refuseReports(Settings settings) {
        boolean named = Stream.of(InputKeys.REPORTS, InputKeys.LABEL, InputKeys.PREFIX, TestRunner.RUN)
                .anyMatch(settings::hasFlag);
        if (settings.get(InputKeys.NO_COVERAGE) && named) {
            throw new Refusal(ErrorCode.USAGE, "--no-coverage reads no report", "drop either it or the reports");
        }
    }

    static void requireSources(Settings settings, Assessment assessment) {
        if (settings.get(InputKeys.NO_COVERAGE) && assessment.project().files().isEmpty()) {
            throw new Refusal(
                    ErrorCode.NO_REPORTS,
                    "there is no source file to rank under " + settings.root(),
                    "pass the project's folder with --root");
        }
    }
}
