package dev.canopy;

import static dev.canopy.internal.cli.Cli.lcov;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.canopy.api.CanopyException;
import dev.canopy.api.Counter;
import dev.canopy.api.CoveredFunction;
import dev.canopy.api.GateResult;
import dev.canopy.api.Hotspot;
import dev.canopy.api.Listener;
import dev.canopy.api.Metric;
import dev.canopy.api.Warning;
import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.cli.Program;
import dev.canopy.internal.gate.Scope.Target;
import dev.canopy.internal.gate.Verdict.Outcome;
import dev.canopy.internal.git.TestRepository;
import dev.canopy.internal.io.Text;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CanopyTest {
    @TempDir
    Path root;

    private Cli files;

    @BeforeEach
    void writeProject() {
        files = new Cli(root);
        files.write("src/a.js", "function f(x) {\n  if (x) a();\n  b();\n}\n");
        files.write("coverage/lcov.info", lcov("src/a.js", 1, 3, 0));
    }

    @Test
    void coverageCanBeQueriedCheckedAndWritten() {
        Coverage coverage = Canopy.at(root)
                .set("min", "lines=60", "lines=70")
                .set("out", "public")
                .set("base", "none")
                .load();

        assertThat(coverage.total(Metric.LINES)).isEqualTo(new Counter(2, 3));
        assertThat(coverage.total(Metric.BRANCHES).isEmpty()).isTrue();
        assertThat(coverage.file("src/a.js").orElseThrow().lineHits()).isEqualTo(Map.of(1, 1L, 2, 3L, 3, 0L));
        assertThat(coverage.check()).extracting(GateResult::failed).containsExactly(false, true);
        assertThat(coverage.hotspots()).extracting(Hotspot::name, Hotspot::line).containsExactly(tuple("f", 3));
        assertThat(coverage.writeSite())
                .isEqualTo(root.resolve("public/index.html"))
                .exists();
        assertThat(coverage.warnings()).isEmpty();
    }

    @Test
    void anExportNeverReplacesAReportThatItWasMadeFrom() {
        String report = files.read("coverage/lcov.info");
        Coverage coverage = Canopy.at(root).load();

        assertThatThrownBy(() -> coverage.export("cobertura", Path.of("coverage/lcov.info")))
                .isInstanceOf(CanopyException.class)
                .hasMessageContaining("is one of the reports that were read");
        assertThat(files.read("coverage/lcov.info")).isEqualTo(report);
    }

    @Test
    void badInputIsAnExceptionWithAMessageForAUser() {
        assertThatThrownBy(() -> Canopy.at(root).set("titel", "x")).hasMessageContaining("the nearest is \"title\"");
        assertThatThrownBy(() -> Canopy.at(root).set("title")).hasMessageContaining("needs a value");
        assertThatThrownBy(() -> Canopy.at(root).reports("gone.xml").load())
                .isInstanceOf(CanopyException.class)
                .hasMessageContaining("gone.xml");
    }

    /** The manual's examples are compiled, and run with its plug-ins on the class path. */
    @Test
    void theManualsExamplesWork(@TempDir Path classes) throws Exception {
        compileExamples(classes);
        new Cli(classes).write("META-INF/services/dev.canopy.api.FormatPlugin", "HitsFormat");
        new Cli(classes).write("META-INF/services/dev.canopy.api.ExportPlugin", "MissedExport");
        files.write("more.txt", "#hits\nsrc/a.js 4 0\n");
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, before)) {
            Thread.currentThread().setContextClassLoader(loader);
            loader.loadClass("Example").getMethod("main", String[].class).invoke(null, (Object)
                    new String[] {root.toString()});
            Canopy.at(root).reports("coverage", "more.txt").load().export("missed", Path.of("missed.txt"));
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }

        assertThat(root.resolve("coverage-site/index.html")).exists();
        assertThat(files.read("cobertura.xml")).contains("src/a.js");
        assertThat(files.read("missed.txt")).isEqualTo("src/a.js 2\n");
    }

    private static void compileExamples(Path classes) throws URISyntaxException {
        String canopy = Path.of(Canopy.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString(), "-cp", canopy));
        Pattern.compile("(?s)```java\n(.*?public class (\\w+).*?)```")
                .matcher(Text.read(Path.of("docs/library.md")))
                .results()
                .forEach(example -> arguments.add(new Cli(classes)
                        .write(example.group(2) + ".java", example.group(1))
                        .toString()));

        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
    }

    @Test
    void whatIsAddedInCodeJoinsTheConfiguration() {
        files.write(
                "canopy.yml",
                "reports: [coverage/lcov.info]\ncomponents: {core: src}\ngates:\n  - {metric: lines, min: 10}\n");
        files.write("elsewhere/web/b.js", "b();\n");
        Path report = files.write("odd [name]*.info", lcov("web/b.js", 0));

        Coverage coverage = Canopy.at(root)
                .addReport(report)
                .addSources(root.resolve("elsewhere"))
                .addComponent("web", "**/web/**")
                .addGate(Gate.min(Metric.LINES, 60).on(Gate.Scope.EACH_COMPONENT))
                .addGate(Gate.min(Metric.LINES, 66.5).inComponent("core"))
                .addGate(Gate.maxCrap(2))
                .load();

        assertThat(coverage).hasToString("Total coverage: 50.0% of lines (2 of 4)");
        assertThat(coverage.warnings()).isEmpty();
        assertThat(coverage.verdicts())
                .extracting(
                        Verdict::outcome,
                        verdict -> verdict.bound().toPlainString(),
                        verdict -> verdict.value().orElseThrow().intValue())
                .containsExactly(
                        tuple(Verdict.Outcome.PASSED, "10", 50),
                        tuple(Verdict.Outcome.FAILED, "60", 0),
                        tuple(Verdict.Outcome.PASSED, "66.5", 66),
                        tuple(Verdict.Outcome.FAILED, "2", 2));
        assertThat(coverage.verdicts().get(1).missing()).isEqualTo(1);
        assertThat(coverage.verdicts().get(1).toString())
                .startsWith("failed  line coverage of each component")
                .contains("b.js");
    }

    @Test
    void theTypedNamesAreThoseThatTheGatesKnow() {
        assertThat(Stream.of(Gate.Scope.values()).map(Enum::name))
                .containsExactlyElementsOf(
                        Stream.of(Target.values()).map(Enum::name).toList());
        assertThat(Stream.of(Verdict.Outcome.values()).map(Enum::name))
                .containsExactlyElementsOf(
                        Stream.of(Outcome.values()).map(Enum::name).toList());
        assertThatThrownBy(() -> Canopy.at(root)
                        .addGate(Gate.maxDrop(Metric.LINES, Double.NaN))
                        .load())
                .isInstanceOf(CanopyException.class)
                .hasMessageStartingWith("the gate on lines: expected a number");
    }

    @Test
    void aChangeAndTheFunctionsHaveFigures() {
        files.write("fix.diff", "--- a/src/a.js\n+++ b/src/a.js\n@@ -2,0 +3 @@\n+  b();\n");
        Canopy canopy = Canopy.at(root).set("base", "none");

        assertThat(canopy.load().patch(Metric.LINES)).isEmpty();
        assertThat(Canopy.at(root).set("patch", "fix.diff").load().patch(Metric.LINES))
                .contains(new Counter(0, 1));
        assertThat(canopy.load().functions())
                .extracting(
                        CoveredFunction::path,
                        CoveredFunction::name,
                        CoveredFunction::complexity,
                        function -> function.lines().missed())
                .containsExactly(tuple("src/a.js", "f", 2, 1L));
    }

    @Test
    void aListenerHearsWarningsAndProgress() {
        files.write("coverage/lcov.info", lcov("src/a.js", 1) + lcov("src/gone.js", 1));
        Set<String> heard = ConcurrentHashMap.newKeySet();

        Canopy.at(root)
                .set("base", "none")
                .out(root.resolve("pages"))
                .listener(new Listener() {
                    @Override
                    public void warning(Warning warning) {
                        heard.add(warning.code());
                    }

                    @Override
                    public void progress(String task, int done, int total) {
                        heard.add(task);
                    }
                })
                .load()
                .writeSite();

        assertThat(heard).contains("source-missing", "Writing pages");
        assertThat(root.resolve("pages/index.html")).exists();
    }

    @Test
    void aProgramsOwnWarningIsShownAndStopsAStrictRun() {
        Warning old = new Warning("report-old", "run.exec is from yesterday");
        Canopy canopy = Canopy.at(root).set("base", "none").addWarning(old);

        assertThat(canopy.load().warnings()).containsExactly(old);
        assertThatThrownBy(() -> canopy.set("strict", "true")
                        .set("min", "lines=1")
                        .load()
                        .verdicts())
                .hasMessageEndingWith("--strict makes a warning an error: report-old");
        assertThatThrownBy(() -> canopy.addWarning(new Warning("report-olde", "")))
                .hasMessageContaining("the nearest is \"report-old\"");
    }

    @Test
    void aProgramPublishesAndLearnsTheVerdicts(@TempDir Path remote) {
        TestRepository bare = new TestRepository(remote);
        bare.git("init", "-q", "--bare");
        List<String> command = Program.command();
        command.set(command.size() - 1, PublishingProgram.class.getName());
        command.add(remote.toString());
        ProcessBuilder program = Program.in(root, command);
        program.environment().put("GITHUB_STEP_SUMMARY", "summary.md");

        assertThat(Program.finish(program).err())
                .contains("Published the site", "at https://example.com/ [failed  line coverage");
        assertThat(bare.git("show", "gh-pages:badges/lines.svg")).contains("66.7%");
        assertThat(files.read("summary.md")).contains("https://example.com/");

        new Cli(remote)
                .write("hooks/pre-receive", "#!/bin/sh\nexit 1\n")
                .toFile()
                .setExecutable(true);
        files.write("coverage/lcov.info", lcov("src/a.js", 1, 1, 1));
        assertThat(Program.finish(program).err()).startsWith("refused: cannot push");
    }
}
