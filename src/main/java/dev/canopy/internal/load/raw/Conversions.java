package dev.canopy.internal.load.raw;

import dev.canopy.internal.io.Shell;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.Modules;
import dev.canopy.internal.project.ProjectFiles;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Sorts the raw data among some files into what one command converts, and writes that command. */
public final class Conversions {
    /** More files than this are left for the command to find. */
    private static final int MAX_LISTED = 4;

    private static final int DIRECTORY_IN_NOTES = 16;
    private static final String GCOV = "gcov --json-format --branch-probabilities --stdout ";

    private final Path root;
    private final Supplier<List<Path>> programs;

    private Conversions(Path root, Supplier<List<Path>> programs) {
        this.root = root;
        this.programs = programs;
    }

    /**
     * Data that was written before a moment is passed over.
     *
     * @param programs the files among which those that wrote an LLVM profile are looked for
     */
    public static List<Conversion> among(
            Path root, List<Path> files, Supplier<List<Path>> programs, Instant notBefore) {
        Map<RawKind, List<Path>> byKind = new EnumMap<>(RawKind.class);
        for (Path file : files) {
            RawKind.of(file)
                    .filter(kind -> !RawFiles.written(file).isBefore(notBefore))
                    .ifPresent(kind ->
                            byKind.computeIfAbsent(kind, _ -> new ArrayList<>()).add(file));
        }
        if (byKind.containsKey(RawKind.LLVM_RAW)) {
            // An indexed profile is made from the raw ones, and would count them twice.
            byKind.remove(RawKind.LLVM_INDEXED);
        }
        Conversions conversions = new Conversions(root, programs);
        List<Conversion> found = new ArrayList<>();
        byKind.forEach((kind, data) -> {
            Map<Path, List<Path>> groups = data.stream()
                    .collect(Collectors.groupingBy(
                            file -> conversions.groupOf(kind, file), TreeMap::new, Collectors.toList()));
            groups.values().forEach(group -> found.add(conversions.of(kind, group)));
        });
        return found;
    }

    /** Converts the data of a build in a folder, without the system's headers. */
    public static String gcovOfOwnSources(Path root, Path folder) {
        return gcovOfAll(
                root,
                folder,
                "--relative-only --source-prefix "
                        + Shell.quote(ProjectFiles.real(root).toString()) + " ");
    }

    private static String gcovOfAll(Path root, Path folder, String options) {
        return "find " + Shell.path(root, folder) + " -name '*.gcda' -exec " + GCOV + options + "{} + > "
                + Shell.path(root, gcovReport(folder));
    }

    private static Path gcovReport(Path folder) {
        return ReportPlace.of(folder.resolve("gcov.json"), "gcov-json", "gcovr-json");
    }

    private Path groupOf(RawKind kind, Path file) {
        return switch (kind) {
            case PYTHON, XCODE -> RawFiles.folderOf(file);
            case DOTCOVER -> file;
            case LLVM_RAW, LLVM_INDEXED -> LlvmProfiles.isCargos(file) ? RawFiles.folderOf(file) : root;
            case GO -> new Modules(root).ownerOf(file);
            case GCC, VISUAL_STUDIO -> root;
        };
    }

    private Conversion of(RawKind kind, List<Path> data) {
        return switch (kind) {
            case PYTHON -> CoveragePy.conversion(root, data);
            case GCC -> gcc(data);
            case LLVM_RAW, LLVM_INDEXED ->
                LlvmProfiles.isCargos(data.getFirst())
                        ? LlvmProfiles.ofCargo(root, kind, data)
                        : LlvmProfiles.conversion(root, kind, data, programs.get());
            case GO -> go(data);
            case VISUAL_STUDIO -> visualStudio(data);
            case DOTCOVER -> dotCover(data.getFirst());
            case XCODE -> xcode(RawFiles.folderOf(data.getFirst()));
        };
    }

    private Conversion gcc(List<Path> data) {
        Path folder = RawFiles.commonFolder(data);
        Path report = gcovReport(folder);
        String command = gcovOfAll(root, folder, "");
        if (isClangs(data.getFirst())) {
            // GCC's gcov cannot read Clang's data, and LLVM's writes no JSON.
            command = "gcovr --gcov-executable " + Shell.quote("llvm-cov gcov") + " --json " + shown(report) + " "
                    + shown(folder);
        } else if (data.size() <= MAX_LISTED || Shell.IS_WINDOWS) {
            command = GCOV + Shell.paths(root, data) + " > " + shown(report);
        }
        return new Conversion(RawKind.GCC, data, command, report);
    }

    /** Clang imitates GCC 4.8 or 11.1. In the second case its notes have "." where GCC's have the working directory. */
    private static boolean isClangs(Path data) {
        String notes = RawFiles.head(data.resolveSibling(FileWalk.name(data).replaceFirst("gcda$", "gcno")));
        return RawFiles.head(data).startsWith("adcg*804")
                || (notes.startsWith("oncg*11B") && notes.startsWith(".\0", DIRECTORY_IN_NOTES));
    }

    /** The report is not called coverage.out, which may be that of the unit tests. */
    private Conversion go(List<Path> data) {
        Path report = ReportPlace.of(new Modules(root).ownerOf(data.getFirst()).resolve("covdata.out"), "gocover");
        String folders = data.stream()
                .map(RawFiles::folderOf)
                .distinct()
                .map(this::shown)
                .collect(Collectors.joining(","));
        return new Conversion(
                RawKind.GO, data, "go tool covdata textfmt -i=" + folders + " -o=" + shown(report), report);
    }

    private Conversion visualStudio(List<Path> data) {
        Path report = ReportPlace.of(RawFiles.commonFolder(data).resolve("dotnet-coverage.xml"), "visualstudio");
        return new Conversion(
                RawKind.VISUAL_STUDIO,
                data,
                "dotnet-coverage merge -f xml -o " + shown(report) + " " + Shell.paths(root, data),
                report);
    }

    private Conversion dotCover(Path snapshot) {
        Path report = ReportPlace.of(snapshot.resolveSibling(FileWalk.name(snapshot) + ".xml"), "dotcover");
        return new Conversion(
                RawKind.DOTCOVER,
                List.of(snapshot),
                "dotCover report --Source=" + shown(snapshot) + " --ReportType=DetailedXML --Output=" + shown(report),
                report);
    }

    private Conversion xcode(Path bundle) {
        Path report = ReportPlace.of(
                bundle.resolveSibling(FileWalk.name(bundle).replace(RawKind.XCODE_BUNDLE, ".xccov.json")), "xccov");
        return new Conversion(
                RawKind.XCODE,
                List.of(bundle.resolve("Info.plist")),
                "xcrun xccov view --archive --json " + shown(bundle) + " > " + shown(report),
                report);
    }

    private String shown(Path path) {
        return Shell.path(root, path);
    }
}
