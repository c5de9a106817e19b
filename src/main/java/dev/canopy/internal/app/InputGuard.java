package dev.canopy.internal.app;

import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.load.LoadedFile;
import dev.canopy.internal.load.RawData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Keeps an output from replacing something that the run reads, or that only the tests could write again. */
public record InputGuard(Assessment assessment) {
    /** Returns a file that is about to be written, unless it is an input. */
    public Path requireFree(Path file) {
        if (Files.isRegularFile(file)
                && assessment.loaded().reportFiles().stream().anyMatch(report -> isSameFile(file, report))) {
            throw refusal(
                    file,
                    "one of the reports that were read",
                    "Choose another name for it, or name the reports to read.");
        }
        return requireFreeButForReports(file);
    }

    /** For an export that loses nothing, and so may take the place of a report that it was made from. */
    Path requireFreeButForReports(Path file) {
        if (Files.isRegularFile(file)) {
            whatInput(file).ifPresent(what -> {
                throw refusal(file, what, "Choose another name for it.");
            });
        }
        return file;
    }

    private Optional<String> whatInput(Path file) {
        Path root = assessment.options().measure().root();
        ConfigValue patch = assessment.options().change().patch();
        if (RawData.isRaw(file)) {
            return Optional.of("the tests' raw data");
        }
        if (assessment.loaded().files().stream()
                .map(LoadedFile::source)
                .anyMatch(source -> source != null && isSameFile(file, source.file()))) {
            return Optional.of("a covered source");
        }
        Stream<Path> settings = Stream.concat(
                Stream.of("canopy.yml", "canopy.yaml", ".canopy.yml", ".canopy.yaml")
                        .map(root::resolve),
                Stream.of(assessment.options().gates().ratchet()));
        return Stream.concat(settings, Stream.ofNullable(patch).map(ConfigValue::path))
                .filter(input -> isSameFile(file, input))
                .findFirst()
                .map(input -> "one of this run's inputs");
    }

    private Refusal refusal(Path file, String what, String remedy) {
        return new Refusal(
                ErrorCode.WOULD_OVERWRITE,
                assessment.environment().shown(file) + " is " + what + ", and the output would replace it.\n",
                remedy);
    }

    private static boolean isSameFile(Path file, Path input) {
        try {
            return Files.exists(input) && Files.isSameFile(file, input);
        } catch (IOException e) {
            throw FileFaults.cannotWrite(file, e);
        }
    }
}
