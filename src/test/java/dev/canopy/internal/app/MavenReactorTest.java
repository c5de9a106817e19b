package dev.canopy.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Only the reactor can build the siblings that a Maven module needs. */
class MavenReactorTest {
    private static final String NEEDS_CORE = "<dependency><artifactId>shop-core</artifactId></dependency>";

    @TempDir
    Path root;

    private Cli cli;

    @BeforeEach
    void writeTheReactor() {
        cli = new Cli(root);
        cli.write("pom.xml", "<artifactId>top</artifactId><module>core</module><module>apps</module>");
        cli.write("core/pom.xml", "<parent><artifactId>top</artifactId></parent><artifactId>shop-core</artifactId>");
        cli.write("apps/pom.xml", "<artifactId>apps</artifactId><module>web</module>");
        cli.write("apps/web/pom.xml", "<artifactId>web</artifactId>" + NEEDS_CORE);
    }

    @Test
    void aModuleThatNeedsASiblingRunsFromTheTop() {
        assertThat(commandIn("apps/web"))
                .startsWith("(cd ../.. && mvn -pl apps/web -am org.jacoco")
                .contains(" verify) && (cd ../.. && mvn -pl apps/web -am org.jacoco")
                .endsWith(":report)");
    }

    @Test
    void anAggregatorTakesItsModulesAlong() {
        assertThat(commandIn("apps")).startsWith("(cd .. && mvn -pl apps,apps/web -am ");
    }

    @Test
    void aModuleThatNeedsNoSiblingRunsAlone() {
        assertThat(commandIn("core")).startsWith("mvn org.jacoco");
    }

    @Test
    void aModuleThatTheReactorDoesNotBuildRunsAlone() {
        cli.write("pom.xml", "<module>core</module><profiles><module>apps</module></profiles>");

        assertThat(commandIn("apps/web")).startsWith("mvn org.jacoco");
    }

    @Test
    void noReactorIsLookedForOutsideTheRepository() {
        cli.write("apps/.git", "gitdir: elsewhere");

        assertThat(commandIn("apps/web")).startsWith("mvn org.jacoco");
    }

    private String commandIn(String folder) {
        return BuildTool.MAVEN.command(root.resolve(folder));
    }
}
