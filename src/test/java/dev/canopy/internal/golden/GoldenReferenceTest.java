package dev.canopy.internal.golden;

import dev.canopy.api.Metric;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.KeyGroup;
import dev.canopy.internal.config.Keys;
import dev.canopy.internal.gate.Rule;
import dev.canopy.internal.gate.Scope;
import dev.canopy.internal.io.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.node.ObjectNode;

/** Makes the flag reference and the schema of canopy.yml from the keys, so that neither can drift from the program. */
class GoldenReferenceTest {
    private static final GoldenFiles DOCS = new GoldenFiles(Path.of("docs"));
    private static final ObjectMapper JSON = new ObjectMapper();

    @Test
    void theFlagReferenceListsEverySetting() throws IOException {
        StringBuilder page = new StringBuilder("""
        # Flags and keys

        These settings are shared by several commands. `canopy COMMAND --help` shows which of them a command takes,
        and its own flags. [configuration.md](configuration.md) explains canopy.yml. This page is generated from the program.
        """);
        for (KeyGroup group : Keys.GROUPS) {
            page.append("\n## " + group.heading() + "\n\n| flag | in canopy.yml | meaning |\n| --- | --- | --- |\n");
            for (Key<?> key : group.keys()) {
                String flag = group.flags().contains(key)
                        ? "`" + ("--" + key.name() + " " + key.parameter().replace("|", "\\|")).strip() + "`"
                        : "";
                page.append("| " + flag + " | "
                        + key.shape().map(shape -> "`" + key.name() + "`").orElse("") + " | " + key.help() + " |\n");
            }
        }

        DOCS.check("flags.md", page.toString());
    }

    @Test
    void theSchemaListsEveryKeyOfTheFile() throws IOException {
        ObjectNode schema = (ObjectNode) JSON.readTree(
                Path.of("src/test/resources/golden/schema-frame.json").toFile());
        for (Key<?> key : Keys.IN_FILE) {
            ObjectNode property =
                    schema.withObject("/properties").putObject(key.name()).put("description", key.help());
            Key.Shape shape = key.shape().orElseThrow();
            if (shape == Key.Shape.CHOICE) {
                key.choices().forEach(property.putArray("enum")::add);
            } else {
                property.put("$ref", "#/$defs/" + Text.keyword(shape));
            }
        }
        ObjectNode gate = schema.withObject("/$defs/gate/properties");
        list(gate, "metric", Stream.concat(Stream.of(Metric.values()), Stream.of(Rule.Measure.values())));
        list(gate, "scope", Stream.of(Scope.Target.values()));

        DOCS.check(
                "schemas/canopy.schema.json",
                JSON.writer()
                                .with(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                                                .withObjectNameValueSpacing(Separators.Spacing.AFTER))
                                        .withObjectIndenter(new DefaultIndenter("  ", "\n")))
                                .writeValueAsString(schema)
                        + "\n");
    }

    private static void list(ObjectNode properties, String name, Stream<? extends Enum<?>> constants) {
        constants.map(Text::keyword).forEach(properties.putObject(name).putArray("enum")::add);
    }
}
