package dev.canopy.internal.app.run;

import dev.canopy.internal.io.Glob;
import dev.canopy.internal.io.Shell;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.load.raw.ReportPlace;
import dev.canopy.internal.project.FileWalk;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The folder whose tests are to run, and what else a plan depends on.
 *
 * @param scripts a folder outside the project for Canopy's own scripts
 * @param namedReports the reports that the settings name, which a plan writes too if its tool can
 */
public record Workplace(Path folder, Map<String, String> variables, Path scripts, List<Path> namedReports) {
    public static Workplace of(Path folder) {
        return new Workplace(folder, Map.of(), folder, List.of());
    }

    public Workplace at(Path other) {
        return new Workplace(other, variables, scripts, namedReports);
    }

    boolean has(String path) {
        return Files.exists(folder.resolve(path));
    }

    /** The files' texts one after the other; a missing file adds nothing. */
    String text(String... paths) {
        return Stream.of(paths)
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .map(Text::read)
                .collect(Collectors.joining("\n"));
    }

    String variable(String name) {
        return variables.getOrDefault(name, "");
    }

    /** The project's own launcher of a build tool, else the installed tool. */
    String wrapperOr(String wrapper, String installed) {
        if (!Files.isRegularFile(folder.resolve(wrapper))) {
            return installed;
        }
        if (Shell.IS_WINDOWS) {
            return wrapper;
        }
        return (Files.isExecutable(folder.resolve(wrapper)) ? "./" : "sh ") + wrapper;
    }

    /** The files that lie directly in a folder below this one, by a pattern over their names. */
    List<Path> files(String subfolder, String names) {
        Glob glob = Glob.exact(names);
        return FileWalk.files(folder.resolve(subfolder), inner -> false).stream()
                .filter(file -> glob.matches(FileWalk.name(file)))
                .toList();
    }

    /** The named reports in this folder or below whose names end in some way. */
    List<Path> namedReports(String... endings) {
        return namedReports.stream()
                .filter(report ->
                        report.startsWith(folder) && Stream.of(endings).anyMatch(FileWalk.name(report)::endsWith))
                .toList();
    }

    /** Those of them that a tool may write in a format, because they do not hold the report of another. */
    List<Path> freeReports(String format, String... endings) {
        return namedReports(endings).stream()
                .filter(report -> ReportPlace.isFree(report, format))
                .toList();
    }

    boolean hasProgram(String name) {
        return Stream.of(variable("PATH").split(File.pathSeparator, -1))
                .anyMatch(entry -> new File(entry, Shell.IS_WINDOWS ? name + ".exe" : name).isFile());
    }
}
