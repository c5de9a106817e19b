package dev.canopy.internal.project;

import static java.util.Objects.requireNonNull;

import dev.canopy.internal.io.Json;
import dev.canopy.internal.io.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** A folder that a build tool builds as one unit. */
public record BuildModule(Build build, Path buildFile) {
    private static final Pattern DOTNET_TESTS = Pattern.compile(
            "Microsoft\\.NET\\.Test\\.Sdk|MSTest\\.Sdk|<IsTestProject>\\s*true|Include=\"(xunit|xunit\\.v3|NUnit|TUnit)\"",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern ARTIFACT = Pattern.compile("<artifactId>\\s*([^<\\s]+)");

    private static final Pattern GROUP = Pattern.compile("<groupId>\\s*([^<\\s]+)");
    private static final Pattern POM_NAME = Pattern.compile("<name>\\s*([^<]*[^<\\s])");
    /** The parts of a POM whose names and groups are those of something else. */
    private static final Pattern ABOUT_OTHERS = Pattern.compile(
            "(?s)<!--.*?-->|<(parent|organization|licenses|developers|contributors|mailingLists|repositories|pluginRepositories"
                    + "|distributionManagement|dependencies|properties|profiles|build|reporting)>.*?</\\1>");

    private static final Pattern GRADLE_ROOT = Pattern.compile("rootProject\\.name\\s*=\\s*[\"']([^\"']+)");
    private static final Pattern TOML_NAME = Pattern.compile(
            "(?m)^\\[(?:package|project|tool\\.poetry)].*+\\R(?:(?!\\[|name\\b).*+\\R){0,200}+name\\s*=\\s*[\"']([^\"']+)");
    private static final Pattern GO_MODULE = Pattern.compile("(?m)^module\\s+\"?([^\\s\"]+)");
    private static final Pattern GEM = Pattern.compile("(.+)\\.gemspec");

    /** In the order in which they speak for a folder that has several. Every language keeps a package.json for its tooling. */
    public enum Build {
        MAVEN("java kt scala groovy", "pom.xml"),
        GRADLE("java kt scala groovy", "build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts"),
        CARGO("rs", "Cargo.toml"),
        GO("go", "go.mod", "go.work"),
        DOTNET("cs fs vb razor cshtml", ".csproj", ".fsproj", ".vbproj"),
        PYTHON("py pyx", "pyproject.toml", "setup.py"),
        RUBY("rb erb", "Gemfile", ".gemspec"),
        NPM("js jsx mjs cjs ts tsx mts cts vue svelte", "package.json");

        private final String extensions;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<String> files;

        /** Each is a whole name, or an extension with its dot. */
        Build(String extensions, String... files) {
            this.extensions = " " + extensions + " ";
            this.files = List.of(files);
        }

        boolean builds(String sourceName) {
            return extensions.contains(
                    " " + sourceName.substring(sourceName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) + " ");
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
            case MAVEN -> firstMatch(ARTIFACT, buildText().replaceFirst("(?s)<parent>.*?</parent>", ""));
            case GRADLE -> firstMatch(GRADLE_ROOT, buildText());
            case CARGO, PYTHON -> firstMatch(TOML_NAME, buildText());
            case GO -> firstMatch(GO_MODULE, buildText());
            case RUBY -> firstMatch(GEM, FileWalk.name(buildFile));
            case NPM -> packageName();
        };
    }

    /** A POM's {@code <name>}, after which JaCoCo names the module's report. */
    Optional<String> title() {
        if (build != Build.MAVEN) {
            return Optional.empty();
        }
        String pom = buildText();
        String own = ABOUT_OTHERS.matcher(pom).replaceAll("");
        String group = firstMatch(GROUP, own).or(() -> firstMatch(GROUP, pom)).orElse("");
        return firstMatch(POM_NAME, own)
                .map(title -> title.replace("${project.", "${")
                        .replace("${artifactId}", name().orElse(""))
                        .replace("${groupId}", group));
    }

    private static Optional<String> firstMatch(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(found -> found.group(1)).findFirst();
    }

    private Optional<String> packageName() {
        try {
            return Json.read(
                    new ByteArrayInputStream(buildText().getBytes(StandardCharsets.UTF_8)), BuildModule::nameIn);
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private static Optional<String> nameIn(JsonParser json) {
        json.nextToken();
        for (String field = json.nextName(); field != null; field = json.nextName()) {
            if (json.nextToken() == JsonToken.VALUE_STRING && field.equals("name")) {
                return Optional.of(json.getString());
            }
            json.skipChildren();
        }
        return Optional.empty();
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
