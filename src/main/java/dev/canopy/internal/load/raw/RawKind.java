package dev.canopy.internal.load.raw;

import dev.canopy.internal.project.FileWalk;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The kinds of raw data, each with the extensions of the sources that it can describe. */
public enum RawKind {
    PYTHON("coverage.py's database", "py pyx"),
    GCC("GCC's binary coverage data", "c cc cpp cxx c++ h hh hpp hxx m mm f f90 f95 f03 adb d rs"),
    LLVM_RAW("a raw LLVM profile", "c cc cpp cxx c++ h hh hpp hxx m mm rs swift"),
    LLVM_INDEXED("an indexed LLVM profile", "c cc cpp cxx c++ h hh hpp hxx m mm rs swift"),
    GO("Go's binary coverage data", "go"),
    VISUAL_STUDIO("Visual Studio's binary coverage data", "cs fs vb cpp"),
    DOTCOVER("a dotCover snapshot", "cs fs vb"),
    XCODE("an Xcode result bundle", "swift m mm");

    static final String XCODE_BUNDLE = ".xcresult";

    private final String title;
    private final String extensions;

    RawKind(String title, String extensions) {
        this.title = title;
        this.extensions = " " + extensions + " ";
    }

    public String title() {
        return title;
    }

    public boolean describes(String sourcePath) {
        return extensions.contains(
                " " + sourcePath.substring(sourcePath.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) + " ");
    }

    /** Only a file whose name suggests raw data is opened. The content decides between such as Dockerfile.coverage and run.coverage. */
    public static Optional<RawKind> of(Path file) {
        String name = FileWalk.name(file);
        if (name.equals(".coverage") || name.startsWith(".coverage.")) {
            return Optional.of(PYTHON).filter(kind -> RawFiles.head(file).startsWith("SQLite format 3"));
        }
        if (name.startsWith("covcounters.")) {
            return Optional.of(GO);
        }
        if (name.equals("Info.plist")) {
            return Optional.of(XCODE)
                    .filter(kind -> FileWalk.name(RawFiles.folderOf(file)).endsWith(XCODE_BUNDLE));
        }
        return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
            case ".gcda" -> Optional.of(GCC);
            case ".profraw" -> Optional.of(LLVM_RAW);
            case ".profdata" -> Optional.of(LLVM_INDEXED);
            case ".dcvr" -> Optional.of(DOTCOVER);
            case ".coverage" -> Optional.of(VISUAL_STUDIO).filter(kind -> isVisualStudios(RawFiles.head(file)));
            default -> Optional.empty();
        };
    }

    private static boolean isVisualStudios(String head) {
        return head.indexOf('\0') >= 0 && !head.startsWith("SQLite");
    }
}
