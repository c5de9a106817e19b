package dev.canopy.internal.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.cli.Program;
import dev.canopy.internal.io.Parallel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mistreats the real process while it writes a site. */
@DisabledOnOs(OS.WINDOWS)
class SiteFaultsTest {
    private static final int FILES = 200;

    private Cli cli;
    private Path site;

    @BeforeEach
    void aSiteWithAStrangerInIt(@TempDir Path root) {
        cli = new Cli(root);
        site = root.resolve("site");
        for (String name : List.of("old", "one", "two")) {
            cli.write(
                    name + ".info",
                    IntStream.range(0, FILES)
                            .mapToObj(i -> Cli.lcov(name + "/f" + i + ".js", 1, 0))
                            .collect(Collectors.joining()));
        }
        cli.write("site/files/old/notes.txt", "mine");
        cli.run(report("old").toArray(String[]::new)).succeeded();
    }

    private static List<String> report(String name) {
        return List.of("report", name + ".info", "--out", "site", "--commit", name, "--date", "2026-01-01");
    }

    private ProcessBuilder process(String name, String... wrapper) {
        List<String> command = new ArrayList<>(List.of(wrapper));
        command.addAll(Program.command());
        command.addAll(report(name));
        return Program.in(cli.folder(), command).redirectErrorStream(true);
    }

    private void assertWhole() throws IOException {
        Crawl crawl = new Crawl(site);
        assertThat(crawl.faults()).isEmpty();
        try (Stream<Path> files = Files.walk(site)) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".html") || name.startsWith(".canopy")))
                    .hasSameSizeAs(crawl.pages());
        }
        assertThat(cli.read("site/files/old/notes.txt")).isEqualTo("mine");
        assertThat(cli.read("site/history/old.json")).endsWith("}\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"files/one", "files/one/f1.js.html"})
    void afterAKillTheNextRunSucceeds(String killWhenThisAppears) throws Exception {
        Process process =
                process("one").redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
        while (!Files.exists(site.resolve(killWhenThisAppears)) && process.isAlive()) {
            Thread.sleep(1);
        }
        process.destroyForcibly().waitFor();
        assertThat(site.resolve(killWhenThisAppears)).exists();

        cli.run(report("two").toArray(String[]::new)).succeeded();

        assertWhole();
    }

    @Test
    void aDiskThatFillsIsNamedAndTheNextRunSucceeds() throws IOException {
        Cli.Result full = Program.finish(process("one", "sh", "-c", "ulimit -f 64 && exec \"$@\"", "sh"));

        assertThat(full.status()).isEqualTo(2);
        assertThat(full.err()).contains("cannot write", "File too large");
        assertThat(cli.read("site/files/index.html")).endsWith("</html>\n");
        cli.run(report("two").toArray(String[]::new)).succeeded();
        assertWhole();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "files", "history"})
    void aReadOnlyFolderIsNamedAndLosesNothing(String folder) throws IOException {
        // Permissions do not hold root back, unless it gives up that right.
        boolean root = System.getProperty("user.name").equals("root");
        assumeTrue(!root || Files.isExecutable(Path.of("/usr/bin/setpriv")), "root needs setpriv for this test");
        String[] wrapper =
                root ? new String[] {"setpriv", "--bounding-set=-dac_override", "--inh-caps=-all"} : new String[0];
        String snapshot = cli.read("site/history/old.json");

        setWritable(site.resolve(folder), false);
        Cli.Result refused = Program.finish(process("one", wrapper));
        setWritable(site.resolve(folder), true);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("cannot write", "site").containsIgnoringCase("permission denied");
        assertThat(cli.read("site/history/old.json")).isEqualTo(snapshot);
        assertThat(new Crawl(site).faults()).isEmpty();
        cli.run(report("two").toArray(String[]::new)).succeeded();
        assertWhole();
    }

    private static void setWritable(Path folder, boolean writable) throws IOException {
        try (Stream<Path> entries = Files.walk(folder)) {
            entries.forEach(entry ->
                    assertThat(entry.toFile().setWritable(writable, false)).isTrue());
        }
    }

    @Test
    void twoProcessesIntoOneFolderLeaveOneWholeSite() throws IOException {
        List<ProcessBuilder> runs = List.of(process("one"), process("two"));

        Parallel.forEach(runs, run -> Program.finish(run).succeeded());

        assertWhole();
        assertThat(site.resolve("history").toFile().list())
                .containsExactlyInAnyOrder("lines", "old.json", "one.json", "two.json");
    }
}
