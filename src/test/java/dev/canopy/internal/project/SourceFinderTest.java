package dev.canopy.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.model.PathHint;
import dev.canopy.internal.model.PathHint.PathKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFinderTest {
    private static final PathHint JVM = new PathHint(PathKind.JVM_PACKAGE, List.of(), "");
    private static final PathHint GO = new PathHint(PathKind.GO_IMPORT, List.of(), "");

    @TempDir
    Path disk;

    private Path root;
    private List<Path> sources = List.of();
    private List<PathMap> maps = List.of();
    private String prefix = "";

    @BeforeEach
    void makeRoot() throws IOException {
        root = Files.createDirectory(disk.resolve("project"));
    }

    private void files(String... paths) {
        Arrays.stream(paths).forEach(path -> new Cli(root).write(path, "code\n"));
    }

    /** Each path as it is shown, after a question mark if it has no source, or an exclamation mark if it has several. */
    private List<String> locate(String reportFolder, PathHint hint, String... paths) {
        return locate(
                reportFolder,
                Arrays.stream(paths)
                        .map(path -> new SourceFinder.Request(path, hint))
                        .toList());
    }

    private List<String> locate(String reportFolder, List<SourceFinder.Request> requests) {
        return new SourceFinder(new ProjectFiles(root, sources, UTF_8, List.of()), maps)
                .locate(requests, root.resolve(reportFolder), prefix).stream()
                        .map(found -> (found.source() != null
                                        ? ""
                                        : found.candidates().isEmpty() ? "?" : "!")
                                + found.path())
                        .toList();
    }

    private List<String> plain(String... paths) {
        return locate("", PathHint.PLAIN, paths);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "src/my app/a.c",
                "./src/my app/a.c",
                "/ci/build/../src/./my app/a.c",
                "D:\\a\\SRC\\My App\\A.c",
                "src\\my app\\a.c",
                "file:///ci/src/my%20app/a.c",
                "file:///d:/ci/src/my%20app/a.c",
                "/_/src/my app/a.c",
                "\\\\?\\C:\\x\\src\\my app\\a.c",
                "webpack://app/./src/my app/a.c",
                "https://raw.githubusercontent.com/o/r/0123456789012345678901234567890123456789/src/my%20app/a.c",
                "https://dev.azure.com/o/p/_apis/git/repositories/r/items?api-version=1.0&version=abc&path=/src/my%20app/a.c"
            })
    void everySpellingOfAPathFindsTheFile(String path) {
        files("src/my app/a.c", "src/other/a.c");

        assertThat(plain(path)).containsExactly("src/my app/a.c");
    }

    @Test
    void aPathInAnotherCaseOrFormOfAccentsFindsTheOnlyFileThatFits() {
        files("src/Main.c", "src/größe.c", "src/Two.c", "src/two.c");

        assertThat(plain("/ci/src/main.c", "/ci/src/gro\u0308ße.c")).containsExactly("src/Main.c", "src/größe.c");
        assertThat(plain("SRC/main.c")).containsExactly("src/Main.c");
        assertThat(plain("/ci/src/two.c", "/ci/src/Two.c")).containsExactly("src/two.c", "src/Two.c");
        assertThat(plain("/ci/src/TWO.c")).containsExactly("!/ci/src/TWO.c");
    }

    @Test
    void twoCasesInOneReportAreOneFileOnlyWhereCaseDoesNotMatter() {
        files("src/Main.c");

        assertThat(plain("/ci/src/main.c", "/ci/src/Main.c")).containsExactly("?/ci/src/main.c", "src/Main.c");
        assertThat(plain("/Users/ci/src/main.c", "/Users/ci/src/Main.c")).containsOnly("src/Main.c");
    }

    @ParameterizedTest
    @CsvSource({
        "/ci/Web/Program.cs, /ci/Worker/Program.cs",
        "/web/Program.cs, /worker/Program.cs",
        "/ci/web/src/index.js, /ci/api/src/index.js",
        "web/src/index.js, api/src/index.js",
        "C:/ci/v1/src/index.js, C:/ci/v2/src/index.js"
    })
    void namesakesInOneReportNeverBecomeOneFile(String first, String second) {
        files("Program.cs", "src/index.js");

        assertThat(plain(first, second)).containsExactly("?" + first, "?" + second);
    }

    @Test
    void theNamesakeThatFitsBestKeepsTheSource() {
        files("src/index.js");

        assertThat(plain("web/src/index.js", "src/index.js")).containsExactly("?web/src/index.js", "src/index.js");
    }

    @ParameterizedTest
    @CsvSource({
        "/agent/1/s/, /agent/7/s/",
        "/home/ci/shop/, D:/a/shop/",
        "/ci/shop/, ./",
        "/ci/.tox/py311/site-packages/, /ci/.tox/py312/site-packages/"
    })
    void twoCheckoutsInOneReportAreOneProject(String first, String second) {
        files("shop/cart.py");

        assertThat(plain(first + "shop/cart.py", second + "shop/cart.py")).containsOnly("shop/cart.py");
    }

    @Test
    void aNameAloneIsNotEnoughWhereItsNeighboursAreNotFound() {
        files("Program.cs");

        assertThat(plain("/ci/Web/Program.cs")).containsExactly("Program.cs");
        assertThat(plain("/ci/Web/Program.cs", "/ci/Web/Routes.cs")).allMatch(shown -> shown.startsWith("?/ci/"));
    }

    @Test
    void manyFilesOfOneNameEachFindTheirOwn() {
        List<String> own =
                IntStream.range(0, 50).mapToObj(i -> "src/c" + i + "/index.js").toList();
        files(own.toArray(String[]::new));

        assertThat(plain(own.stream().map(path -> "/ci/" + path).toArray(String[]::new)))
                .isEqualTo(own);
        assertThat(plain(own.stream()
                        .map(path -> "/ci/" + path.replace("/c", "/gone"))
                        .toArray(String[]::new)))
                .allMatch(shown -> shown.startsWith("?/ci/"));
    }

    @Test
    void aPackagesReportThatWasMovedDoesNotTakeTheRootsNamesake() {
        files(
                "src/index.js",
                "packages/a/src/index.js",
                "packages/a/src/util.js",
                "packages/b/src/index.js",
                "packages/b/src/util.js");

        assertThat(locate("artifacts/b", PathHint.PLAIN, "src/index.js", "src/util.js"))
                .containsExactly("packages/b/src/index.js", "packages/b/src/util.js");
        assertThat(locate("artifacts/1", PathHint.PLAIN, "src/index.js", "src/util.js"))
                .containsExactly("!unplaced/src/index.js", "!src/util.js");
        assertThat(locate("artifacts/1", PathHint.PLAIN, "src/index.js")).containsExactly("src/index.js");
    }

    @Test
    void aBuildsCopyOfADeletedFileDoesNotDrawTheOthersAfterIt() {
        files("pkg/a.py", "build/lib/pkg/a.py", "build/lib/pkg/gone.py");

        assertThat(plain("pkg/a.py", "pkg/gone.py").getFirst()).isEqualTo("pkg/a.py");
    }

    @Test
    void theModulesNameAndThenSrcMainDecideBetweenEqualClasses() {
        for (String folder : List.of("core/src/main", "core/src/test", "web/src/main")) {
            new Cli(root).write(folder + "/java/acme/Util.java", "package acme;\n");
        }

        assertThat(locate("artifacts", List.of(new SourceFinder.Request("acme/Util.java", JVM, "shop-core"))))
                .containsExactly("core/src/main/java/acme/Util.java");
        assertThat(locate("web/target", List.of(new SourceFinder.Request("acme/Util.java", JVM, "core"))))
                .containsExactly("web/src/main/java/acme/Util.java");
        assertThat(locate("artifacts", JVM, "acme/Util.java")).containsExactly("!acme/Util.java");
    }

    @Test
    void aCopyThatPipInstalledUnderUsrIsStillTheProjects() {
        files("src/shop/cart.py", "src/shop/utils.py");
        String installed = "/usr/local/lib/python3.12/site-packages/";

        assertThat(plain(installed + "shop/cart.py", installed + "requests/utils.py"))
                .satisfiesExactly(
                        own -> assertThat(own).isEqualTo("src/shop/cart.py"),
                        other -> assertThat(other).startsWith("?"));
    }

    @Test
    void eachPackagesReportMeansItsOwnFile() {
        files(
                "src/index.ts",
                "src/made.ts",
                "packages/a/src/index.ts",
                "packages/a/src/x.ts",
                "packages/b/src/index.ts");

        assertThat(locate("packages/b/coverage", PathHint.PLAIN, "src/index.ts"))
                .containsExactly("packages/b/src/index.ts");
        assertThat(locate("packages/b/coverage", PathHint.PLAIN, "/app/src/index.ts"))
                .containsExactly("packages/b/src/index.ts");
        assertThat(locate("packages/a/coverage", PathHint.PLAIN, "src/index.ts", "src/x.ts", "src/made.ts"))
                .containsExactly("packages/a/src/index.ts", "packages/a/src/x.ts", "?packages/a/src/made.ts");
    }

    @Test
    void aMovedReportIsPlacedByItsOtherFilesOrItsFolderElseItIsAmbiguous() {
        files("packages/api/src/index.ts", "packages/api/src/db.ts", "packages/web/src/index.ts");

        assertThat(locate("artifacts/1", PathHint.PLAIN, "src/index.ts", "src/db.ts"))
                .startsWith("packages/api/src/index.ts");
        assertThat(locate("artifacts/coverage-web", PathHint.PLAIN, "src/index.ts"))
                .containsExactly("packages/web/src/index.ts");
        assertThat(locate("artifacts/1", PathHint.PLAIN, "src/index.ts")).containsExactly("!src/index.ts");
        prefix = "packages/web";
        assertThat(locate("artifacts/1", PathHint.PLAIN, "src/index.ts", "src/db.ts"))
                .containsExactly("packages/web/src/index.ts", "?packages/web/src/db.ts");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "node_modules/x/index.js",
                "/ci/node_modules/x/src/util.h",
                "/usr/include/src/util.h",
                "/opt/other/lib/util.h",
                "lib/index.js"
            })
    void anotherProjectsFileIsNeverMatched(String path) {
        files("index.js", "src/util.h");

        assertThat(plain(path)).containsExactly("?" + path);
    }

    @Test
    void aMatchThatTheRestOfTheReportSpeaksAgainstIsRefused() {
        files("src/a.c", "src/b.c", "src/util.c");

        assertThat(plain("/ci/src/a.c", "/ci/src/b.c", "/ci/build/src/util.c"))
                .containsExactly("src/a.c", "src/b.c", "?build/src/util.c");
    }

    @Test
    void anAmbiguousPathNeverSharesTheNameOfARealFile() {
        files("src/index.ts", "a/src/index.ts", "a/src/db.ts", "b/src/index.ts", "b/src/db.ts");

        assertThat(locate("artifacts/1", PathHint.PLAIN, "src/index.ts", "src/db.ts"))
                .containsExactly("!unplaced/src/index.ts", "!src/db.ts");
    }

    @Test
    void anInstalledCopyOfTheProjectsPackageIsItsSource() {
        files("src/pantry/units.py");

        assertThat(plain(".tox/py/lib/site-packages/pantry/units.py")).containsExactly("src/pantry/units.py");
    }

    @Test
    void severalRootsAreEachTriedAndAFileUnderTwoIsAmbiguous() {
        files("app/cart.py", "lib/tax/rates.py", "examples/tax/rates.py", "app/util.py", "lib/util.py");
        PathHint roots = new PathHint(PathKind.FILE, List.of("/ci/app", "/ci/lib"), "");

        assertThat(locate("", roots, "cart.py", "tax/rates.py", "util.py"))
                .containsExactly("app/cart.py", "lib/tax/rates.py", "!util.py");
    }

    @Test
    void aJvmPackageIsFoundInTheReportsModuleOrItsGroups() {
        files(
                "core/src/main/java/acme/Config.java",
                "web/src/main/java/acme/Config.java",
                "web/target/classes/acme/Config.java");
        Function<String, SourceFinder.Request> inGroup = group ->
                new SourceFinder.Request("acme/Config.java", new PathHint(PathKind.JVM_PACKAGE, List.of(), group));

        assertThat(locate("web/target/site/jacoco", JVM, "acme/Config.java"))
                .containsExactly("web/src/main/java/acme/Config.java");
        assertThat(locate("web/target/site", List.of(inGroup.apply("shop-core"), inGroup.apply("shop-web"))))
                .containsExactly("core/src/main/java/acme/Config.java", "web/src/main/java/acme/Config.java");
        assertThat(locate("", List.of(inGroup.apply("one"), inGroup.apply("two"))))
                .containsExactly("!one/acme/Config.java", "!two/acme/Config.java");
    }

    @Test
    void aPackageLineDecidesWhereFoldersDoNotFollowIt() {
        new Cli(root).write("src/text/Parsing.kt", "// a\npackage com.acme.recipes\n");
        new Cli(root).write("src/other/Parsing.kt", "package com.acme.other\n");
        new Cli(root).write("src/main/java/org/acme/Config.java", "package org.acme;\n");

        assertThat(locate("", JVM, "com/acme/recipes/Parsing.kt", "acme/Config.java"))
                .containsExactly("src/text/Parsing.kt", "?acme/Config.java");
    }

    @Test
    void goImportPathsFollowTheirModule() {
        files("a/price.go", "tools/a/price.go");
        new Cli(root).write("go.mod", "module example.com/shop/v2\n");
        new Cli(root).write("tools/go.mod", "// tools\nmodule \"example.com/tools\"\n");

        assertThat(locate(
                        "",
                        GO,
                        "example.com/shop/v2/a/price.go",
                        "example.com/tools/a/price.go",
                        "example.com/shop/v2/gen.go",
                        "other.org/x/a/price.go"))
                .containsExactly("a/price.go", "tools/a/price.go", "?gen.go", "?other.org/x/a/price.go");
    }

    @Test
    void aPathMapIsTheLastWord() {
        files("one/src/a.c", "two/src/a.c");
        maps = List.of(new PathMap("/app", "two", root), new PathMap("c:\\Build", "one", root));

        assertThat(plain("/app/src/a.c", "/app/gone.c", "C:\\build\\SRC\\a.c", "/application/x.c"))
                .containsExactly("two/src/a.c", "?two/gone.c", "one/src/a.c", "?/application/x.c");
    }

    @Test
    void nothingOutsideTheProjectCanBePulledIn() throws IOException {
        Path secret = new Cli(disk).write("outside/secret.c", "key");
        files(".git/config");
        Files.createSymbolicLink(root.resolve("link.c"), secret);
        Files.createSymbolicLink(root.resolve("linked"), secret.getParent());

        assertThat(plain(
                        "../outside/secret.c",
                        secret.toString(),
                        "link.c",
                        "linked/secret.c",
                        ".git/config",
                        "/_/../outside/secret.c"))
                .allMatch(shown -> shown.startsWith("?"));
    }

    @Test
    void sourceFoldersOutsideTheRootKeepTheirFilesApart() {
        Stream.of("one/a.c", "one/b.c", "two/a.c").forEach(path -> new Cli(disk).write(path, "code"));
        sources = List.of(disk.resolve("one"), disk.resolve("two"));

        assertThat(plain(disk + "/one/a.c", disk + "/two/a.c", "b.c")).containsExactly("one/a.c", "two/a.c", "b.c");
    }
}
