package dev.canopy.internal.cli;

import static dev.canopy.internal.cli.Cli.lcov;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.canopy.internal.git.TestRepository;
import dev.canopy.internal.io.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Runs the GitHub recipes of docs/ci.md, and the action, against a bare repository and a stand-in for gh. */
class CiRecipesTest {
    /** Lists comment 7 once one was posted, and keeps the latest body. */
    private static final String GH = """
            #!/bin/sh
            case "$*" in
                *--paginate*) [ ! -f "$DISK/comment" ] || echo 7 ;;
                *) echo "$4 $5" >> "$DISK/calls"; cp "${7#body=@}" "$DISK/comment" ;;
            esac
            """;

    @TempDir
    Path disk;

    private Cli files;
    private TestRepository work;
    private int runs;

    @BeforeEach
    void setUpTheHost() throws IOException {
        files = new Cli(disk);
        new TestRepository(disk).git("init", "-q", "--bare", "-b", "main", "origin.git");
        work = TestRepository.create(Files.createDirectory(disk.resolve("work")));
        work.git("remote", "add", "origin", disk.resolve("origin.git").toString());
        executable(
                "action/canopy",
                Program.command().stream().collect(Collectors.joining("' '", "#!/bin/sh\nexec '", "' \"$@\"\n")));
        executable("bin/gh", GH);
        executable("bin/make", "#!/bin/sh\ncp \"$DISK/next.info\" lcov.info\n");
        files.write("action/src/action/run.sh", Text.read(Path.of("src/action/run.sh")));
    }

    @Test
    void pagesKeepsTheHistoryOverThreeCommitsAndAPullRequestGetsOneComment() {
        for (String name : List.of("a.js", "b.js", "c.js")) {
            work.git("rm", "-q", "--ignore-unmatch", "*.js");
            push("main", name, "a();\nb();\n", lcov(name, 1, name.equals("c.js") ? 1 : 0));
            assertThat(runWorkflow("Coverage site", "main", Map.of())).isZero();
        }
        String published =
                new TestRepository(disk.resolve("origin.git")).git("ls-tree", "-r", "--name-only", "gh-pages");
        assertThat(published.lines().filter(name -> name.startsWith("history/")))
                .hasSize(6)
                .filteredOn(name -> name.endsWith(".json"))
                .hasSize(3);
        assertThat(published)
                .contains(".nojekyll", "badges/lines.svg", "c.js")
                .doesNotContain("files/a.js", "files/b.js");

        work.git("checkout", "-q", "-b", "fix");
        Map<String, String> pullRequest =
                Map.of("GITHUB_BASE_REF", "main", "GITHUB_HEAD_REF", "fix", "PULL_REQUEST", "5");
        push("fix", "c.js", "a();\nb();\nc();\n", lcov("c.js", 1, 1, 0));
        assertThat(runWorkflow("Coverage", "fix", pullRequest)).isEqualTo(1);
        assertThat(files.read("comment")).contains("1 of 1 gate failed", "Compared with main at", "-33.3");

        push("fix", "c.js", "a();\nb();\nd();\n", lcov("c.js", 1, 1, 1));
        assertThat(runWorkflow("Coverage", "fix", pullRequest)).isZero();
        assertThat(files.read("comment")).contains("1 gate passed");
        assertThat(files.read("calls"))
                .isEqualTo("POST repos/acme/shop/issues/5/comments\nPATCH repos/acme/shop/issues/comments/7\n");
    }

    private void executable(String path, String text) {
        assertThat(files.write(path, text).toFile().setExecutable(true)).isTrue();
    }

    private void push(String branch, String file, String text, String report) {
        files.write("work/" + file, text);
        files.write("next.info", report);
        work.commit(++runs, "Change " + file);
        work.git("push", "-q", "origin", branch);
    }

    /** Runs a recipe's shell steps and the action in a fresh clone, and returns the action's status. */
    private int runWorkflow(String name, String branch, Map<String, String> event) {
        Path runner = disk.resolve("runner-" + runs);
        new TestRepository(disk).git("clone", "-q", "-b", branch, "origin.git", runner.toString());
        JsonNode action = yaml(Text.read(Path.of("action.yml")));
        int status = -1;
        for (JsonNode step : recipe(name).findValue("steps")) {
            Map<String, String> variables = new HashMap<>(event);
            if (step.has("run")) {
                shell(step.get("run").asText(), runner, variables).succeeded();
            } else if (step.get("uses").asText().contains("canopy")) {
                action.at("/runs/steps/0/env").properties().forEach(variable -> {
                    String input = variable.getValue().asText().replaceFirst("\\$\\{\\{ inputs.(\\w+) }}", "$1");
                    variables.putIfAbsent(
                            variable.getKey(),
                            step.path("with")
                                    .path(input)
                                    .asText(action.path("inputs")
                                            .path(input)
                                            .path("default")
                                            .asText()));
                });
                status = shell(action.at("/runs/steps/0/run").asText(), runner, variables)
                        .status();
            }
        }
        return status;
    }

    private Cli.Result shell(String script, Path runner, Map<String, String> variables) {
        ProcessBuilder shell = Program.in(runner, List.of("bash", "-e", "-c", script));
        shell.environment().putAll(variables);
        shell.environment()
                .putAll(Map.of(
                        "PATH",
                        disk + "/bin:" + System.getenv("PATH"),
                        "DISK",
                        disk.toString(),
                        "GITHUB_ACTION_PATH",
                        disk + "/action",
                        "GITHUB_REPOSITORY",
                        "acme/shop",
                        "GITHUB_SHA",
                        work.git("rev-parse", "HEAD").strip(),
                        "GITHUB_OUTPUT",
                        disk + "/outputs",
                        "GITHUB_STEP_SUMMARY",
                        disk + "/summary"));
        return Program.finish(shell);
    }

    private static JsonNode recipe(String name) {
        return Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(Text.read(Path.of("docs/ci.md")))
                .results()
                .map(block -> yaml(block.group(1)))
                .filter(recipe -> recipe.path("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static JsonNode yaml(String text) {
        return new ObjectMapper().valueToTree(new Load(LoadSettings.builder().build()).loadFromString(text));
    }
}
