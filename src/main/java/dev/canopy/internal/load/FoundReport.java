package dev.canopy.internal.load;

import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.format.reader.ReportFormat;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.ProjectFiles;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An input whose format is known.
 *
 * @param file null for standard input or a pipe
 * @param folder where it lies, which tells what its relative paths mean
 * @param labels sorted
 * @param named whether the user named it, or its folder
 * @param classes the class folders that its execution data is read with; empty for the usual ones
 */
record FoundReport(
        ReportInput input,
        ReportFormat format,
        @Nullable Path file,
        Path folder,
        List<String> labels,
        String prefix,
        Instant written,
        boolean named,
        List<Path> classes) {

    String name() {
        return input.name();
    }

    ReportUse use(ReportUse.Status status, String note) {
        return new ReportUse(name(), format.name(), String.join(", ", labels), status, note);
    }

    /** One file that the user named twice is read once, with all that was said about it. */
    FoundReport merge(FoundReport other) {
        List<String> all = Stream.concat(labels.stream(), other.labels.stream())
                .distinct()
                .sorted()
                .toList();
        if (!prefix.isEmpty() && !other.prefix.isEmpty() && !prefix.equals(other.prefix)) {
            throw new Refusal(
                    ErrorCode.USAGE, name() + " is given two prefixes, " + prefix + " and " + other.prefix, "keep one");
        }
        return new FoundReport(
                input, format, file, folder, all, prefix.isEmpty() ? other.prefix : prefix, written, named, classes);
    }

    FoundReport withClasses(List<Path> folders) {
        return new FoundReport(input, format, file, folder, labels, prefix, written, named, folders);
    }

    /** Where it lies; standard input counts as a file in the root. */
    Path place() {
        return ProjectFiles.real(folder).resolve(file == null ? "-" : FileWalk.name(file));
    }

    /** How much later another report was written. */
    Duration leadOver(FoundReport later) {
        return Duration.between(written, later.written);
    }
}
