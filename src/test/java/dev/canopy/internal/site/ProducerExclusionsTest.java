package dev.canopy.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProducerExclusionsTest {
    private Cli cli;

    @BeforeEach
    void aReportWithExcludedLines(@TempDir Path root) {
        cli = new Cli(root);
        cli.write("app.py", "run()\nif DEBUG:  # pragma: no cover\n    log()\n\n    stop()\nend()\nraise Never\n");
        cli.write("debug.py", "trace()  # pragma: no cover\n");
        cli.write("coverage.json", """
                {"meta": {"version": "7.6.0"}, "files": {
                 "app.py": {"executed_lines": [1, 2], "missing_lines": [6], "excluded_lines": [2, 3, 5, 7]},
                 "debug.py": {"executed_lines": [], "missing_lines": [], "excluded_lines": [1]}}}
                """);
    }

    private Crawl site(String arguments) {
        cli.run(("report " + arguments).split(" ", -1)).succeeded();
        return new Crawl(cli.folder().resolve("coverage-site"));
    }

    private static List<String> listed(Crawl site) {
        return site.page("exclusions.html").select("tbody tr").eachText();
    }

    @Test
    void areMarkedAndListedButChangeNoFigure() {
        Crawl site = site("coverage.json");

        assertThat(site.file("app.py").select(".code .x").eachAttr("id")).containsExactly("L2", "L3", "L4", "L5", "L7");
        assertThat(site.file("app.py").select("#L2 small").text()).isEqualTo("excluded by coverage.py");
        assertThat(listed(site))
                .containsExactly("app.py 2-5 coverage.py", "app.py 7 coverage.py", "debug.py All coverage.py");
        assertThat(site.page("exclusions.html").select(".lead").text()).doesNotContain("0 coverable lines");
        assertThat(site.page("index.html").select("[data-metric=lines] small").text())
                .isEqualTo("1 of 2");
    }

    @Test
    void aLineThatAnotherReportMeasuredIsNotExcluded() {
        cli.write("other.info", Cli.lcov("app.py", -1, -1, 0) + Cli.lcov("debug.py", 1));

        assertThat(listed(site("coverage.json other.info")))
                .containsExactly("app.py 2 coverage.py", "app.py 5 coverage.py", "app.py 7 coverage.py");
    }

    @Test
    void surviveTheExportAndAreListedOnce() {
        cli.run("export", "coverage.json", "--out", "merged.json").succeeded();

        assertThat(site("merged.json --ignore-markers")
                        .page("exclusions.html")
                        .select("tbody code")
                        .eachText())
                .containsExactly("pragma: no cover", "coverage.py");
    }
}
