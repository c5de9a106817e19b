package dev.canopy;

import static dev.canopy.internal.cli.Cli.lcov;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.canopy.api.CanopyException;
import dev.canopy.api.Counter;
import dev.canopy.api.GateResult;
import dev.canopy.api.Hotspot;
import dev.canopy.api.Metric;
import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.io.Text;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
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
}
