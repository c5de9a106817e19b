package dev.canopy.internal.project;

import static java.util.Objects.requireNonNull;

import dev.canopy.internal.io.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A folder that a build tool builds as one unit. */
public record BuildModule(Build build, Path buildFile) {
    private static final Pattern DOTNET_TESTS = Pattern.compile(
            "Microsoft\\.NET\\.Test\\.Sdk|MSTest\\.Sdk|<IsTestProject>\\s*true|Include=\"(xunit|xunit\\.v3|NUnit|TUnit)\"",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern ARTIFACT = Pattern.compile("<artifactId>\\s*([^<\\s]+)");

    /** In the order in which they speak for a folder that has several. Every language keeps a package.json for its tooling. */
    public enum Build {
        MAVEN("pom.xml"),
        GRADLE("build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts"),
        CARGO("Cargo.toml"),
        GO("go.mod", "go.work"),
        DOTNET(".csproj", ".fsproj", ".vbproj"),
        PYTHON("pyproject.toml", "setup.py"),
        RUBY("Gemfile", ".gemspec"),
        NPM("package.json");

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<String> files;

        /** Each is a whole name, or an extension with its dot. */
        Build(String... files) {
            this.files = List.of(files);
        }

        boolean isMarkedBy(String fileName) {
            for (String file : files) {
                if (file.startsWith(".") ? fileName.endsWith(file) : fileName.equals(file)) {
                    return true;
                }
            }
            return false;
        }
    }

    public Path folder() {
        return requireNonNull(buildFile.getParent());
    }

    /** The name that the build gives it, where that may differ from its folder's. */
    Optional<String> name() {
        return switch (build) {
            case DOTNET -> Optional.of(FileWalk.name(buildFile).replaceFirst("\\.\\w+$", ""));
            case MAVEN ->
                ARTIFACT.matcher(buildText().replaceFirst("(?s)<parent>.*?</parent>", ""))
                        .results()
                        .map(found -> found.group(1))
                        .findFirst();
            default -> Optional.empty();
        };
    }

    private String buildText() {
        return Text.readIfPossible(buildFile);
    }

    /** Whether it is a package for others to use, as a library of test helpers is. */
    boolean isPublished() {
        return switch (build) {
            case CARGO -> buildText().contains("[package]") && !buildText().matches("(?s).*\\bpublish\\s*=\\s*false.*");
            case NPM -> buildText().contains("\"version\"") && !buildText().matches("(?s).*\"private\"\\s*:\\s*true.*");
            default -> false;
        };
    }

    boolean isDotNetTestProject() {
        return build == Build.DOTNET && DOTNET_TESTS.matcher(buildText()).find();
    }
}
