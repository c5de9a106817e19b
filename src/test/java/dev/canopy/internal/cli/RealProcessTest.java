package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.export.Exports;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show. */
class RealProcessTest {
    private static final Path SAMPLES = Path.of("sample-reports").toAbsolutePath();
    private static final List<String> REPORTS = List.of(
            "shop/core/target/site/jacoco/jacoco.xml",
            "shop/checkout/target/site/jacoco/jacoco.xml",
            "web/coverage/lcov.info",
            "web/coverage/coverage-final.json",
            "pantry/coverage.xml",
            "parcel/coverage.out");

    @TempDir
    Path disk;

    private Map<String, String> site(List<String> java, List<String> reports) throws IOException {
        Path out = Files.createTempDirectory(disk, "site");
        List<String> command = new ArrayList<>(java);
        command.addAll(List.of(
                "report",
                "--out",
                out.toString(),
                "--commit",
                "1",
                "--date",
                "2026-12-31T23:30:00Z",
                "--min",
                "lines=12.5"));
        command.addAll(List.of("--export", String.join(",", Exports.names())));
        command.addAll(reports);
        Program.finish(Program.in(SAMPLES, command)).succeeded();
        Map<String, String> files = new TreeMap<>();
        for (String name : Folders.filesIn(out)) {
            files.put(name, Files.readString(out.resolve(name), StandardCharsets.ISO_8859_1));
        }
        return files;
    }

    @Test
    void theBytesDependOnNeitherOrderThreadsLocaleTimeZoneNorJava() throws IOException {
        Map<String, String> plain = site(Program.command("-XX:ActiveProcessorCount=1"), REPORTS);
        List<String> reversed = new ArrayList<>(REPORTS);
        Collections.reverse(reversed);
        List<String> turkish = Program.command(
                "-XX:ActiveProcessorCount=8",
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-Duser.timezone=Pacific/Kiritimati");
        List<String> german = Program.command(
                "-Duser.language=de",
                "-Duser.country=DE",
                "-Duser.timezone=America/Adak",
                "-Dfile.encoding=ISO-8859-1");

        assertThat(plain).hasSizeGreaterThan(50);
        assertThat(site(turkish, reversed)).isEqualTo(plain);
        assertThat(site(german, REPORTS)).isEqualTo(plain);
    }

    @Test
    void runningOutOfMemorySaysHowToGiveMore() {
        new Cli(disk).write("lcov.info", Cli.lcov("a.c", new long[2_000_000]));
        List<String> command = Program.command("-Xmx16m");
        command.add("summary");

        Cli.Result result = Program.finish(Program.in(disk, command));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("ran out of memory", "CANOPY_OPTS=-Xmx");
    }

    @Test
    void anOutputNamedAfterARedirectedStreamIsAddedToIt() {
        Cli cli = new Cli(disk);
        cli.write("lcov.info", Cli.lcov("a.js", 1));
        Path log = cli.write("log", "before\n");
        List<String> command = new ArrayList<>(Program.command());
        command.addAll(List.of("badge", "--out", "/dev/fd/1"));

        Program.finish(Program.in(disk, command).redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile())))
                .succeeded();

        assertThat(cli.read("log")).startsWith("before\n").contains("<svg");
    }
}
