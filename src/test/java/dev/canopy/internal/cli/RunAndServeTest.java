package dev.canopy.internal.cli;

import static dev.canopy.internal.cli.Cli.lcov;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class RunAndServeTest {
    /** Stands in for a test tool: it reports line 2 as run once the source says so. */
    private static final String TESTS =
            "echo testing; printf 'SF:a.js\\nDA:1,1\\nDA:2,%s\\nend_of_record\\n' $(grep -c tested a.js) > new.info";

    @TempDir
    Path root;

    private Cli cli;
    private Thread server;
    private int port;

    @BeforeEach
    void writeProject() {
        cli = new Cli(root);
        cli.write("a.js", "a();\nb();\n");
    }

    @AfterEach
    void stopServing() throws InterruptedException {
        if (server != null) {
            server.interrupt();
            server.join();
        }
    }

    @Test
    void theTestsRunFirstAndOlderReportsAreNotUsed() throws IOException {
        Files.setLastModifiedTime(
                cli.write("old.info", lcov("a.js", 1, 1)),
                FileTime.from(Instant.now().minusSeconds(5)));

        Cli.Result result = cli.run("check", "--run", TESTS, "--min", "lines=50", "--format", "json");

        assertThat(result.json().at("/totals/lines/covered").asInt()).isEqualTo(1);
        assertThat(result.err()).contains("testing\n", "Left out old.info: it was written before the tests");
    }

    @Test
    void failedTestsExitWith2AndWriteNoSite() {
        Cli.Result result = cli.run("report", "--run", TESTS + "; exit 3");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("the build or its tests failed", "status 3");
        assertThat(root.resolve("coverage-site")).doesNotExist();
    }

    @Test
    void aBareRunPrintsTheBuildToolsCommandAndNoneComesFromTheConfiguration() {
        assertThat(cli.run("report", "--run").err()).contains("found no Maven");

        cli.write("build.gradle.kts", "plugins { jacoco }");
        assertThat(cli.write("gradlew", "#!/bin/sh\n" + TESTS).toFile().setExecutable(true))
                .isTrue();
        assertThat(cli.run("report", "--run").succeeded().err()).startsWith("Running ./gradlew --init-script ");

        cli.write("canopy.yml", "run: touch ran");
        assertThat(cli.run("report").err()).contains("unknown key \"run\"");
    }

    @Test
    void aChangedReportRebuildsTheSiteAndABadOneLeavesItUp() throws Exception {
        cli.write("lcov.info", lcov("a.js", 1, 0));
        serve();
        assertThat(get("/", "localhost")).contains("200 OK", "text/html", "50.0%", "/.canopy/reload.js");
        assertThat(get("/.canopy/reload.js", "localhost")).contains("location.reload");
        String firstBuild = get("/.canopy/build", "localhost").replaceFirst("(?s).*\n", "");

        cli.write("lcov.info", "SF:a.js\nDA:");
        Thread.sleep(1200);
        assertThat(get("/", "localhost")).contains("50.0%");
        cli.write("lcov.info", lcov("a.js", 1, 1));

        await("/.canopy/build", text -> !text.endsWith(firstBuild));
        await("/summary.json", text -> text.contains("\"covered\": 2"));
        assertThat(root.resolve("coverage-site/history")).doesNotExist();
    }

    @Test
    void aChangedSourceRunsTheTestsAgain() throws Exception {
        serve("--run", TESTS);
        assertThat(get("/summary.json", "localhost")).contains("\"covered\": 1");

        cli.write("a.js", "a();\ntested();\n");

        await("/summary.json", text -> text.contains("\"covered\": 2"));
    }

    @Test
    void onlyTheSiteIsServedAndOnlyUnderLoopbacksNames() throws Exception {
        cli.write("lcov.info", lcov("a.js", 1, 0));
        serve();
        Files.createSymbolicLink(root.resolve("coverage-site/link.js"), root.resolve("a.js"));

        assertThat(get("/", "other.example")).contains("403");
        for (String path : List.of("/../a.js", "/%2e%2e/a.js", "/link.js", "/%00", "/x/" + root + "/a.js")) {
            assertThat(get(path, "localhost")).as(path).contains("404").doesNotContain("a();");
        }
        assertThat(cli.run("serve", "--port", "" + port).err()).contains("cannot listen on port " + port);
    }

    private void serve(String... more) throws IOException {
        PipedInputStream printed = new PipedInputStream();
        Terminal terminal = new Terminal(
                root,
                Map.of(),
                InputStream.nullInputStream(),
                new PipedOutputStream(printed),
                OutputStream.nullOutputStream(),
                false);
        server = new Thread(() -> Main.run(
                Stream.concat(Stream.of("serve", "--port", "0"), Stream.of(more))
                        .toList(),
                terminal));
        server.start();
        port = URI.create(new BufferedReader(new InputStreamReader(printed, UTF_8))
                        .readLine()
                        .split(" ", -1)[1])
                .getPort();
    }

    private String get(String path, String host) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.getOutputStream().write(("GET " + path + " HTTP/1.0\r\nHost: " + host + "\r\n\r\n").getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private void await(String path, Predicate<String> ready) throws IOException, InterruptedException {
        for (int attempt = 0; attempt < 600 && !ready.test(get(path, "localhost")); attempt++) {
            Thread.sleep(100);
        }
        assertThat(get(path, "localhost")).matches(ready);
    }
}
