package dev.canopy.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Merging to Cobertura and filtering later gives what filtering the reports themselves gives. */
class MergeThenFilterTest {
    private static final int SEEDS = Integer.getInteger("seeds", 30);
    private static final List<String> METRICS = List.of("lines", "branches", "functions");

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theOrderDoesNotMatter(boolean branchesHaveIdentities, @TempDir Path folder) {
        int narrowed = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Cli cli = new Cli(folder.resolve("seed" + seed));
            RandomSolution solution = new RandomSolution(new Random(seed), branchesHaveIdentities);
            for (int run = 0; run <= seed % 3; run++) {
                cli.write(
                        "runs/" + run + (branchesHaveIdentities ? ".json" : ".xml"),
                        branchesHaveIdentities ? solution.coverletRun() : solution.coberturaRun());
            }
            cli.run("export", "runs", "--format=cobertura", "--out=merged.xml").succeeded();
            List<String> filters = solution.filters();
            List<String> whole = figures(cli, "runs", List.of());
            List<String> filtered = figures(cli, "runs", filters);

            assertThat(figures(cli, "merged.xml", List.of()))
                    .as("seed %d", seed)
                    .isEqualTo(whole);
            assertThat(figures(cli, "merged.xml", filters))
                    .as("seed %d, %s", seed, filters)
                    .isEqualTo(filtered);
            narrowed += filtered.isEmpty() || filtered.equals(whole) ? 0 : 1;
        }
        assertThat(narrowed).isGreaterThan(SEEDS / 2);
    }

    /** The totals, the files with their missed lines and functions, and the rows of each level; none if nothing is left. */
    private static List<String> figures(Cli cli, String report, List<String> filters) {
        List<String> figures = new ArrayList<>();
        for (String level : List.of("module", "package", "class")) {
            Cli.Result result = cli.run(Stream.concat(
                            Stream.of("summary", report, "--format=json", "--detail", "--by=" + level),
                            filters.stream())
                    .toArray(String[]::new));
            if (result.status() != 0) {
                result.refused("filter");
                return List.of();
            }
            JsonNode summary = result.json();
            summary.path("groups").forEach(row -> figures.add(level + " " + row.path("name") + counters(row)));
            if (level.equals("class")) {
                figures.add(counters(summary.get("totals")));
                summary.get("files")
                        .forEach(file -> figures.add(file.get("path")
                                + counters(file)
                                + file.get("uncoveredLines")
                                + file.findValuesAsString("name").stream()
                                        .sorted()
                                        .toList()));
            }
        }
        return List.copyOf(figures);
    }

    private static String counters(JsonNode row) {
        return METRICS.stream()
                .map(metric -> row.path(metric).path("covered") + "/"
                        + row.path(metric).path("total"))
                .toList()
                .toString();
    }
}
