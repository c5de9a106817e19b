package dev.canopy.internal.cli;

import dev.canopy.internal.app.run.Step;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.SetAside;
import dev.canopy.internal.load.RawData;
import dev.canopy.internal.load.raw.Conversion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;

/** Runs the commands that turn raw data into reports. Only the command line can ask for that. */
final class Converter {
    static final Key<Boolean> CONVERT =
            Key.toggle("convert", "First turn the raw data under the root, such as .coverage or .gcda, into reports.");

    private Converter() {}

    static void convertIfAsked(Settings settings, Terminal terminal, Instant notBefore) {
        if (!settings.get(CONVERT)) {
            return;
        }
        Path root = settings.root();
        List<Conversion> pending = RawData.under(root, notBefore).conversions().stream()
                .filter(conversion -> !conversion.isDone())
                .toList();
        if (pending.isEmpty()) {
            terminal.note("There is no raw data left to convert.");
        }
        for (Conversion conversion : pending) {
            if (!conversion.obstacle().isEmpty()) {
                throw new Refusal(
                        ErrorCode.CONVERSION_FAILED,
                        "cannot convert " + conversion.name(root) + " without help\n" + conversion.advice());
            }
            try {
                convert(conversion, root, terminal);
            } catch (IOException e) {
                throw FileFaults.cannotWrite(conversion.report(), e);
            }
        }
    }

    private static void convert(Conversion conversion, Path root, Terminal terminal) throws IOException {
        Path report = conversion.report();
        Instant measured = conversion.written();
        try (SetAside earlier = new SetAside(List.of(report))) {
            StepRunner.run(
                    Step.conversion(conversion.command())
                            .orElse("The tool must be of the version that wrote the data."),
                    root,
                    terminal);
            earlier.discard();
        }
        if (Files.exists(report)) {
            // Last week's data must not pass for today's run because it was converted today.
            Files.setLastModifiedTime(report, FileTime.from(measured));
        }
    }
}
