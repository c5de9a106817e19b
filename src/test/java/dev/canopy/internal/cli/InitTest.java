package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code init} pins, ignores and takes over. */
class InitTest {
    @TempDir
    Path root;

    private Cli cli;

    @BeforeEach
    void writeProject() {
        cli = new Cli(root);
        cli.write("a.js", "a();\nb();\n");
        cli.write("lcov.info", Cli.lcov("a.js", 1, 1));
    }

    @Test
    void aModuleThatIsAddedLaterCounts() {
        assertThat(init("lcov.info")).doesNotContain("reports:");

        cli.write("later/b.js", "b();\n");
        cli.write("later/lcov.info", Cli.lcov("b.js", 0));
        assertThat(cli.run("check").status()).isEqualTo(1);
    }

    @Test
    void reportsThatNoSearchFindsAreKeptAsTheyWereNamed() {
        cli.write("testdata/1.info", Cli.lcov("a.js", 1, 0));

        assertThat(init("testdata/*.info")).contains("reports:\n  - testdata/*.info\n", "min: 50");
    }

    @Test
    void aLabelIsKept() {
        assertThat(init("--label", "unit=lcov.info")).contains("  - { path: lcov.info, label: [unit] }\n");
        cli.run("check", "--min", "label=unit:lines=100").succeeded();
    }

    @Test
    void theSiteIsIgnoredOnceWithTheFilesOwnLineEnds() throws IOException {
        Path file = cli.write(".gitignore", "a\r\nb");

        init();
        init("--force");

        assertThat(Files.readString(file)).isEqualTo("a\r\nb\r\n/coverage-site/\r\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            .nycrc; {"exclude": ["*.js"]}; x.js; src/x.js
            .nycrc.yml; exclude: ["!gen/keep.js", gen]; gen/x.js; gen/keep.js
            .c8rc.json; {\\n\t"exclude": ["**/*.@(spec|e2e).js"]\\n}; src/x.e2e.js; src/x.js
            package.json; {"nyc": {"exclude": "gen/"}}; gen/x.js; src/gen/x.js
            web/package.json; {"c8": {"exclude": ["gen"]}}; web/gen/x.js; gen/x.js
            codecov.yml; ignore: [gen]; generated/x.js; src/gen/x.js
            .codecov.yml; ignore: ["gen/*"]; gen/x.js; gen/deep/x.js
            .github/codecov.yml; ignore: ["gen/**/*"]; gen/deep/x.js; src/x.js
            codecov.yml; ignore: [".*_pb.js"]; src/x_pb.js; src/x.js
            .coveragerc; [run]\\nomit =\\n  # old\\n  */gen/*, b.py; src/app/gen/deep/x.py; src/x.py
            setup.cfg; [run]\\nomit = x.py\\n[coverage:report]\\nomit = gen*; src/gen_x.py; gen/x.py
            pyproject.toml; [tool.coverage]\\nrun.omit = ["gen/*"]; gen/deep/x.py; src/gen/x.py
            """)
    void aPatternLeavesOutWhatItsToolWould(String file, String text, String excluded, String kept) {
        cli.write(file, text.replace("\\n", "\n"));
        cli.write(excluded, "x\n");
        cli.write(kept, "x\n");
        cli.write("lcov.info", Cli.lcov(excluded, 0) + Cli.lcov(kept, 1));

        assertThat(init()).contains("min: 100");
        assertThat(cli.run("summary", "--format", "json").json().get("files").findValuesAsString("path"))
                .containsExactly(kept);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            .nycrc; {"lines": 85, "per-file": true}; lines min: 85 scope: each-file
            .nycrc; {"check-coverage": true}; lines min: 90
            package.json; {"jest": {"coverageThreshold": {"global": {"lines": 70}}}}; lines min: 70
            codecov.yml; coverage: {status: {project: {default: {target: 80%, threshold: 0.5%}}}}; lines min: 79.5
            codecov.yml; coverage: {status: {project: {default: {threshold: 1, informational: yes}}}}; lines max-drop: 1 level: warn
            codecov.yml; coverage: {status: {project: off, patch: {default: {target: 90}}}}; lines min: 90 scope: changed-lines
            .coveragerc; [report]\\nfail_under: 75; lines min: 75
            pyproject.toml; [tool.coverage.run]\\nbranch = true\\n[tool.coverage.report]\\nfail_under = 62.5; combined min: 62.5
            pytest.ini; [pytest]\\naddopts = --cov --cov-fail-under=60; lines min: 60
            """)
    void aThresholdBecomesAGate(String file, String text, String gate) {
        cli.write(file, text.replace("\\n", "\n"));
        cli.write("lcov.info", "SF:a.js\nDA:1,1\nBRDA:1,0,0,1\nBRDA:1,0,1,1\nend_of_record\n");

        assertThat(init().replaceAll("#.*", "").replaceAll("\\s+", " ")).contains("- metric: " + gate + " ");
        cli.run("check").succeeded();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            .nycrc; {"exclude": ["src/!(a).js"]}; exclude src/!(a).js
            .nycrc; {"statements": 80}; the threshold for statements
            .nycrc; {"exclude": [; the file
            nyc.config.js; module.exports = {}; its coverage settings
            codecov.yml; ignore: ["v[0-9]+$"]; ignore v[0-9]+$
            codecov.yml; coverage: {status: {project: {unit: {target: 5, flags: [unit]}}}}; the project status unit
            .coveragerc; [run]\\nomit = tests; omit tests
            pyproject.toml; [tool; the file
            package.json; {"nyc": [; the file
            """)
    void whatIsNotTakenOverIsNamed(String file, String text, String setting) {
        cli.write(file, text.replace("\\n", "\n"));
        String said = "Not taken over from " + file + ": " + setting;

        assertThat(cli.run("init", "--yes").succeeded().err()).contains(said);
        assertThat(cli.read("canopy.yml")).contains("# " + said).doesNotContain("exclude:");
        cli.run("check").succeeded();
    }

    private String init(String... arguments) {
        cli.run(Stream.concat(Stream.of("init", "--yes"), Stream.of(arguments)).toArray(String[]::new))
                .succeeded();
        return cli.read("canopy.yml");
    }
}
