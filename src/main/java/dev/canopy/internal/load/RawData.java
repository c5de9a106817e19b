package dev.canopy.internal.load;

import dev.canopy.api.Warning;
import dev.canopy.internal.format.Formats;
import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.load.raw.Conversion;
import dev.canopy.internal.load.raw.Conversions;
import dev.canopy.internal.load.raw.RawKind;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.project.Classifier;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.Modules;
import dev.canopy.internal.project.ProjectFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** What to say about the binary coverage data among the files that a search walked. Nothing here runs a command. */
public final class RawData {
    /** A tool may touch its data once more after it wrote the report, and an archive is unpacked in any order. */
    private static final Duration SAME_RUN = Duration.ofSeconds(5);

    private final Path root;
    private final List<Conversion> conversions;

    /** Data that was written before a moment is passed over. */
    RawData(Path root, List<Path> files, Instant notBefore) {
        this.root = root;
        this.conversions = Conversions.among(root, files, () -> files, notBefore);
    }

    /** The data that a search of the root comes across. */
    public static RawData under(Path root, Instant notBefore) {
        Classifier classifier = new ProjectFiles(root, List.of(), StandardCharsets.UTF_8, List.of()).classifier();
        return new RawData(root, ReportSearch.own(ReportSearch.filesUnder(root), classifier), notBefore);
    }

    /** The data in files that the user named. The programs that an LLVM profile needs are looked for under the root. */
    static Optional<String> adviceForNamed(Path root, List<Path> files) {
        return advice(root, Conversions.among(root, files, () -> ReportSearch.filesUnder(root), Instant.MIN))
                .map(advice -> advice + "Run that in the project's root, and name the report that it writes.");
    }

    public List<Conversion> conversions() {
        return conversions;
    }

    /** For a search that found no report: the data that there is, and how to convert it. */
    Optional<String> advice() {
        return advice(root, conversions).map(advice -> advice + offer(conversions));
    }

    private static Optional<String> advice(Path root, List<Conversion> conversions) {
        return conversions.stream()
                .map(conversion -> conversion.name(root) + ": it is "
                        + conversion.kind().title() + ".\n" + conversion.advice() + "\n")
                .reduce(String::concat);
    }

    /** One for the data whose language no report covers in its module, or only reports that are older. */
    List<Warning> warnings(List<LoadedFile> files, Collection<String> filteredOut) {
        List<Warning> warnings = new ArrayList<>();
        for (Conversion conversion : conversions) {
            Predicate<String> described = describedBy(conversion);
            Optional<LoadedFile> newest = files.stream()
                    .filter(file -> described.test(file.path()))
                    .max(Comparator.comparing(LoadedFile::measured));
            if (newest.isEmpty() && !conversion.isDone() && filteredOut.stream().noneMatch(described)) {
                warnings.add(warning(conversion, "no report covers its code, so the figures lack it"));
            } else if (newest.isPresent()
                    && conversion.written().minus(SAME_RUN).isAfter(newest.get().measured())) {
                warnings.add(warning(
                        conversion,
                        "it is newer than " + newest.get().report()
                                + ", so the figures may be those of an earlier run"));
            }
        }
        return warnings;
    }

    /** Python and Go keep their data in the module that it is about. The others may build anywhere. */
    private Predicate<String> describedBy(Conversion conversion) {
        RawKind kind = conversion.kind();
        Path module = kind == RawKind.PYTHON || kind == RawKind.GO
                ? new Modules(root).ownerOf(conversion.data().getFirst())
                : root;
        String prefix = module.equals(root) ? "" : FileWalk.relative(root, module) + "/";
        return path -> path.startsWith(prefix) && kind.describes(path);
    }

    private Warning warning(Conversion conversion, String problem) {
        return WarningCode.RAW_DATA.warning(
                conversion.name(root) + ": " + conversion.kind().title() + " is not read, and " + problem + ".\n"
                        + conversion.advice() + "\n" + offer(List.of(conversion)));
    }

    private static String offer(List<Conversion> offered) {
        return offered.stream().allMatch(conversion -> conversion.obstacle().isEmpty())
                ? "Run that in the project's root, or pass --convert to have it run."
                : "Run that in the project's root.";
    }

    /** Whether a file is what a test run itself wrote, be it binary or a format that Canopy reads. */
    public static boolean isRaw(Path file) {
        return RawKind.of(file).isPresent()
                || FileWalk.name(file).equals(".resultset.json")
                || Formats.recognise(ReportInput.of(file, FileWalk.name(file)))
                        .filter(format -> Set.of("jacoco-exec", "v8").contains(format.name()))
                        .isPresent();
    }
}
