package dev.canopy.internal.project;

import dev.canopy.internal.io.Text;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Remembers which modules are tests by their own declaration: .NET's test projects, and Rust's {@code #[cfg(test)] mod name;}. */
final class TestModules {
    private static final Pattern RUST_DECLARATION = Pattern.compile(
            "#\\[cfg\\(test\\)\\]\\s*(?:#\\[[^\\]]*\\]\\s*)*(?:pub(?:\\(\\w+\\))?\\s+)?mod\\s+(\\w+)\\s*;");

    private final Map<BuildModule, Boolean> dotNet = new ConcurrentHashMap<>();
    private final Map<Path, Set<String>> rustByFolder = new ConcurrentHashMap<>();

    boolean isTestProject(BuildModule project) {
        return dotNet.computeIfAbsent(project, BuildModule::isDotNetTestProject);
    }

    /** Whether the file is such a module, or lies in one. */
    boolean isRustTestModule(Path file) {
        Path module = file;
        for (Path folder = file.getParent();
                folder != null && !FileWalk.name(module).equals("src");
                folder = folder.getParent()) {
            if (rustByFolder
                    .computeIfAbsent(folder, TestModules::declaredIn)
                    .contains(FileWalk.name(module).replace(".rs", ""))) {
                return true;
            }
            module = folder;
        }
        return false;
    }

    private static Set<String> declaredIn(Path folder) {
        return Stream.of(
                        folder.resolve("lib.rs"),
                        folder.resolve("main.rs"),
                        folder.resolve("mod.rs"),
                        folder.resolveSibling(FileWalk.name(folder) + ".rs"))
                .flatMap(parent ->
                        RUST_DECLARATION.matcher(Text.readIfPossible(parent)).results())
                .map(declaration -> declaration.group(1))
                .collect(Collectors.toSet());
    }
}
