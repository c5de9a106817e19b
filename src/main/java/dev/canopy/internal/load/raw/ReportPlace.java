package dev.canopy.internal.load.raw;

import dev.canopy.internal.format.Formats;
import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.project.FileWalk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Chooses where a tool writes its report. Several tools call theirs coverage.json, and none may replace another's. */
public final class ReportPlace {
    private ReportPlace() {}

    /**
     * The usual file, or else one with a number in its name, such as coverage-2.json. One that the tool wrote before
     * comes first, since it would otherwise stay behind and be merged with the new one.
     *
     * @param formats the names of those that the tool writes
     */
    public static Path of(Path usual, String... formats) {
        if (isOwn(usual, formats)) {
            return usual;
        }
        List<Path> taken = Stream.iterate(2, number -> number + 1)
                .map(number -> numbered(usual, number))
                .takeWhile(file -> !isVacant(file))
                .toList();
        return taken.stream()
                .filter(file -> isOwn(file, formats))
                .findFirst()
                .orElseGet(() -> isVacant(usual) ? usual : numbered(usual, taken.size() + 2));
    }

    /** Whether a tool may write a file whose name the user chose. JavaScript's tools write LCOV and Cobertura too. */
    public static boolean isFree(Path file, String format) {
        return isVacant(file) || (isOwn(file, format) && !Formats.namesScripts(input(file)));
    }

    /** A command that failed may have left an empty file. */
    private static boolean isVacant(Path file) {
        return !Files.exists(file)
                || (Files.isRegularFile(file) && file.toFile().length() == 0);
    }

    private static boolean isOwn(Path file, String... formats) {
        return Files.isRegularFile(file)
                && Formats.recognise(input(file))
                        .filter(format -> List.of(formats).contains(format.name()))
                        .isPresent();
    }

    private static ReportInput input(Path file) {
        return ReportInput.of(file, FileWalk.name(file));
    }

    private static Path numbered(Path file, int number) {
        return file.resolveSibling(FileWalk.name(file).replaceFirst("\\.\\w+$", "-" + number + "$0"));
    }
}
