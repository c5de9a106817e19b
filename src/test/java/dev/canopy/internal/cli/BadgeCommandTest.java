package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.site.html.Addresses;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class BadgeCommandTest {
    private Cli cli;

    @BeforeEach
    void aProject(@TempDir Path root) {
        cli = new Cli(root);
        cli.write("web/a.js", "a();\nb();\n");
        cli.write("api/b.js", "a();\nb();\n");
        cli.write("lcov.info", Cli.lcov("web/a.js", 1, 0) + Cli.lcov("api/b.js", 1, 1));
        cli.write("canopy.yml", "version: 1\nbadge-label: tested\ncomponents:\n  web: web/**\n");
    }

    @Test
    void printsTheHeadlineFigureAsSvg() {
        assertThat(cli.run("badge").succeeded().out()).startsWith("<svg").contains("<title>tested: 75.0%</title>");
    }

    @Test
    void writesAComponentsEndpointByTheFilesName() {
        cli.run("badge", "--only-component", "web", "--out", "web.json", "--badge-steps", "40=blue")
                .succeeded();

        assertThat(cli.read("web.json")).contains("\"web coverage\"", "\"50.0%\"", "\"blue\"");
    }

    @Test
    void showsALabelAloneOrWithinAComponent() {
        cli.write("e2e.info", Cli.lcov("web/a.js", 0, 0) + Cli.lcov("api/b.js", 1, 0));
        String badge = "badge lcov.info --label e2e=e2e.info --format json --only-label ";

        assertThat(cli.run((badge + "e2e").split(" ", -1)).succeeded().out()).contains("\"e2e coverage\"", "\"25.0%\"");

        assertThat(cli.run((badge + "e2e --only-component web").split(" ", -1))
                        .succeeded()
                        .out())
                .contains("\"web e2e coverage\"", "\"0.0%\"");
        cli.run((badge + "unit").split(" ", -1)).refused("choose from e2e");
        cli.run((badge + "e2e --only-component web --trend").split(" ", -1)).refused("leave out --trend");
    }

    @Test
    void theSiteHasABadgeForEachLabelWhoseTrendIsItsOwn() {
        cli.write("e2e.info", Cli.lcov("web/a.js", 1, 0));
        cli.run("report", "lcov.info", "--label", "End to end=e2e.info", "--commit", "first", "--date", "2026-01-01")
                .succeeded();
        String name = "badges/labels/" + Addresses.ofName("End to end");

        assertThat(cli.read("coverage-site/" + name + ".json")).contains("\"End to end coverage\"", "\"50.0%\"");
        assertThat(cli.read("coverage-site/badges.html")).contains(name + ".svg");

        cli.write("e2e.info", Cli.lcov("web/a.js", 0, 0));
        Cli.Result later = cli.run(
                "badge",
                "lcov.info",
                "--label",
                "End to end=e2e.info",
                "--only-label",
                "End to end",
                "--trend",
                "--commit",
                "second",
                "--date",
                "2026-01-02");
        assertThat(later.succeeded().out()).contains("points=\"0,2 100,18\"");
    }

    @Test
    void showsThePatch() {
        cli.write("change.diff", "--- a/web/a.js\n+++ b/web/a.js\n@@ -1 +1,2 @@\n a();\n+b();\n");

        JsonNode badge = cli.run("badge", "--metric", "patch", "--patch", "change.diff", "--format", "json")
                .json();

        assertThat(badge.get("label").asString() + " " + badge.get("message").asString())
                .isEqualTo("patch coverage 0.0%");
    }

    @Test
    void drawsTheTrendFromTheHistory() {
        cli.run("report", "--commit", "first", "--date", "2026-01-01").succeeded();

        assertThat(cli.run("badge", "--trend", "--commit", "second", "--date", "2026-01-02")
                        .succeeded()
                        .out())
                .contains("<polyline");
    }

    @ParameterizedTest
    @CsvSource({
        "--metric,branches,no report carries branches",
        "--only-component,shop,choose from web",
        "--metric,patch,--base"
    })
    void refusesAFigureThatIsNotThere(String flag, String value, String message) {
        Cli.Result result = cli.run("badge", flag, value);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
    }
}
