package dev.canopy.internal.app.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.cli.Program;
import dev.canopy.internal.forge.StandInHost;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.project.FileWalk;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

/** Runs the action and the shell steps of the manual's recipes, as a CI's machine would. */
final class Runner {
    private final Cli files;

    Runner(Path disk) {
        this.files = new Cli(disk);
        String canopy =
                Program.command().stream().collect(Collectors.joining("' '", "#!/bin/sh\nexec '", "' \"$@\"\n"));
        executable("bin/canopy", canopy);
        executable("bin/make", "#!/bin/sh\n");
        executable("bin/gh", "#!/bin/sh\necho 'gh was called'\nexit 1\n");
        for (Path script : FileWalk.files(Path.of("src/action"), folder -> false)) {
            files.write("action/src/action/" + FileWalk.name(script), Text.read(script));
        }
    }

    void executable(String path, String text) {
        assertThat(files.write(path, text).toFile().setExecutable(true)).isTrue();
    }

    /** Runs a workflow's shell steps and then its step of the action. The job stands for what the other actions leave. */
    Cli.Result workflow(JsonNode job, Cli machine) {
        for (JsonNode step : job.get("steps")) {
            if (step.has("run")) {
                shell(step.get("run").asString(), machine).succeeded();
            } else if (step.get("uses").asString().contains("canopy")) {
                return action(step.path("with"), machine);
            }
        }
        throw new AssertionError("no step uses Canopy");
    }

    Cli.Result action(String with, Cli machine) {
        return action(yaml(with), machine);
    }

    private Cli.Result action(JsonNode with, Cli machine) {
        JsonNode action = yaml(Text.read(Path.of("action.yml")));
        with.propertyNames()
                .forEach(input ->
                        assertThat(action.path("inputs").has(input)).as(input).isTrue());
        Map<String, String> variables = new HashMap<>();
        // The steps before the last one only get Canopy, and have a test of their own.
        JsonNode step = action.at("/runs/steps").get(action.at("/runs/steps").size() - 1);
        step.get("env").properties().forEach(variable -> {
            String input = variable.getValue().asString().replaceFirst("\\$\\{\\{ inputs.([\\w-]+) }}", "$1");
            String value = with.path(input)
                    .asString(action.path("inputs").path(input).path("default").asString());
            variables.put(
                    variable.getKey(),
                    value.replace("${{ github.token }}", StandInHost.TOKEN)
                            .replace("${{ runner.temp }}", files.folder().toString()));
        });
        variables.put("CANOPY_HOME", files.folder().toString());
        String script = step.get("run").asString();
        assertThat(script).doesNotContain("${{");
        Cli.Result result = shell(script, Shop.with(machine, variables));
        assertThat(result.err()).doesNotContain("gh was called", StandInHost.TOKEN);
        return result;
    }

    Cli.Result shell(String script, Cli machine) {
        Path disk = files.folder();
        ProcessBuilder shell = Program.in(machine.folder(), List.of("bash", "-e", "-c", script));
        shell.environment().putAll(machine.variables());
        shell.environment()
                .putAll(Map.of("PATH", disk + "/bin:" + System.getenv("PATH"), "GITHUB_ACTION_PATH", disk + "/action"));
        if (!machine.variables().containsKey("GITLAB_CI")) {
            shell.environment()
                    .putAll(Map.of("GITHUB_OUTPUT", disk + "/outputs", "GITHUB_STEP_SUMMARY", disk + "/summary"));
        }
        return Program.finish(shell);
    }

    /** The one YAML block of a page that has some text. */
    static JsonNode recipe(String page, String text) {
        List<String> blocks = Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(Text.read(Path.of(page)))
                .results()
                .map(block -> block.group(1))
                .filter(block -> block.contains(text))
                .toList();
        assertThat(blocks).hasSize(1);
        return yaml(blocks.getFirst());
    }

    static JsonNode yaml(String text) {
        return new ObjectMapper().valueToTree(new Load(LoadSettings.builder().build()).loadFromString(text));
    }
}
