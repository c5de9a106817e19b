package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said about binary coverage data, and what {@code --convert} does with it. */
@Tag("command")
class RawDataTest {
    private static final String DATABASE = "SQLite format 3\0";
    private static final String WRITE_JSON = """
        echo '{"meta": {"format": 3}, "files": {"m.py": {"executed_lines": [1, 2], "missing_lines": []}}}' > coverage.json\
        """;

    @TempDir
    Path root;

    private StandIns tools;
    private Cli cli;

    @BeforeEach
    void writeProject(@TempDir Path bin) {
        tools = new StandIns(bin);
        cli = tools.cliIn(root);
        age(cli.write("m.py", "x = 1\ny = 2\n"), 9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            api/.coverage | SQLite format 3 | (cd api && coverage json --fail-under=0 -o coverage.json)
            .coverage.host.1 | SQLite format 3 | coverage combine --keep --data-file=.coverage-combined .coverage.* &&
            my build/a.gcda | adcg*22B | --stdout 'my build/a.gcda' > 'my build/gcov.json'
            -a.gcda | adcg*22B | --stdout ./-a.gcda > gcov.json
            b/a.gcda | adcg*804 | gcovr --gcov-executable 'llvm-cov gcov' --json b/gcov.json b
            cov/covcounters.1.2.3 | x | go tool covdata textfmt -i=cov -o=covdata.out
            target/llvm-cov-target/a.profraw | x | cargo llvm-cov report --json --output-path target/llvm-cov.json
            out/a.profraw | x | -o out/merged.profile out/a.profraw &&
            Run.xcresult/Info.plist | x | --json Run.xcresult > Run.xccov.json
            TestResults/a.coverage | PCH\0x | dotnet-coverage merge -f xml -o TestResults/dotnet-coverage.xml TestResults/a.coverage
            a.dcvr | x | --Source=a.dcvr
            """)
    void theCommandNamesTheDataFromTheRoot(String file, String content, String command) {
        cli.write(file, content);

        cli.run("summary").refused(command);
    }

    @Test
    void clangsDataIsToldFromThatOfTheGccThatItImitates() {
        cli.write("a.gcda", "adcg*11B");
        cli.write("a.gcno", "oncg*11Bstam\1\0\0\0.\0\0\0");
        cli.run("summary").refused("llvm-cov gcov");

        cli.write("a.gcno", "oncg*11Bstam\1\0\0\0/w\0\0");
        cli.run("summary").refused("gcov --json-format");
    }

    @Test
    void dataThatTheUserNamesGetsItsOwnCommand() {
        cli.write("api/.coverage", DATABASE);

        cli.run("summary", "api/.coverage").refused("(cd api && coverage json");
    }

    @Test
    void nothingRunsUnaskedAndTheConfigurationCannotAsk() {
        cli.write(".coverage", DATABASE);
        tools.add("coverage", WRITE_JSON);

        cli.run("summary").refused("--convert");
        cli.write("canopy.yml", "convert: true");
        cli.run("summary").refused("unknown key \"convert\"");

        assertThat(tools.calls()).isEmpty();
    }

    @Test
    void convertRunsOnceAndDatesTheReportAsItsData() throws IOException {
        Path data = age(cli.write(".coverage", DATABASE), 2);
        tools.add("coverage", WRITE_JSON);

        assertThat(cli.run("summary", "--convert", "--strict", "--format", "json")
                        .json()
                        .at("/totals/lines/covered")
                        .asInt())
                .isEqualTo(2);
        cli.run("summary", "--convert").succeeded();

        assertThat(tools.calls()).hasSize(1);
        assertThat(Files.getLastModifiedTime(root.resolve("coverage.json"))).isEqualTo(Files.getLastModifiedTime(data));
    }

    @Test
    void aFolderWithTheShellsCharactersInItsNameReachesTheToolAsItIs() {
        cli.write("it's $HOME & co/a.gcda", "adcg*22B");
        tools.add("gcov", "test -f \"$4\" && printf 'SF:m.py\\nDA:1,1\\nend_of_record\\n'");

        cli.run("summary", "--convert").succeeded();

        assertThat(tools.calls().getFirst()).endsWith("--stdout it's $HOME & co/a.gcda");
    }

    @Test
    void aFailedConversionLeavesTheEarlierReport() {
        cli.write("a.gcda", "adcg*22B");
        String earlier = "{\"format_version\": \"1\", \"gcc_version\": \"14\", \"files\": []}";
        age(cli.write("gcov.json", earlier), 2);
        tools.add("gcov", "echo half; exit 1");

        cli.run("summary", "--convert").refused("could not be converted");

        assertThat(cli.read("gcov.json")).isEqualTo(earlier);
        assertThat(cli.run("summary", "--convert").err()).contains("> gcov.json");
    }

    @Test
    void aProfileIsConvertedOnlyWithTheProgramThatWroteIt() {
        cli.write("a.profraw", "x");
        cli.run("summary", "--convert").refused("Replace PROGRAM");

        assertThat(cli.write("app", "\177ELF __llvm_covmap").toFile().setExecutable(true))
                .isTrue();
        assertThat(cli.write("other", "\177ELF").toFile().setExecutable(true)).isTrue();
        cli.run("summary").refused("-instr-profile=merged.profile app > llvm-cov.json");
    }

    @Test
    void onlyDataThatIsNewerThanItsReportWarns() {
        age(cli.write("lcov.info", Cli.lcov("m.py", 1, 0)), 2);
        Path data = age(cli.write(".coverage", DATABASE), 3);
        cli.run("summary", "--strict").succeeded();

        age(data, 1);
        assertThat(cli.run("summary").succeeded().err())
                .contains("warning[raw-data]", "newer than lcov.info", "coverage json");
    }

    @Test
    void dataOfALanguageOrModuleThatNoReportCoversWarns() {
        cli.write("lcov.info", Cli.lcov("m.py", 1, 0));
        age(cli.write("build/a.gcda", "adcg*22B"), 1);
        cli.write("api/pyproject.toml", "");
        age(cli.write("api/.coverage", DATABASE), 1);

        assertThat(cli.run("summary").succeeded().err())
                .contains("build/a.gcda: GCC", "api/.coverage: coverage.py", "no report covers its code");
    }

    @Test
    void lookAlikesTestDataAndFilteredCodeDrawNoWarning() {
        cli.write("lcov.info", Cli.lcov("m.py", 1, 0) + Cli.lcov("a.c", 1));
        cli.write("a.c", "int a;\n");
        cli.write("Dockerfile.coverage", "FROM scratch\n");
        cli.write("testdata/covcounters.1.2.3", "x");
        age(cli.write("a.gcda", "adcg*22B"), 1);

        assertThat(cli.run("summary", "--exclude", "a.c").succeeded().err()).doesNotContain("raw-data");
    }

    private static Path age(Path file, int days) {
        assertThat(file.toFile()
                        .setLastModified(
                                Instant.now().minus(Duration.ofDays(days)).toEpochMilli()))
                .isTrue();
        return file;
    }
}
