package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.git.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("command")
class NothingLostOrLeakedTest {
    private static final String SECRET = "not-for-the-site";
    private static final String REPORT = Cli.lcov("a.js", 1);

    private Cli cli;

    @BeforeEach
    void makeARepositoryWithSecrets(@TempDir Path folder) throws IOException {
        cli = new Cli(folder);
        TestRepository.create(folder).git("config", "http.extraheader", SECRET);
        cli.write(".gitignore", ".env*\n");
        cli.write(".env", SECRET);
        cli.write(".env.png", SECRET);
        cli.write("a.js", "a();\n");
        cli.write("lcov.info", REPORT);
        Files.createSymbolicLink(folder.resolve("notes.md"), folder.resolve(".env"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "intro: .git/config",
                "intro: notes.md",
                "stylesheet: .env",
                "logo: .env.png",
                "notes: {.: .env}",
                "templates: ."
            })
    void noSettingPublishesAPrivateFile(String setting) {
        cli.write("canopy.yml", setting);
        cli.write("overview.ftlh", "<#include '.env' parse=false>");

        cli.run("report").refused("is not published");
    }

    @Test
    void noReportPublishesAPrivateFile() throws IOException {
        cli.write(".github/check.js", "shown();\n");
        cli.write(
                "web/lcov.info",
                Stream.of("../.env", "../notes.md", "config", "../.github/check.js")
                        .map(path -> Cli.lcov(path, 1))
                        .collect(Collectors.joining()));

        cli.run("report", "--root", "web", "--source", ".", "--source", ".git", "--out", "site")
                .succeeded();

        assertThat(Folders.filesIn(cli.folder().resolve("site")).stream()
                        .map(name -> cli.read("site/" + name))
                        .collect(Collectors.joining()))
                .contains("shown()")
                .doesNotContain(SECRET);
    }

    @Test
    void aReportInThePlaceOfAnEarlierExportIsFoundAndKept() throws IOException {
        cli.run("report", "--out", "coverage", "--export", "lcov").succeeded();
        Files.delete(cli.folder().resolve("lcov.info"));
        cli.write("coverage/lcov.info", REPORT);

        cli.run("report", "--out", "coverage", "--export", "lcov", "--force")
                .refused("is one of the reports that were read");
        cli.run("report", "--out", "coverage").succeeded();

        assertThat(cli.read("coverage/lcov.info")).isEqualTo(REPORT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"badge --out lcov.info", "report --base HEAD --comment lcov.info"})
    void noOutputReplacesAReport(String command) {
        new TestRepository(cli.folder()).commit(1, "first");

        cli.run(command.split(" ", -1)).refused("is one of the reports that were read");

        assertThat(cli.read("lcov.info")).isEqualTo(REPORT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.js", ".coverage", "canopy.yml"})
    void noExportReplacesASourceRawDataOrTheConfiguration(String input) {
        cli.write(".coverage", "SQLite format 3");
        cli.write("canopy.yml", "title: Shop");
        String before = cli.read(input);

        cli.run("export", "lcov.info", "--out", input).refused("the output would replace it");

        assertThat(cli.read(input)).isEqualTo(before);
    }
}
