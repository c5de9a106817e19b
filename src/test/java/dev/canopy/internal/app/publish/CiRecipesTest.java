package dev.canopy.internal.app.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.forge.StandInHost;
import dev.canopy.internal.io.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Runs the manual's recipes in shallow clones, against a bare repository and a stand-in for the host. */
class CiRecipesTest {
    private static final String CI = "docs/ci.md";

    private final StandInHost host = new StandInHost();
    private Cli files;
    private Shop shop;
    private Runner runner;

    @BeforeEach
    void aProjectAndARunner(@TempDir Path disk) {
        files = new Cli(disk);
        shop = new Shop(disk);
        runner = new Runner(disk);
    }

    @AfterEach
    void stopTheHost() {
        host.close();
    }

    /** A job gets the token only through the action's input. */
    private Cli onGitHub(Cli job) {
        return Shop.with(job, host.gitHub()).with("GITHUB_TOKEN", "");
    }

    @Test
    void theReadmesWorkflowServesPushesAndPullRequests() {
        JsonNode job = Runner.recipe("README.md", "name: Coverage").at("/jobs/coverage");
        new Cli(shop.work().folder())
                .write("canopy.yml", "version: 1\ngates:\n  - { metric: lines, scope: changed-lines, min: 80 }\n");
        runner.workflow(job, onGitHub(shop.job(shop.push()))).succeeded();
        runner.workflow(job, onGitHub(shop.job(shop.push()))).succeeded();
        assertThat(shop.files())
                .contains("index.html", "badges/lines.svg")
                .filteredOn(name -> name.matches("history/\\w+\\.json"))
                .hasSize(2);

        shop.pushToRequest(5, "missed();");
        assertThat(runner.workflow(job, onGitHub(shop.requestJob(5, 1))).status())
                .isOne();
        assertThat(host.commentsOn(5))
                .singleElement()
                .asString()
                .contains("1 of 1 gate failed", "Compared with main at");
        assertThat(shop.files()).contains("pull/5/changes.html");
        assertThat(files.read("outputs")).endsWith("patch=0.0\npassed=false\n");

        String merged = shop.merge(5);
        Cli last = onGitHub(shop.job(merged));
        runner.workflow(job, last).succeeded();
        assertThat(shop.shown()).isEqualTo(merged);
        assertThat(shop.files()).doesNotContain("pull/5/changes.html");
        assertThat(last.folder().resolve("coverage-site/index.html")).exists();
    }

    @Test
    void aPrivateRepositoryKeepsItsHistoryAndHasItsSiteAsAnArtifact() {
        JsonNode job = Runner.recipe(CI, "name: Private coverage").at("/jobs/coverage");
        Cli machine = onGitHub(shop.job(shop.push()));

        runner.workflow(job, machine).succeeded();

        assertThat(shop.files()).contains("badges/lines.svg").noneMatch(name -> name.endsWith(".html"));
        assertThat(machine.folder().resolve(job.findValue("path").asString()).resolve("index.html"))
                .exists();
    }

    @Test
    void theShardsOfAPullRequestAreComparedWithThoseOfItsBase() {
        JsonNode job = Runner.recipe(CI, "name: Sharded coverage").at("/jobs/merge");
        runner.workflow(job, sharded(shop.job(shop.push()))).succeeded();
        shop.pushToRequest(5, "missed();");

        runner.workflow(job, sharded(shop.requestJob(5, 1))).succeeded();

        assertThat(host.commentsOn(5)).singleElement().asString().contains("Compared with main at", "-33.3");
    }

    private Cli sharded(Cli job) {
        List<String> records = List.of(job.read("coverage/lcov.info").split("(?=SF:)"));
        for (int shard = 0; shard < records.size(); shard++) {
            job.write("shards/shard-" + shard + "/lcov.info", records.get(shard));
        }
        return onGitHub(job);
    }

    @Test
    void aSecondWorkflowPostsTheCommentOfAFork() throws IOException {
        JsonNode first = Runner.recipe(CI, "--comment comment.md");
        JsonNode second = Runner.recipe(CI, "name: Comment for a fork");
        shop.push();
        String head = shop.pushToRequest(5, "missed();");
        Cli fork = onGitHub(shop.requestJob(5, 1, "stranger/shop", "open"));
        runner.workflow(first.at("/jobs/coverage"), fork).succeeded();
        assertThat(host.commentsOn(5)).isEmpty();
        assertThat(shop.tip()).isEmpty();

        files.write("fork/comment.md", fork.read(first.findValue("path").asString()));
        host.open(5, head);
        Cli later =
                shop.withEvent(new Cli(Files.createDirectory(files.folder().resolve("empty"))), """
                {"workflow_run": {"id": 1, "event": "pull_request", "head_sha": "%s", "head_branch": "feature-5",
                 "head_repository": {"owner": {"login": "stranger"}}}}""".formatted(head));
        runner.workflow(second.at("/jobs/comment"), onGitHub(later)).succeeded();

        assertThat(host.commentsOn(5)).singleElement().asString().contains("offer5.js");
        assertThat(second.at("/on/workflow_run/workflows/0")).isEqualTo(first.get("name"));
    }

    @Test
    void gitLabPublishesAndThenServesTheBranch() {
        JsonNode recipe = Runner.recipe(CI, "coverage-pages:");
        String commit = shop.push();
        Cli machine = Shop.with(
                Shop.with(shop.checkout(commit), host.gitLab()),
                Map.of(
                        "CI_COMMIT_SHA",
                        commit,
                        "CI_COMMIT_BRANCH",
                        "main",
                        "CI_COMMIT_REF_NAME",
                        "main",
                        "CI_DEFAULT_BRANCH",
                        "main",
                        "CI_PAGES_URL",
                        host.url() + "/pages"));

        String log = runner.shell(scriptOf(recipe.get("coverage")), machine)
                .succeeded()
                .err();
        runner.shell(scriptOf(recipe.get("coverage-pages")), machine).succeeded();

        assertThat(log)
                .contains(host.url() + "/pages/")
                .containsPattern(recipe.at("/coverage/coverage").asString().replace("/", ""));
        assertThat(machine.folder()
                        .resolve(recipe.at("/coverage/artifacts/reports/coverage_report/path")
                                .asString()))
                .exists();
        assertThat(machine.folder()
                        .resolve(recipe.at("/coverage-pages/pages/publish").asString())
                        .resolve("index.html"))
                .exists();
    }

    private static String scriptOf(JsonNode job) {
        StringJoiner script = new StringJoiner("\n");
        job.get("script").forEach(line -> script.add(line.asString()));
        return script.toString();
    }

    @Test
    void azureAndJenkinsKeepTheirBaselineOnTheBranch() {
        List<String> commands = Pattern.compile("(?m)(?:script: |sh ')(canopy [^'\n]*)")
                .matcher(Text.read(Path.of(CI)))
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(commands).hasSize(2);

        for (String command : commands) {
            Cli machine = shop.checkout(shop.push()).with("BUILD_NUMBER", "7");
            runner.shell(command + " --branch main", machine).succeeded();
            assertThat(machine.folder().resolve("coverage-site/index.html")).exists();
        }

        assertThat(shop.remote()
                        .git("ls-tree", "--name-only", "coverage-history:history")
                        .lines())
                .filteredOn(name -> name.endsWith(".json"))
                .hasSize(2);
    }
}
