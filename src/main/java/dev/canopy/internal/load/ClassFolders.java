package dev.canopy.internal.load;

import static java.util.Objects.requireNonNull;

import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.FolderKind;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds the compiled main classes of the Maven and Gradle builds under a root. */
final class ClassFolders {
    private static final List<String> OUTPUTS = List.of(
            "target/classes",
            "build/classes/java/main",
            "build/classes/kotlin/main",
            "build/classes/scala/main",
            "build/classes/groovy/main");

    private ClassFolders() {}

    static List<Path> under(Path root) {
        Set<Path> modules = new TreeSet<>(Set.of(root));
        FileWalk.files(root, folder -> {
            boolean buildOutput = FolderKind.of(folder) == FolderKind.LIKELY_OUTPUT;
            if (buildOutput) {
                modules.add(requireNonNull(folder.getParent()));
            }
            return !buildOutput
                    && !FileWalk.name(folder).equals("src")
                    && !FileWalk.name(folder).equals("buildSrc");
        });
        return modules.stream().flatMap(module -> of(module).stream()).toList();
    }

    static List<Path> of(Path module) {
        return OUTPUTS.stream().map(module::resolve).filter(Files::isDirectory).toList();
    }

    /** Takes a source as JaCoCo names it, such as {@code shop/Cart.kt}. */
    static boolean holdClassOf(List<Path> folders, String source) {
        String type = source.replaceFirst("\\.\\w+$", "");
        return folders.stream()
                .anyMatch(folder -> new File(folder.toFile(), type + ".class").isFile()
                        || new File(folder.toFile(), type + "Kt.class").isFile());
    }
}
