package dev.canopy.internal.git;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ChurnLogTest {
    private static final Instant NOW = Instant.parse("2026-06-01T00:00:00Z");
    private static final String RECENTLY = "2026-05-01T00:00:00Z";

    @TempDir
    Path folder;

    private void git(String date, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().putAll(Map.of("GIT_AUTHOR_DATE", date, "GIT_COMMITTER_DATE", date));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }

    /** Commits a file of so many lines, the first of which stay the same from one commit to the next. */
    private void commit(String date, String path, int lines) throws IOException, InterruptedException {
        new Cli(folder)
                .write(
                        path,
                        IntStream.range(0, lines)
                                .mapToObj(line -> "line " + line + "\n")
                                .collect(Collectors.joining()));
        git(date, "add", "-A");
        git(date, "commit", "-m", "Change");
    }

    private static Churn churn(Path root, String since) {
        return ChurnLog.read(new Git(root), ChurnPeriod.period(since).orElseThrow(), NOW);
    }

    @BeforeEach
    void repository() throws Exception {
        git(RECENTLY, "init");
    }

    @Test
    void smallChangesCountAsCommitsButNotAsChurn() throws Exception {
        commit(RECENTLY, "a.c", 10);
        commit(RECENTLY, "a.c", 12);
        commit(RECENTLY, "a.c", 9);

        assertThat(churn(folder, "1y").of("a.c")).isEqualTo(new Churn.Activity(3, 13));
    }

    @Test
    void looksBackOnlySoFar() throws Exception {
        commit("2024-01-01T00:00:00Z", "a.c", 10);
        commit(RECENTLY, "a.c", 15);

        assertThat(churn(folder, "1 year ago").of("a.c")).isEqualTo(new Churn.Activity(1, 5));
        assertThat(churn(folder, "2w").of("a.c")).isEqualTo(Churn.Activity.NONE);
        assertThat(churn(folder, "all").of("a.c")).isEqualTo(new Churn.Activity(2, 15));
    }

    @Test
    void followsARenameIntoTheRootsFolder() throws Exception {
        commit(RECENTLY, "old.c", 20);
        Files.delete(folder.resolve("old.c"));
        commit(RECENTLY, "app/new café.c", 20);
        commit(RECENTLY, "old.c", 4);

        assertThat(churn(folder.resolve("app"), "6m").of("new café.c")).isEqualTo(new Churn.Activity(2, 20));
        assertThat(churn(folder, "90d").of("old.c")).isEqualTo(new Churn.Activity(1, 4));
    }

    @Test
    void aShallowCloneHasNoChurn() throws Exception {
        commit(RECENTLY, "a.c", 10);
        commit(RECENTLY, "a.c", 20);
        git(RECENTLY, "clone", "--depth=1", folder.toUri().toString(), "clone");

        assertThat(churn(folder.resolve("clone"), "1y").unknownBecause()).contains("shallow");
    }

    @Test
    void riskFollowsChurn() throws Exception {
        commit(RECENTLY, "calm.txt", 10);
        commit(RECENTLY, "busy.txt", 20);
        commit(RECENTLY, "busy.txt", 40);
        Cli cli = new Cli(folder);
        cli.write("lcov.info", Cli.lcov("busy.txt", 1, 0) + Cli.lcov("calm.txt", 1, 0));

        JsonNode ranking = cli.run("hotspots", "--format=json", "--since=2026-01-01")
                .succeeded()
                .json();

        assertThat(ranking.path("files").findValuesAsString("risk")).containsExactly("0.5", "0.125");
        assertThat(ranking.at("/next/0/reason").asString())
                .isEqualTo("1 missed, 50% covered, file changed 2 times since 2026-01-01");
    }
}
