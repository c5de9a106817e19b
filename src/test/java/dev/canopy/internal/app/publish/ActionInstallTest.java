package dev.canopy.internal.app.publish;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.cli.Program;
import dev.canopy.internal.io.Text;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Takes every step of action.yml, with a loopback server for the releases and a folder for the cache. */
class ActionInstallTest {
    private static final String RELEASE = "/acme/canopy/releases/download/v1.20.3/";
    private static final String ARCHIVE = "canopy-1.20.3-linux-x64.tar.gz";
    private static final String CHECKOUTS_LAUNCHER = """
            #!/bin/sh
            home=${0%/*}
            if [ -f "$home/pom.xml" ]; then
                mkdir -p "$home/target" && cp "$home/src/main/code" "$home/target/canopy.jar" && echo building
            else
                echo "ran the build of $(cat "$home/../lib/canopy.jar")"
            fi
            """;

    @TempDir
    Path disk;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final Map<String, String> machine = new HashMap<>();
    private Cli files;
    private HttpServer server;

    @BeforeEach
    void release() throws IOException {
        files = new Cli(disk);
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::serve);
        server.start();
        machine.putAll(Map.of("RUNNER_OS", "Linux", "RUNNER_ARCH", "X64", "no_proxy", "*"));
        machine.put(
                "GITHUB_SERVER_URL", "http://127.0.0.1:" + server.getAddress().getPort());
        files.write("source/pom.xml", "<project>\n  <version>1.20.3</version>\n    <version>9</version>\n</project>\n");
        files.write("source/canopy", CHECKOUTS_LAUNCHER);
        List.of("src/main/code", "src/dist/a", "templates/a", "assets/a")
                .forEach(name -> files.write("source/" + name, "first"));
        shell("""
                chmod +x source/canopy && cp -R '%s' source/src && mkdir cache release && cd release
                for system in -linux-x64 -macos-arm64 ''; do
                    top=canopy-1.20.3$system && mkdir -p $top/bin ${system:+$top/runtime}
                    printf '#!/bin/sh\\necho "ran %%s with $JAVA_HOME"\\n' $top >$top/bin/canopy && chmod +x $top/bin/canopy
                    tar -czf $top.tar.gz $top
                done
                rm -r */ && sha256sum canopy-* >checksums_sha256.txt
                """.formatted(Path.of("src/action").toAbsolutePath())).succeeded();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"v1.20.3", "v1.20", "v1"})
    void aTagRunsItsReleaseAndLeavesTheJobsJavaAlone(String ref) {
        machine.putAll(Map.of("JAVA_HOME", "eight", "JAVA_HOME_25_X64", "twenty-five"));

        assertThat(job(ref)).isEqualTo("ran canopy-1.20.3-linux-x64 with eight\n");
        assertThat(disk.resolve("cache")).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({"macOS, ARM64, canopy-1.20.3-macos-arm64", "Linux, ARM, canopy-1.20.3"})
    void eachSystemGetsItsArchive(String system, String processor, String archive) {
        machine.putAll(Map.of("RUNNER_OS", system, "RUNNER_ARCH", processor));

        assertThat(job("v1")).startsWith("ran " + archive + " with");
    }

    @Test
    void aSecondStepOfTheJobDownloadsNothing() {
        job("v1");

        assertThat(action()).startsWith("ran canopy-1.20.3-linux-x64");
        assertThat(requests).containsExactly(RELEASE + "checksums_sha256.txt", RELEASE + ARCHIVE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"echo >>release/" + ARCHIVE, "sed -i /linux/d release/checksums_sha256.txt"})
    void anArchiveWithoutItsChecksumIsNotRun(String damage) {
        shell(damage).succeeded();

        assertThat(job("v1"))
                .contains("::error", ARCHIVE, "checksum")
                .endsWith("status 2")
                .doesNotContain("ran ");
    }

    @Test
    void aReleaseThatCannotBeHadIsBuilt() {
        shell("rm release/" + ARCHIVE).succeeded();

        assertThat(job("v1")).contains("::warning", ARCHIVE).endsWith("building\nran the build of first\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"main", "v1.2", "v2", "v1/topic", "47c0dc8"})
    void anotherRefIsBuiltOnceForEachStateOfItsSources(String ref) {
        assertThat(job(ref)).isEqualTo("building\nran the build of first\n");
        assertThat(job(ref)).isEqualTo("ran the build of first\n");

        files.write("source/src/main/code", "second");

        assertThat(job(ref)).isEqualTo("building\nran the build of second\n");
        assertThat(requests).isEmpty();
    }

    /** A new machine, on which the action runs once. */
    private String job(String ref) {
        machine.put("GITHUB_ACTION_PATH", disk + "/my work/_actions/acme/canopy/" + ref);
        machine.put("RUNNER_TEMP", disk + "/my work/_temp");
        shell(
                        "rm -rf 'my work'; mkdir -p \"$RUNNER_TEMP\" \"$GITHUB_ACTION_PATH\"; cp -R source/* \"$GITHUB_ACTION_PATH\"")
                .succeeded();
        return action();
    }

    /** Gives what the steps print, and the status of one that fails. */
    private String action() {
        Map<String, String> outputs = new HashMap<>();
        StringBuilder log = new StringBuilder();
        for (JsonNode step : Runner.yaml(Text.read(Path.of("action.yml"))).at("/runs/steps")) {
            if (step.has("if") && !outputs.containsKey(step.get("if").asString().replace(" != ''", ""))) {
                continue;
            }
            Cli.Result result = take(step, outputs);
            log.append(result.out()).append(result.err());
            if (result.status() != 0) {
                return log + "status " + result.status();
            }
        }
        return log.toString();
    }

    private Cli.Result take(JsonNode step, Map<String, String> outputs) {
        machine.put("GITHUB_OUTPUT", files.write("outputs", "").toString());
        for (JsonNode values : List.of(step.path("env"), step.path("with"))) {
            values.properties().forEach(value -> {
                String expression = value.getValue().asString().replaceAll("\\$\\{\\{ | }}", "");
                machine.put(value.getKey(), outputs.getOrDefault(expression, ""));
            });
        }
        Cli.Result result = shell(
                switch (step.path("uses").asString().replaceFirst("@.*", "")) {
                    case "actions/cache/restore" -> "[ ! -d cache/$key ] || cp -R cache/$key \"$path\"";
                    case "actions/cache/save" -> "[ ! -d cache/$key ] && cp -R \"$path\" cache/$key";
                    default -> step.get("run").asString();
                });
        files.read("outputs").lines().map(line -> line.split("=", 2)).forEach(output -> {
            outputs.put("steps." + step.get("id").asString() + ".outputs." + output[0], output[1]);
        });
        return result;
    }

    private Cli.Result shell(String script) {
        ProcessBuilder shell = Program.in(disk, List.of("bash", "-e", "-c", script));
        shell.environment().putAll(machine);
        return Program.finish(shell);
    }

    private void serve(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        requests.add(path);
        Path file = disk.resolve("release").resolve(path.substring(path.lastIndexOf('/') + 1));
        if (path.startsWith(RELEASE) && Files.isRegularFile(file)) {
            exchange.sendResponseHeaders(200, Files.size(file));
            Files.copy(file, exchange.getResponseBody());
        } else {
            exchange.sendResponseHeaders(404, -1);
        }
        exchange.close();
    }
}
