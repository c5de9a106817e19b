package dev.canopy.internal.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.cli.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One Maven module has one row, whatever its reports call it. */
@Tag("direct")
class ModuleNamesTest {
    private static final Path SHOP = Path.of("src/test/resources/corpus/produced");
    private static final String XML = "core/target/site/jacoco/jacoco.xml";
    private static final String EXEC = "core/target/jacoco.exec";

    private Cli cli;

    @BeforeEach
    void copyTheModule(@TempDir Path root) throws IOException {
        cli = new Cli(root);
        Folders.copy(SHOP.resolve("java-shop-jacoco/core"), root.resolve("core"));
        Folders.copy(SHOP.resolve("java-shop-exec"), root.resolve("core/target"));
        cli.write("core/pom.xml", "<artifactId>shop-core</artifactId><name>The ${project.artifactId}</name>");
        cli.write(XML, cli.read(XML).replaceFirst("<report name=\"[^\"]*", "<report name=\"The shop-core"));
    }

    @Test
    void executionDataTakesTheArtifactsName() {
        assertThat(rows(EXEC)).containsExactly("shop-core");
    }

    @Test
    void theXmlAndTheExecutionDataShareARow() {
        assertThat(rows(XML)).containsExactly("The shop-core");
        assertThat(rows(XML, EXEC)).containsExactly("The shop-core");
        assertThat(rows("--label=a=" + XML, "--label=b=" + EXEC, "--only-label=b"))
                .containsExactly("The shop-core");
    }

    @ParameterizedTest
    @ValueSource(strings = {"core", "shop-core", "The shop-core"})
    void aFilterTakesAnyNameOfExecutionData(String name) {
        assertThat(rows(EXEC, "--strict", "--include-module", name)).containsExactly("shop-core");
    }

    private List<String> rows(String... arguments) {
        return cli.run(Stream.concat(Stream.of("summary", "--format=json", "--by=module"), Stream.of(arguments))
                        .toArray(String[]::new))
                .json()
                .get("groups")
                .findValuesAsString("name");
    }
}
