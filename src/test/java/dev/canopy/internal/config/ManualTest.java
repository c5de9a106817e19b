package dev.canopy.internal.config;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.format.Formats;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.project.FileWalk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the manual and the schemas to the code. */
class ManualTest {
    private static final Path DOCS = Path.of("docs");

    private static List<Path> files(Path folder, String ending) {
        return FileWalk.files(folder, inner -> true).stream()
                .filter(file -> file.toString().endsWith(ending))
                .toList();
    }

    private static List<String> found(String regex, List<Path> files) {
        return files.stream()
                .flatMap(file -> Pattern.compile(regex).matcher(Text.read(file)).results())
                .map(match -> match.group(1))
                .toList();
    }

    private static List<?> faults(String schema, String text, InputFormat format) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Text.read(DOCS.resolve("schemas").resolve(schema)))
                .validate(text, format);
    }

    @Test
    void theSchemaAndTheProgramAcceptTheManualsConfigurations(@TempDir Path root) {
        List<String> examples = new ArrayList<>(
                found("(?s)```yaml\n(.*?)```", List.of(DOCS.resolve("configuration.md"), DOCS.resolve("gates.md"))));
        examples.add(Text.read(Path.of("sample-reports/canopy.yml")));

        assertThat(examples).hasSizeGreaterThan(3).allSatisfy(yaml -> {
            new Cli(root).write("canopy.yml", yaml);
            new Cli(root).run("config").succeeded();
            assertThat(faults("canopy.schema.json", yaml, InputFormat.YAML)).isEmpty();
        });
        assertThat(faults("canopy.schema.json", "gates: [{metric: lines}]", InputFormat.YAML))
                .isNotEmpty();
    }

    @Test
    void theSnapshotSchemaFitsTheManualAndTheDemosHistory() {
        List<String> snapshots = new ArrayList<>(found("(?s)```json\n(.*?)```", List.of(DOCS.resolve("history.md"))));
        files(Path.of("site/history"), ".json").forEach(file -> snapshots.add(Text.read(file)));

        assertThat(snapshots)
                .hasSizeGreaterThan(5)
                .allSatisfy(json -> assertThat(faults("snapshot.schema.json", json, InputFormat.JSON))
                        .isEmpty());
        assertThat(faults("snapshot.schema.json", snapshots.getFirst().replace("[20,24]", "7"), InputFormat.JSON))
                .isNotEmpty();
    }

    @Test
    void everyLinkOfTheManualLeadsToAPageAndHeading() {
        for (Path page : Stream.concat(
                        Stream.of(Path.of("README.md"), Path.of("CONTRIBUTING.md")), files(DOCS, ".md").stream())
                .toList()) {
            for (String link : found("]\\(([\\w./-]*(#[\\w-]+)?)\\)", List.of(page))) {
                String[] parts = link.split("#", -1);
                Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                assertThat(target).as("%s in %s", link, page).exists();
                if (parts.length > 1) {
                    assertThat(found("(?m)^#+ (.*)", List.of(target)))
                            .map(heading -> heading.toLowerCase(Locale.ROOT)
                                    .replace(' ', '-')
                                    .replaceAll("[^\\w-]", ""))
                            .as("%s in %s", link, page)
                            .contains(parts[1]);
                }
            }
        }
    }

    @Test
    void everyFormatIsListedAndCounted() {
        List<String> listed = found("(?m)^\\| `([a-z0-9-]+)` \\|", List.of(DOCS.resolve("formats.md")));

        assertThat(listed).containsAll(Formats.names());
        assertThat(Text.read(Path.of("README.md")))
                .contains("It reads " + Formats.names().size() + " formats");
    }

    @Test
    void everyWarningIsExplainedAndEveryExplanationIsOfAWarning() {
        List<String> explained = found("(?m)^\\| `([a-z0-9-]+)` \\|", List.of(DOCS.resolve("warnings.md")));

        assertThat(explained)
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(WarningCode.values()).map(WarningCode::key).toList());
    }
}
