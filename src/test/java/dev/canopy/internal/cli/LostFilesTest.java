package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.git.TestRepository;
import java.nio.file.Path;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A comparison in which one side lacks files that are still there, as when a shard's report is lost. */
@Tag("command")
class LostFilesTest {
    private static final String FALL = "72.7%, was 80.0% (-7.3)";

    private final Cli cli;
    private final TestRepository repository;
    private int day;

    LostFilesTest(@TempDir Path folder) {
        cli = new Cli(folder.resolve("project"));
        cli.write(".gitignore", "*.info\n*.json\ncoverage-site\n");
        repository = TestRepository.create(cli.folder());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 50})
    void aLostFileOfAnySizeHidesNoFall(int lines) {
        report(file("a.js", 80, 100) + file("b.js", 0, lines));
        addUntestedCodeAndLoseB();

        Cli.Result result = check();

        assertThat(result.out()).contains(FALL);
        assertThat(result.err()).contains("warning[baseline-unlike]", "1 file, such as b.js");
        assertThat(result.status()).isOne();
    }

    @ParameterizedTest
    @ValueSource(strings = {"HEAD~1", "before.json"})
    void aFileThatDropsOutWithItsOnlyTestIsAFall(String baseline) {
        String rest = file("a.js", 50, 100);
        report(rest + file("b.js", 100, 100));
        cli.run("export", "lcov.info", "--out", "before.json").succeeded();
        cli.write("lcov.info", rest);
        commit();

        Cli.Result result = check("--baseline", baseline);

        assertThat(result.out()).contains("50.0%, was 75.0%");
        assertThat(result.status()).isOne();
    }

    @Test
    void soItIsAgainstAnExport() {
        report(file("a.js", 80, 100) + file("b.js", 0, 50));
        cli.run("export", "lcov.info", "--out", "before.json").succeeded();
        addUntestedCodeAndLoseB();

        Cli.Result result = check("--baseline", "before.json");

        assertThat(result.out()).contains(FALL);
        assertThat(result.err()).contains("warning[baseline-unlike]", "such as b.js");
    }

    @Test
    void aNewFilterExcusesOnlyTheFilesThatItLeavesOut() {
        report(file("a.js", 80, 100) + file("b.js", 0, 5));
        addUntestedCodeAndLoseB();

        assertThat(check("--exclude", "b.js").err()).doesNotContain("warning");
        assertThat(check("--exclude", "c.js").err()).contains("warning[baseline-unlike]", "such as b.js");
    }

    @Test
    void aGateOnALabelIsStillApplied() {
        report(file("a.js", 90, 100) + file("b.js", 0, 1), "--label", "unit=lcov.info");
        addUntestedCodeAndLoseB();

        assertThat(cli.run("check", "--label", "unit=lcov.info", "--max-drop", "total,label=unit:lines=0.5")
                        .status())
                .isOne();
    }

    @Test
    void theCommentAndThePageCallItNoLongerMeasuredWithOrWithoutAGate() {
        report(file("a.js", 80, 100) + file("b.js", 0, 5));
        addUntestedCodeAndLoseB();

        String comment = cli.run("diff", "--base", "HEAD~1", "--format", "markdown")
                .succeeded()
                .out();
        cli.run("report", "--base", "HEAD~1").succeeded();

        assertThat(comment.substring(0, comment.indexOf("<details>")))
                .contains("-7.3 points", "has what no report covers now", "no longer measured", "| b.js |");
        assertThat(comment).doesNotContain("Deleted code", "gone");
        assertThat(cli.read("coverage-site/changes.html"))
                .contains("No longer measured", "b.js", "has what no report covers now")
                .doesNotContain("Deleted code");
        assertThat(cli.run("diff", "--base", "HEAD~1", "--format", "json")
                        .json()
                        .at("/baseline/unmeasuredFiles"))
                .hasToString("[\"b.js\"]");
    }

    @Test
    void theSummaryOfAPushHasTheDoubtOnce() {
        report(file("a.js", 80, 100) + file("b.js", 0, 5));
        addUntestedCodeAndLoseB();

        cli.with("GITHUB_STEP_SUMMARY", "../summary").run("check", "--github", "--max-drop", "lines=50");

        assertThat(cli.read("../summary")).containsOnlyOnce("has what no report covers now");
    }

    @Test
    void theCommentSaysThatTheBaselineIsOlderThanTheBase() {
        report(file("a.js", 80, 100));
        commit();
        commit();

        assertThat(cli.run("diff", "--base", "HEAD~1", "--format", "markdown").out())
                .contains("has no snapshot of the base");
    }

    @Test
    void aBaselineThatLostAFileHidesNoFallEither() {
        String tested = file("b.js", 50, 50);
        cli.write("c.js", "");
        report(file("a.js", 80, 100));
        cli.write("lcov.info", file("a.js", 80, 100) + tested + file("c.js", 0, 10));
        commit();

        Cli.Result result = check();

        assertThat(result.out()).contains(FALL);
        assertThat(result.err()).contains("lacks what this run has");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b.js   | ''
            b.js   | // Moved to a.js.
            b.js   | /* istanbul ignore file */\\nrun();
            b.js   | export { run } from "./a.js";
            b.ts   | import type { A } from "./a";\\nexport interface B { a: A }\\nexport type C = B[];
            b.py   | \"""Nothing is left.\"""
            b.go   | package b\\n\\nimport "io"\\n\\nconst N = 1\\n\\nvar W io.Writer\\n\\ntype B struct{ a int }
            b.rs   | pub mod a;\\npub use a::run;\\npub struct B { a: u8 }
            B.java | package b;\\n\\ninterface B {\\n    int size();\\n}
            b.h    | int size(void);
            """)
    void aFileThatIsLeftWithNothingToCoverIsHealthy(String path, String text) {
        report(file("a.js", 80, 100) + file(path, 0, 50));
        cli.write(path, text.translateEscapes() + "\n");
        cli.write("lcov.info", file("a.js", 80, 100));
        commit();

        assertThat(check("--strict").succeeded().out()).contains("80.0%, was 53.3%");
    }

    @Test
    void deletedAndRenamedFilesAreHealthy() {
        report(file("a.js", 80, 100) + file("b.js", 0, 50));
        repository.git("rm", "-q", "b.js");
        repository.git("mv", "a.js", "d.js");
        cli.write("lcov.info", file("d.js", 80, 100));
        commit();

        assertThat(check("--strict").succeeded().out()).contains("80.0%, was 53.3%");
    }

    /** Writes a source, and returns its record. */
    private String file(String path, int covered, int lines) {
        cli.write(path, (path.charAt(0) + "();\n").repeat(lines));
        return Cli.lcov(
                path,
                LongStream.range(0, lines).map(line -> line < covered ? 1 : 0).toArray());
    }

    private void commit() {
        repository.commit(++day, "commit " + day);
    }

    private void report(String records, String... flags) {
        cli.write("lcov.info", records);
        commit();
        cli.run(Stream.concat(Stream.of("report"), Stream.of(flags)).toArray(String[]::new))
                .succeeded();
    }

    private void addUntestedCodeAndLoseB() {
        cli.write("lcov.info", file("a.js", 80, 100) + file("c.js", 0, 10));
        commit();
    }

    private Cli.Result check(String... flags) {
        return cli.run(Stream.concat(Stream.of("check", "lcov.info", "--max-drop", "lines=0.5"), Stream.of(flags))
                .toArray(String[]::new));
    }
}
