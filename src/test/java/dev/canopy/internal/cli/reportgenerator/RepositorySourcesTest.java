package dev.canopy.internal.cli.reportgenerator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.cli.Folders;
import dev.canopy.internal.git.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** ReportGenerator's command line, started in a folder below the repository's top. */
class RepositorySourcesTest {
    private Cli top;
    private Cli tests;
    private TestRepository repository;

    @BeforeEach
    void commitAProject(@TempDir Path folder) {
        top = new Cli(folder);
        top.write("src/shop/cart.js", "cartSource();\n");
        top.write("src/shop/till.js", "tillSource();\n");
        top.write("tests/unit/helper.js", "helperSource();\n");
        repository = TestRepository.create(folder);
        repository.commit(1, "Start");
        tests = new Cli(folder.resolve("tests/unit"));
    }

    private String site(String... paths) throws IOException {
        tests.write("lcov.info", Stream.of(paths).map(path -> Cli.lcov(path, 1)).collect(Collectors.joining()));
        tests.run("-reports:lcov.info", "-targetdir:out", "-reporttypes:Html;lcov")
                .succeeded();
        return Folders.filesIn(tests.folder().resolve("out")).stream()
                .filter(name -> name.startsWith("files/"))
                .map(name -> tests.read("out/" + name))
                .collect(Collectors.joining());
    }

    private String absolute(String path) {
        return top.folder().resolve(path).toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"TOP/", "/agent/work/", "D:\\a\\shop\\", "../../", ""})
    void trackedFilesAreShownUnderTheirPathsFromTheTop(String start) throws IOException {
        String folder = start.replace("TOP", top.folder().toString());

        assertThat(site(folder + "src/shop/cart.js", folder + "src/shop/till.js"))
                .contains("cartSource", "tillSource");
        assertThat(tests.folder().resolve("out/files/src/shop/cart.js.html")).exists();
    }

    @Test
    void whatGitDoesNotTrackIsShownOnlyInsideTheWorkingDirectory() throws IOException {
        top.write("src/shop/draft.js", "secretDraft();\n");
        top.write("src/shop/key.js", "secretKey();\n");
        Files.createSymbolicLink(top.folder().resolve("src/shop/link.js"), Path.of("key.js"));
        repository.git("add", "src/shop/link.js");
        repository.git("config", "shop.token", "secretToken");
        tests.write("new.js", "newSource();\n");

        assertThat(site(absolute("src/shop/draft.js"), absolute("src/shop/link.js"), "../../.git/config", "new.js"))
                .contains("newSource")
                .doesNotContain("secret");
    }

    @Test
    void aFileLinksToItsOwnPlaceOnTheHost() throws IOException {
        repository.git("remote", "add", "origin", "https://github.com/acme/shop");
        String blob = "https://github.com/acme/shop/blob/{commit}";

        assertThat(site(absolute("src/shop/cart.js"), absolute("tests/unit/helper.js")))
                .contains(blob + "/src/shop/cart.js", blob + "/tests/unit/helper.js");
    }

    @Test
    void filesAtOnePathBelowTheTopAndBelowTheWorkingDirectoryStayApart() throws IOException {
        tests.write("src/shop/cart.js", "doubleSource();\n");

        assertThat(site(absolute("src/shop/cart.js"), absolute("tests/unit/src/shop/cart.js")))
                .contains("cartSource", "doubleSource");
    }

    @Test
    void aPathThatStartsFromTheWorkingDirectoryIsNotLookedForInItsNeighbours() throws IOException {
        assertThat(site("helper.js", "shop/cart.js")).contains("helperSource").doesNotContain("cartSource");
    }

    @Test
    void ofFilesThatFitEquallyTheOneInTheWorkingDirectoryIsTaken(@TempDir Path elsewhere) throws IOException {
        tests.write("shop/cart.js", "ownSource();\n");
        Path report = new Cli(elsewhere).write("lcov.info", Cli.lcov("/app/shop/cart.js", 1));

        tests.run("-reports:" + report, "-targetdir:out").succeeded();

        assertThat(tests.read("out/files/shop/cart.js.html")).contains("ownSource");
    }

    @Test
    void allAddsNoFileFromOutsideTheWorkingDirectory() throws IOException {
        tests.write("canopy.yml", "all: true\n");

        assertThat(site(absolute("src/shop/cart.js"))).contains("cartSource").doesNotContain("tillSource");
    }

    @Test
    void canopysOwnCommandsStayInsideTheirRoot() throws IOException {
        tests.write("lcov.info", Cli.lcov(absolute("src/shop/cart.js"), 1));

        assertThat(tests.run("summary", "lcov.info").err()).contains("warning[source-missing]");
    }

    @Test
    void theCoberturaExportNamesTheFolderThatItsPathsStartFrom() throws IOException {
        tests.write("lcov.info", Cli.lcov(absolute("src/shop/cart.js"), 1));

        tests.run("-reports:lcov.info", "-targetdir:out", "-reporttypes:Cobertura")
                .succeeded();

        assertThat(tests.read("out/Cobertura.xml"))
                .contains("<source>" + top.folder().toRealPath() + "</source>", "filename=\"src/shop/cart.js\"");
    }

    @Test
    void aGateOnTheChangeIsRefusedWhereItWouldNotSeeIt() {
        top.write("src/shop/cart.js", "cartSource();\nuntested();\n");
        tests.write("lcov.info", Cli.lcov(absolute("src/shop/cart.js"), 1, 0));
        String command = "-reports:lcov.info -targetdir:out -reporttypes:lcov -- --base HEAD --min patch=80";

        Cli.Result blind = tests.run(command.split(" "));

        assertThat(blind.status()).isEqualTo(1);
        assertThat(blind.err()).contains("src/shop/cart.js", "--root");
        assertThat(tests.run((command + " --root ../..").split(" ")).out()).contains("1 of 1 gate failed");
    }
}
