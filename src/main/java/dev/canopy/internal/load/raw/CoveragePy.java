package dev.canopy.internal.load.raw;

import dev.canopy.internal.io.Shell;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Commands of coverage.py. */
public final class CoveragePy {
    private CoveragePy() {}

    /** Starts coverage.py, from the project's own environment if it has one. */
    public static String program(Path folder) {
        return pythonOfEnvironment(folder)
                .map(python -> python + " -m coverage")
                .orElse("coverage");
    }

    public static Optional<String> pythonOfEnvironment(Path folder) {
        return Stream.of(".venv", "venv")
                .map(name -> folder.resolve(name).resolve(Shell.IS_WINDOWS ? "Scripts/python.exe" : "bin/python"))
                .filter(Files::exists)
                .findFirst()
                .map(python -> Shell.path(folder, python));
    }

    /** Where its JSON goes, unless the user named a file. */
    public static Path reportIn(Path folder) {
        return ReportPlace.of(folder.resolve("coverage.json"), "coveragepy-json");
    }

    /** It runs beside the data, where the project's settings lie and its relative paths start. */
    static Conversion conversion(Path root, List<Path> data) {
        Path folder = RawFiles.folderOf(data.getFirst());
        Path whole = folder.resolve(".coverage");
        List<Path> parts = data.stream().filter(file -> !file.equals(whole)).toList();
        String coverage = program(folder);
        Path report = reportIn(folder);
        String command = coverage + " json --fail-under=0 -o " + Shell.path(folder, report);
        boolean combined = !RawFiles.written(whole).isBefore(RawFiles.newest(parts));
        if (!combined) {
            // By default, combining deletes the parts and overwrites .coverage.
            String target = " --data-file=.coverage-combined";
            String names = Shell.IS_WINDOWS ? Shell.paths(folder, parts) : ".coverage.*";
            command = coverage + " combine --keep" + target + " " + names + " && " + command + target;
        }
        return new Conversion(
                RawKind.PYTHON, combined ? List.of(whole) : parts, Shell.inFolder(root, folder, command), report);
    }
}
