package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

@Tag("command")
class ExclusionsTest {
    @TempDir
    Path folder;

    private JsonNode summary(String... flags) {
        return new Cli(folder)
                .run(Stream.concat(Stream.of("summary", "--format=json", "--detail"), Stream.of(flags))
                        .toArray(String[]::new))
                .succeeded()
                .json();
    }

    /** The lines that still count, when the report has them all as missed. */
    private String counted(String name, String source, String... flags) {
        Cli cli = new Cli(folder);
        cli.write(name, source);
        cli.write("lcov.info", Cli.lcov(name, new long[(int) source.lines().count()]) + Cli.lcov("zz.c", 1));
        JsonNode first = summary(flags).at("/files/0");
        return first.path("path").asString().equals(name)
                ? first.path("uncoveredLines").toString()
                : "none";
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
        a.js => a() // canopy:ignore why¶b() => [2]
        a.js => a('// canopy:ignore')¶b(`/* canopy:ignore-file */`) => [1,2]
        a.js => // canopy:ignore-next¶// more¶a()¶b() => [1,2,4]
        a.py => a()¶# canopy:ignore-start debug¶b()¶# canopy:ignore-end¶c() => [1,5]
        a.js => // canopy:ignore-function¶function a() {¶}¶b() => [1,4]
        a.py => def a():¶  b()¶  c()  # canopy:ignore-function¶d() => [4]
        a.go => /* canopy:ignore-file: old */¶package a => none
        a.js => // Write canopy:ignore-file or `canopy:ignore` to skip.¶a() => [1,2]
        a.sql => a -- canopy:ignore¶b => [2]
        a.c => a(); // LCOV_EXCL_LINE¶b(); => [1,2]
        """)
    void ownComments(String name, String source, String expected) {
        assertThat(counted(name, source.replace('¶', '\n'))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
        a.c => a(); // LCOV_EXCL_LINE¶b();¶// LCOV_EXCL_START¶c();¶// LCOV_EXCL_STOP => [2]
        a.js => /* istanbul ignore next */¶if (a) {¶  b()¶} else {¶}¶c() => [1,6]
        a.js => /* istanbul ignore if */¶if (a) {¶  b()¶}¶c() => [1,2,4,5]
        a.js => /* c8 ignore next 2 */¶a()¶b()¶c() => [1,4]
        a.py => if (a and¶    b):  # pragma: no cover¶  c()¶d() => [4]
        a.py => @old  # pragma: no cover¶def a():¶  c()¶d() => [4]
        a.rb => # :nocov:¶a¶# :nocov:¶b => [4]
        """)
    void otherToolsMarkersOnRequest(String name, String source, String expected) {
        assertThat(counted(name, source.replace('¶', '\n'), "--ignore-markers")).isEqualTo(expected);
    }

    @Test
    void linePatterns() {
        assertThat(counted(
                        "a.ex",
                        "defmodule A do\n  def a, do: 1\nend\n",
                        "--ignore-lines",
                        "^\\s*(defmodule\\b|end\\s*$)"))
                .isEqualTo("[2]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"canopy:ignore-start", "canopy:ignore-end", "canopy:ignore-all", "canopy:ignore-function"})
    void aCommentThatCannotBeFollowedWarnsAndExcludesNothing(String marker) {
        assertThat(counted("a.js", "a()\n// " + marker + "\nb()")).isEqualTo("[1,2,3]");
        assertThat(summary().path("warnings").toString()).contains("ignore-comment", "a.js:2: " + marker);
    }

    @Test
    void aFunctionStaysWhileAnyOfItsLinesDoes() {
        Cli cli = new Cli(folder);
        cli.write("a.c", """
            void a() {
              b(); // canopy:ignore
              if (c) d(); // LCOV_EXCL_BR_LINE
            }
            void e() { f(); } // canopy:ignore
            """);
        cli.write(
                "lcov.info",
                "SF:a.c\nFN:2,a\nFN:5,e\nFNDA:1,a\nFNDA:0,e\nBRDA:3,0,0,0\nDA:2,1\nDA:3,1\nDA:5,0\nend_of_record\n");

        JsonNode file = summary("--ignore-markers").at("/files/0");

        assertThat(file.at("/functions/total").asInt()).isEqualTo(1);
        assertThat(file.has("branches")).isFalse();
        assertThat(file.path("functionList").findValuesAsString("name")).containsExactly("a");
    }

    @Test
    void generatedCodeLeavesTheTotalsOnRequest() {
        assertThat(counted("a.pb.go", "package a")).isEqualTo("[1]");
        assertThat(counted("a.pb.go", "package a", "--exclude-generated")).isEqualTo("none");
    }

    @Test
    void aCommentNamesTheComponent() {
        counted("a.js", "// canopy:component billing\na()");

        assertThat(summary("--by=component").toString()).contains("billing");
    }

    @Test
    void allAddsTheProjectsOwnUnreportedSources() {
        Cli cli = new Cli(folder);
        cli.write("lcov.info", Cli.lcov("seen.py", 1));
        cli.write(".gitignore", "# notes\nout/\n*.gen.py\n!keep.gen.py\n");
        cli.write("lib/.gitignore", "/local.py\n");
        for (String path : List.of(
                "seen.py",
                "out/a.py",
                "a.gen.py",
                "keep.gen.py",
                "lib/local.py",
                "lib/sub/local.py",
                "tests/a.py",
                "test_a.py",
                "a.spec.ts",
                "vite.config.ts",
                "vendor/a.php",
                "dist/a.js",
                "run.sh",
                "skip/a.py",
                "latest.py")) {
            cli.write(path, "run()\n");
        }
        cli.write("Port.java", "interface Port { void send(); }");
        cli.write("Cart.java", """
            import a.B;
            class Cart {
              int total() {
                // none
                int a = b(
                  1);
                return a;
              }
            }
            """);

        JsonNode files = summary("--all", "--exclude=skip/**").path("files");

        assertThat(files.findValuesAsString("path"))
                .containsExactly("Cart.java", "keep.gen.py", "latest.py", "lib/sub/local.py", "seen.py");
        assertThat(files.at("/0/uncoveredLines")).hasToString("[5,7]");
        assertThat(files.at("/0/estimated").asBoolean()).isTrue();
    }
}
