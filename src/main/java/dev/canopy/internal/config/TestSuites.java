package dev.canopy.internal.config;

import dev.canopy.internal.app.BuildTool;
import dev.canopy.internal.io.Shell;
import dev.canopy.internal.load.TestSuite;
import dev.canopy.internal.project.ProjectFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Tells the loader, which knows no build tool, what tests a folder has. */
final class TestSuites {
    private TestSuites() {}

    static List<TestSuite> in(Path folder, Path root) {
        return BuildTool.in(folder).stream()
                .filter(tool -> tool.mayHaveTests(folder))
                .map(tool -> new TestSuite(
                        folder,
                        tool.title(),
                        Set.of(extensionsOf(tool).split(" ", -1)),
                        // A package's test script reaches only the members that it names.
                        tool != BuildTool.NPM,
                        () -> Shell.inFolder(ProjectFiles.real(root), folder, tool.command(folder))))
                .toList();
    }

    private static String extensionsOf(BuildTool tool) {
        return switch (tool) {
            case MAVEN, GRADLE -> "java kt scala groovy";
            case CARGO -> "rs";
            case GO -> "go";
            case DOTNET -> "cs fs vb";
            case PYTEST -> "py";
            case RUBY -> "rb";
            case NPM -> "js jsx mjs cjs ts tsx mts cts vue svelte";
            case CMAKE -> "c cc cpp cxx h hh hpp";
        };
    }
}
