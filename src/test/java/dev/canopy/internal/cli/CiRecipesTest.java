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
        for (String script : List.of("src/action/run.sh", "src/action/reportgenerator.sh")) {
            files.write("action/" + script, Text.readIfPossible(Path.of(script)));
        }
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

    @Test
    void theActionTakesTheInputsOfReportGeneratorsAction() {
        files.write("work/app/a.js", "a();\nb();\n");
        work.commit(1, "Start");
        files.write("work/app/one/x.info", lcov("a.js", 1, 0));
        files.write("work/app/two.info", lcov("b.js", 1));
        files.write("far.info", lcov("c.js", 1));
        JsonNode with = yaml("""
   reports: "{one,other}/*.info, two.info;%s/far.info"
   targetdir: my report
   reporttypes: TextSummary;Badges
   sourcedirs: one
   historydir: past
   workingdir: app
   toolpath: tools
   plugins: ""
   assemblyfilters: +*
   classfilters: -b.js
   filefilters: +*
   riskhotspotassemblyfilters: +*
   riskhotspotclassfilters: +*
   verbosity: Warning
   title: $(touch planted); `touch planted` *
   license: SECRET
   customSettings: settings:defaultAssemblyName=Web;minimumCoverageThresholds:lineCoverage=70
   """.formatted(disk));

        Cli.Result result = runAction(with, work.folder(), Map.of("GITHUB_RUN_NUMBER", "4", "GITHUB_RUN_ID", "99"));

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("below the minimum of 70%").doesNotContain("SECRET", "reportgenerator-");
        assertThat(files.read("work/app/my report/Summary.txt"))
                .startsWith("Summary - $(touch planted); `touch planted` *\n")
                .contains("Coverable lines: 3", "Tag: 4_99", "\nWeb ");
        assertThat(disk.resolve("work/app/past")).isNotEmptyDirectory();
        assertThat(disk.resolve("work/planted")).doesNotExist();
        assertThat(files.read("outputs")).startsWith("lines=66.7\n").endsWith("passed=false\n");
    }

    @Test
    void withReportGeneratorsInputsTheActionHasItsDefaultsAndCommentsOnlyIfAsked() {
        push("main", "a.js", "a();\n", "");
        work.git("checkout", "-q", "-b", "fix");
        push("fix", "a.js", "a();\nb();\n", "");
        files.write("work/coverage.xml", lcov("a.js", 1, 0));
        Map<String, String> pullRequest =
                Map.of("GITHUB_BASE_REF", "main", "GITHUB_HEAD_REF", "fix", "PULL_REQUEST", "5");

        runAction(yaml("title: Shop"), work.folder(), pullRequest).succeeded();

        assertThat(disk.resolve("work/coveragereport").toFile().list())
                .containsExactlyInAnyOrder("index.html", "index.htm", "Cobertura.xml");
        assertThat(files.read("outputs")).contains("patch=0", "passed=true");
        assertThat(disk.resolve("comment")).doesNotExist();

        JsonNode mixed = yaml("{reporttypes: lcov, out: site, comment: true, arguments: --min=patch=80}");
        assertThat(runAction(mixed, work.folder(), pullRequest).status()).isEqualTo(1);
        assertThat(disk.resolve("work/site/lcov.info")).exists();
        assertThat(files.read("comment")).contains("1 of 1 gate failed");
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
        int status = -1;
        for (JsonNode step : recipe(name).findValue("steps")) {
            Map<String, String> variables = new HashMap<>(event);
            if (step.has("run")) {
                shell(step.get("run").asText(), runner, variables).succeeded();
            } else if (step.get("uses").asText().contains("canopy")) {
                status = runAction(step.path("with"), runner, variables).status();
            }
        }
        return status;
    }

    private Cli.Result runAction(JsonNode with, Path runner, Map<String, String> event) {
        JsonNode action = yaml(Text.read(Path.of("action.yml")));
        with.fieldNames()
                .forEachRemaining(input ->
                        assertThat(action.path("inputs").has(input)).as(input).isTrue());
        Map<String, String> variables = new HashMap<>(event);
        action.at("/runs/steps/0/env").properties().forEach(variable -> {
            String input = variable.getValue().asText().replaceFirst("\\$\\{\\{ inputs.(\\w+) }}", "$1");
            variables.putIfAbsent(
                    variable.getKey(),
                    with.path(input)
                            .asText(action.path("inputs")
                                    .path(input)
                                    .path("default")
                                    .asText()));
        });
        String script = action.at("/runs/steps/0/run").asText();
        assertThat(script).doesNotContain("${{");
        return shell(script, runner, variables);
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
