package dev.canopy.internal.release;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.cli.Folders;
import dev.canopy.internal.cli.McpRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

/** Each name that a script, a workflow, an agent or a link may have taken from a release is still there. */
@ParameterizedClass
@MethodSource(Release.ALL)
class OfferedNamesTest {
    private static final Pattern FLAG = Pattern.compile("(?m)^ +(?:-\\w, )?(--[a-z-]+)");

    @Parameter
    Release release;

    @TempDir
    Path scratch;

    @Test
    void eachCommandTakesItsFlags() throws IOException {
        List<String> released = release.lines("flags.txt");
        List<String> offered = new ArrayList<>();
        for (String command :
                released.stream().map(line -> line.split(" ", 2)[0]).distinct().toList()) {
            FLAG.matcher(new Cli(scratch).run(command, "--help").succeeded().out())
                    .results()
                    .forEach(flag -> offered.add(command + " " + flag.group(1)));
        }

        release.assertStillOffered("flags.txt", offered);
    }

    @Test
    void theConfigurationHasItsKeys() throws IOException {
        JsonNode schema = new ObjectMapper().readTree(Files.readString(Path.of("docs/schemas/canopy.schema.json")));

        release.assertStillOffered("configuration.txt", fieldsOf(schema.required("properties")));
    }

    @Test
    void theActionHasItsInputsAndOutputs() throws IOException {
        Object yaml = new Load(LoadSettings.builder().build()).loadFromString(Files.readString(Path.of("action.yml")));
        JsonNode action = new ObjectMapper().valueToTree(yaml);
        List<String> offered = new ArrayList<>();
        for (String part : List.of("inputs", "outputs")) {
            fieldsOf(action.required(part)).forEach(name -> offered.add(part + "." + name));
        }

        release.assertStillOffered("action.txt", offered);
    }

    @Test
    void theMcpServerHasItsToolsPromptsAndResources() throws IOException {
        Cli cli = release.projectIn(scratch);
        List<String> offered = new ArrayList<>();
        for (JsonNode tool : list(cli, "tools")) {
            String name = tool.get("name").asString();
            offered.add(name + "()");
            fieldsOf(tool.at("/inputSchema/properties")).forEach(argument -> offered.add(name + "(" + argument + ")"));
        }
        list(cli, "prompts").forEach(prompt -> offered.add(prompt.get("name").asString()));
        list(cli, "resources")
                .forEach(resource -> offered.add(resource.get("uri").asString()));

        release.assertStillOffered("mcp.txt", offered);
    }

    @Test
    void theSiteHasItsAddresses() throws IOException {
        release.projectIn(scratch)
                .run("report", "--out", "site", "--patch", "change.diff", "--history", "history", "--no-snapshot")
                .succeeded();

        release.assertStillOffered("site.txt", Folders.filesIn(scratch.resolve("site")));
    }

    @Test
    void theRankingsHaveTheirFields() throws IOException {
        JsonNode rankings =
                release.projectIn(scratch).run("hotspots", "--format", "json").json();
        List<String> offered = new ArrayList<>();
        for (String part : fieldsOf(rankings)) {
            rankings.get(part).forEach(row -> fieldsOf(row).forEach(field -> offered.add(part + "." + field)));
        }

        release.assertStillOffered("hotspot-fields.txt", offered);
    }

    private static JsonNode list(Cli cli, String what) throws IOException {
        return new McpRequest(what + "/list", "{}").resultIn(cli).required(what);
    }

    private static List<String> fieldsOf(JsonNode object) {
        return object.propertyStream().map(Map.Entry::getKey).toList();
    }
}
