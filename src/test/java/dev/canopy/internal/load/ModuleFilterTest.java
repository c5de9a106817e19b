package dev.canopy.internal.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** JaCoCo calls a Maven module by its name, and its users call it by its artifact. */
@Tag("direct")
class ModuleFilterTest {
    private static final String CART = "core/src/main/java/shop/Cart.java";
    private static final String TAX = "extras/src/main/java/shop/Tax.java";

    private Cli cli;

    @BeforeEach
    void writeTwoModules(@TempDir Path root) {
        cli = new Cli(root);
        cli.write("pom.xml", "<project><artifactId>top</artifactId></project>");
        writeModule("core", "Shop Core", "Cart");
        writeModule("extras", "Shop Extras", "Tax");
    }

    private void writeModule(String folder, String name, String type) {
        cli.write(folder + "/pom.xml", "<artifactId>shop-" + folder + "</artifactId><name>" + name + "</name>");
        cli.write(folder + "/src/main/java/shop/" + type + ".java", "package shop; class A { void f() { g(); } }");
        cli.write(folder + "/target/jacoco.xml", SampleLoad.jacoco(name, "shop/" + type));
    }

    @ParameterizedTest
    @CsvSource({
        "--include-module=shop-core, --all",
        "--include-module=Shop Core, --all",
        "--include-module=!shop-extras, --all",
        "--exclude-module=shop-extras, --all",
        "--exclude-module=Shop Extras, --all",
        "--exclude-module=shop*, --exclude-module=!shop-core"
    })
    void eitherNameWorksInAReportAndInItsExport(String flag, String other) {
        cli.write("extras/src/main/java/shop/Untested.java", "package shop; class B { void f() { g(); } }");
        cli.run("export", "--out", "all.json").succeeded();

        for (String reports : new String[] {"*/target/jacoco.xml", "all.json"}) {
            JsonNode summary = cli.run("summary", reports, "--format=json", "--strict", flag, other)
                    .json();
            assertThat(summary.get("files").findValuesAsString("path")).containsExactly(CART);
            assertThat(summary.get("leftOut").findValuesAsString("path")).contains(TAX);
        }
    }

    @Test
    void aReportOverSeveralModulesIsFilteredByTheBuildsNames() {
        cli.write(
                "all.xml",
                SampleLoad.jacoco("all", "shop/Cart").replace("</report>", "")
                        + SampleLoad.jacoco("all", "shop/Tax").replace("<report name=\"all\">", ""));

        JsonNode summary = cli.run("summary", "all.xml", "--format=json", "--exclude-module=shop-extras")
                .json();

        assertThat(summary.get("files").findValuesAsString("path")).containsExactly(CART);
    }

    @Test
    void aModuleThatOnlyAllAddsIsMatched() {
        cli.write("metrics/pom.xml", "<artifactId>shop-metrics</artifactId>");
        cli.write("metrics/src/main/java/M.java", "class M { void f() { g(); } }");

        Cli.Result result = cli.run("summary", "--all", "--exclude-module=shop-metrics");

        assertThat(result.succeeded().err()).doesNotContain("matches no");
    }

    @Test
    void aNameThatTheFilterDoesNotKnowIsNotCalledAMatch() {
        cli.write("web/Web.csproj", "<Project/>");
        cli.write("web/A.cs", "a();\nb();\n");
        cli.write("web/c.xml", SampleLoad.cobertura("Acme.Site", "Acme.A", "A.cs", 1));

        cli.run("summary", "--strict", "--include-module=Shop Core", "--include-module=Web")
                .refused("filter-unmatched");
    }
}
