package dev.canopy.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.app.run.Step;
import dev.canopy.internal.app.run.Workplace;
import dev.canopy.internal.cli.Cli;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command that each kind of project gets. */
class BuildToolTest {
    private static final String OWN_JACOCO =
            "<plugin>jacoco-maven-plugin<goal>prepare-agent</goal><goal>report</goal></plugin>";

    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            pom.xml | <argLine>-Xss1m</argLine> | -Djacoco.propertyName=maven.surefire.debug
            pom.xml | <argLine>@{argLine} -Xss1m</argLine> | mvn org.jacoco
            pom.xml | <argLine>${opts}</argLine><argLine>${argLine}</argLine> | -DargLine=
            pom.xml | <properties><argLine/></properties><argLine>${argLine} -ea</argLine> | maven.surefire.debug
            pom.xml | <profiles>jacoco-maven-plugin prepare-agent</profiles> | jacoco-maven-plugin:prepare-agent verify
            pom.xml | @{argLine}<plugin>maven-failsafe-plugin<argLine>-ea</argLine></plugin> | failsafe.debug=${argLine}
            pom.xml | <!-- prepare-agent --> | 0.8.16:prepare-agent verify
            pom.xml | scalatest-maven-plugin <argLine>-ea</argLine> | mvn org.jacoco
            go.mod | module x | -covermode=atomic ./...
            go.work | use (\\n./a // old\\n"./b c"\\n../d\\n)\\nuse . | atomic ./a/... './b c/...' ./...
            Cargo.toml | [package] | cargo llvm-cov --workspace --no-report && cargo llvm-cov report
            Cargo.toml | [package] [workspace] | report -p '*' --json
            A.csproj | coverlet.collector | XPlat Code Coverage;Format=opencover
            A.csproj | coverlet.msbuild | -p:CollectCoverage=true
            A.csproj | <Project/> | "Code Coverage;Format=cobertura"
            CMakeLists.txt | project(a) | ctest --test-dir build/coverage
            pyproject.toml | [project] | coverage run --branch -m pytest && coverage json --fail-under=0
            pyproject.toml | addopts = [\\n"-q",\\n"--cov",\\n] | pytest --cov-branch --cov-fail-under=0 && coverage json
            pytest.ini | addopts =\\n  --cov=m --cov-config=c.ini | coverage json --rcfile=c.ini
            tox.ini | commands = pytest --cov\\n# addopts = --cov | coverage run
            setup.cfg | addopts = -n auto --cov-report=xml | -m pytest -n 0
            .coveragerc | parallel = True | coverage erase && coverage run -m pytest && coverage combine
            """)
    void aBuildFileDecides(String file, String text, String command) {
        write(file, text.replace("\\n", "\n"));

        assertThat(command()).contains(command);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "test": "node --test", "coverage": "c8 -r lcov npm test" | npm run coverage
            "test": "node --test", "test:cov": "c8 --all -x 'a/**' mocha" | c8 report --reporter=json --check-coverage=false --all -x 'a/**'
            "test": "nyc mocha", "coverage": "nyc report" | npm test && npm exec --no -- nyc report
            "test": "jest", "coverage": "jest --coverage && codecov" | npm test -- --coverage --coverageReporters=json
            "test": "jest", "coverage": "jest --coverage", "postcoverage": "coveralls" | npm test -- --coverage
            "test": "npm run unit && eslint .", "unit": "TZ=UTC jest -i" | TZ=UTC npm exec --no -- jest -i --coverage
            "test": "tsc && vitest" | npm test -- --coverage.enabled
            "test": "node --test" | coverage/tmp && npm test
            "test": "echo no test specified" | coverage/tmp && node --test
            """)
    void thePackagesScriptsDecide(String scripts, String command) {
        write("package.json", "{\"scripts\": {" + scripts + "}}");

        assertThat(command()).contains(command);
    }

    @ParameterizedTest
    @CsvSource({"pnpm-lock.yaml,pnpm run test --coverage", "yarn.lock,yarn test --coverage"})
    void theLockFileNamesThePackageManager(String lock, String command) {
        write("package.json", "{\"scripts\": {\"test\": \"jest\"}}");
        write(lock, "");

        assertThat(command()).startsWith(command);
    }

    @ParameterizedTest
    @ValueSource(strings = {"turbo run test", "npm run test --workspaces", ""})
    void eachMemberOfAWorkspaceRunsItsOwnWay(String script) {
        write("package.json", "{\"workspaces\": [\"packages/*\"], \"scripts\": {\"test\": \"" + script + "\"}}");
        write("packages/a/package.json", "{\"scripts\": {\"test\": \"jest\"}}");
        write("packages/b/package.json", "{\"scripts\": {\"coverage\": \"vitest --coverage\"}}");
        write("packages/untested/package.json", "{}");
        write("other/package.json", "{\"scripts\": {\"test\": \"jest\"}}");

        assertThat(command())
                .contains("(cd packages/a && npm test --", "(cd packages/b && npm run coverage)")
                .doesNotContain("untested", "other");
    }

    @Test
    void aProjectsOwnJacocoIsLeftAloneUnlessAModuleKeepsItOut() {
        write("pom.xml", "<module>core</module>" + OWN_JACOCO);
        assertThat(command()).isEqualTo("mvn verify");

        write("core/pom.xml", "<argLine>-Xss1m</argLine>");
        assertThat(command()).contains("maven.surefire.debug").endsWith("jacoco-maven-plugin:prepare-agent verify");
    }

    @Test
    void koverInASubprojectWritesTheReport() {
        write("settings.gradle", "include 'core'");
        assertThat(steps().get(1).command()).endsWith(" jacocoTestReport");

        write("core/build.gradle.kts", "plugins { alias(libs.plugins.kover) }");
        assertThat(steps().get(1).command()).endsWith(" koverXmlReport");
    }

    @Test
    void rubyIsMeasuredByAScriptUnlessItStartsSimpleCov() {
        write("Gemfile", "");
        write("test/test_helper.rb", "# require 'simplecov'");
        assertThat(steps().get(0).shown()).contains("RUBYOPT=-r").endsWith("bundle exec rake test");

        write("spec/spec_helper.rb", "require 'simplecov'");
        assertThat(command()).isEqualTo("export COVERAGE=true && bundle exec rspec");
    }

    @Test
    void aToolWithNoTestsYieldsToOneWithSome() {
        write("Gemfile", "gem 'jekyll'");
        write("setup.cfg", "[flake8]");
        write("package.json", "{\"scripts\": {\"test\": \"jest\"}}");

        assertThat(BuildTool.in(root)).containsExactly(BuildTool.NPM);
    }

    @Test
    void pythonComesFromTheProjectsEnvironment() {
        write("pyproject.toml", "");
        write(".venv/bin/python", "");

        assertThat(command()).startsWith(".venv/bin/python -m coverage --version && .venv/bin/python -m coverage run");
    }

    private void write(String file, String text) {
        new Cli(root).write(file, text);
    }

    private String command() {
        return BuildTool.in(root).get(0).command(root);
    }

    private List<Step> steps() {
        return BuildTool.in(root).get(0).plan(Workplace.of(root)).steps();
    }
}
