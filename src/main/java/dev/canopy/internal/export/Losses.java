package dev.canopy.internal.export;

import dev.canopy.api.Warning;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.analysis.UnitPart;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.WarningCode;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What an export leaves out: a warning where that changes a figure, and otherwise a note. */
public record Losses(List<Warning> warnings, List<String> notes) {
    static final Losses NONE = new Losses(List.of(), List.of());

    static Losses none(String format, ExportSource source) {
        return NONE;
    }

    static Losses ofFilesWithoutLines(String format, ExportSource source) {
        return ofFiles(format, source, file -> file.coverage().lines().isEmpty());
    }

    /** For a format that has a class's figures even where its lines are not known. */
    static Losses ofFilesAndLinesOfClasses(String format, ExportSource source) {
        List<AnalysedFile> files = withUnplacedClasses(source);
        Losses losses = ofFilesWithoutLines(format, source);
        return files.isEmpty()
                ? losses
                : new Losses(
                        losses.warnings,
                        List.of("In the " + format + " export, classes of " + Text.plural(files.size(), "file")
                                + ", such as " + files.getFirst().path()
                                + ", have figures but no lines: no report says which lines are whose."));
    }

    /** For a format that knows a class only by its lines. */
    static Losses ofFilesAndClassesWithoutLines(String format, ExportSource source) {
        List<AnalysedFile> files = withUnplacedClasses(source);
        Losses losses = ofFilesWithoutLines(format, source);
        return files.isEmpty()
                ? losses
                : losses.withWarning(
                        "the " + format + " export lists " + Text.plural(files.size(), "file")
                                + " without classes, such as "
                                + files.getFirst().path()
                                + ": no report says which lines are whose.\n"
                                + "A gate or filter by class misses them there. Make the source available, or export cobertura or jacoco.");
    }

    private static List<AnalysedFile> withUnplacedClasses(ExportSource source) {
        return source.project().files().stream()
                .filter(file -> !file.coverage().lines().isEmpty())
                .filter(file -> UnitPart.of(Slice.whole(file)).stream().anyMatch(part -> part.firstLine() == 0))
                .toList();
    }

    static Losses ofFiles(String format, ExportSource source, Predicate<AnalysedFile> leftOut) {
        List<AnalysedFile> lost =
                source.project().files().stream().filter(leftOut).toList();
        return lost.isEmpty()
                ? NONE
                : NONE.withWarning("the " + format + " export leaves out " + Text.plural(lost.size(), "file")
                        + ", such as " + lost.getFirst().path()
                        + ": no report says which lines ran there.\nThe canopy format keeps everything.");
    }

    Losses withWarning(String message) {
        return new Losses(
                Stream.concat(warnings.stream(), Stream.of(WarningCode.EXPORT_INCOMPLETE.warning(message)))
                        .toList(),
                notes);
    }
}
