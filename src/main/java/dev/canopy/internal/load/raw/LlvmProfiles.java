package dev.canopy.internal.load.raw;

import dev.canopy.internal.io.Shell;
import dev.canopy.internal.project.FileWalk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** An LLVM profile holds only counts. The lines that they belong to are in the programs that wrote it. */
final class LlvmProfiles {
    /** ELF, 64-bit and universal Mach-O, and PE. */
    private static final List<String> PROGRAM_MAGIC =
            List.of("\177ELF", "\u00CF\u00FA\u00ED\u00FE", "\u00CA\u00FE\u00BA\u00BE", "MZ");

    private static final String CARGO_FOLDER = "llvm-cov-target";

    private LlvmProfiles() {}

    static boolean isCargos(Path profile) {
        return FileWalk.name(RawFiles.folderOf(profile)).equals(CARGO_FOLDER);
    }

    /** cargo-llvm-cov knows the programs, and the LLVM that fits the compiler. */
    static Conversion ofCargo(Path root, RawKind kind, List<Path> data) {
        Path target = RawFiles.folderOf(RawFiles.folderOf(data.getFirst()));
        Path crate = target.startsWith(root) && !target.equals(root) ? RawFiles.folderOf(target) : root;
        Path report = ReportPlace.of(target.resolve("llvm-cov.json"), "llvm-json");
        return new Conversion(
                kind, data, Shell.inFolder(root, crate, CargoCoverage.report(crate, "--json", report)), report);
    }

    static Conversion conversion(Path root, RawKind kind, List<Path> data, List<Path> files) {
        Path folder = RawFiles.commonFolder(data);
        Path report = ReportPlace.of(folder.resolve("llvm-cov.json"), "llvm-json");
        String launcher = System.getProperty("os.name", "").startsWith("Mac") ? "xcrun " : "";
        String profile = Shell.path(root, data.getFirst());
        String merge = "";
        if (kind == RawKind.LLVM_RAW || data.size() > 1) {
            profile = Shell.path(root, folder.resolve("merged.profile"));
            merge = launcher + "llvm-profdata merge -sparse -o " + profile + " " + Shell.paths(root, data) + " && ";
        }
        List<String> programs = files.stream()
                .filter(LlvmProfiles::isInstrumented)
                .map(file -> Shell.path(root, file))
                .toList();
        String command = merge + launcher + "llvm-cov export -instr-profile=" + profile + " "
                + (programs.isEmpty() ? "PROGRAM" : String.join(" -object ", programs)) + " > "
                + Shell.path(root, report);
        return new Conversion(
                kind,
                data,
                command,
                report,
                programs.isEmpty() ? "Replace PROGRAM by the program that wrote the profile; none was found." : "");
    }

    private static boolean isInstrumented(Path file) {
        if (!Files.isExecutable(file)
                || Files.isSymbolicLink(file)
                || FileWalk.name(file).matches(".*\\.(o|obj)")
                || FileWalk.name(RawFiles.folderOf(file)).startsWith("CompilerId")) {
            return false;
        }
        String head = RawFiles.head(file);
        return PROGRAM_MAGIC.stream().anyMatch(head::startsWith)
                && RawFiles.contains(file, head.startsWith("MZ") ? ".lcovmap" : "__llvm_covmap");
    }
}
