package dev.canopy.internal.app;

import dev.canopy.internal.io.Glob;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.project.FileWalk;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** The build tools that Canopy knows by their files, each with a command that runs the tests with coverage. */
public enum BuildTool {
    MAVEN("Maven", "pom.xml"),
    GRADLE("Gradle", "{build,settings}.gradle{,.kts}"),
    CARGO("Cargo", "Cargo.toml"),
    GO("Go", "go.mod"),
    DOTNET("dotnet", "*.{sln,slnx,csproj,fsproj,vbproj}"),
    PYTEST("pytest", "{pyproject.toml,setup.py,setup.cfg,pytest.ini,tox.ini,conftest.py}"),
    // Last, because projects in every language keep a package.json for their tooling.
    NPM("npm", "package.json");

    private static final String JACOCO = "org.jacoco:jacoco-maven-plugin:0.8.16:";

    private final String title;
    private final String marker;

    BuildTool(String title, String marker) {
        this.title = title;
        this.marker = marker;
    }

    /** The tools whose files lie directly in a folder, the likeliest first. */
    public static List<BuildTool> in(Path folder) {
        List<String> names = FileWalk.files(folder, inner -> false).stream()
                .map(FileWalk::name)
                .toList();
        return Arrays.stream(values())
                .filter(tool -> names.stream().anyMatch(Glob.exact(tool.marker)::matches))
                .toList();
    }

    public String title() {
        return title;
    }

    /** The shell command for the project in a folder. */
    public String command(Path folder) {
        return switch (this) {
            case MAVEN ->
                wrapperOr(folder, "mvnw", "mvn")
                        + (mentions(folder, "pom.xml", "prepare-agent")
                                ? " verify"
                                : " " + JACOCO + "prepare-agent verify " + JACOCO + "report");
            // An up-to-date task would leave the old report in place.
            case GRADLE -> wrapperOr(folder, "gradlew", "gradle") + " cleanTest test" + gradleReport(folder);
            case CARGO -> "cargo llvm-cov --lcov --output-path lcov.info";
            case GO -> "go test -coverprofile=coverage.out ./...";
            case DOTNET -> "dotnet test --collect:\"XPlat Code Coverage\"";
            case PYTEST -> "coverage run --branch -m pytest && coverage xml";
            case NPM ->
                mentions(folder, "package.json", "\"jest\"") || mentions(folder, "package.json", "\"vitest\"")
                        ? "npm test -- --coverage"
                        : "npm test";
        };
    }

    private static String gradleReport(Path folder) {
        Predicate<String> applied =
                plugin -> mentions(folder, "build.gradle", plugin) || mentions(folder, "build.gradle.kts", plugin);
        if (applied.test("kover")) {
            return " koverXmlReport";
        }
        return applied.test("jacoco") ? " jacocoTestReport" : "";
    }

    private static String wrapperOr(Path folder, String wrapper, String installed) {
        if (!Files.isRegularFile(folder.resolve(wrapper))) {
            return installed;
        }
        return File.separatorChar == '/' ? "./" + wrapper : wrapper;
    }

    private static boolean mentions(Path folder, String file, String text) {
        return Files.isRegularFile(folder.resolve(file))
                && Text.read(folder.resolve(file)).contains(text);
    }
}
