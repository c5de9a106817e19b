package dev.canopy.internal.golden;

import dev.canopy.internal.cli.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds each kind of page. The stylesheet and the script are left out, since they are copies of assets/. */
class GoldenPagesTest {
    private static final List<String> SITE_FILES = List.of(
            "index.html",
            "files/index.html",
            "files/billing/index.html",
            "files/billing/invoice.py.html",
            "files/core/shop/cart/Cart.java~rk9b5kpm.html",
            "files/web/price.js.html",
            "functions.html",
            "modules.html",
            "classes.html",
            "hotspots.html",
            "history.html",
            "changes.html",
            "gates.html",
            "inputs.html",
            "exclusions.html",
            "badges.html",
            "summary.json",
            "assets/files.js",
            "assets/functions.js",
            "assets/figures.js",
            "assets/units.js");

    @TempDir
    Path scratch;

    @Test
    void theSite() throws IOException {
        GoldenProject project = new GoldenProject(scratch);
        Map<String, String> outputs = new HashMap<>();
        outputs.put(
                "command.txt",
                withFileNames(project, "canopy report --patch change.diff --comment comment.md --out out"));
        outputs.put("comment.md", project.read("comment.md"));
        outputs.put("snapshot.json", project.read("history/" + "3".repeat(40) + ".json"));
        SITE_FILES.forEach(name -> outputs.put(name, project.read("out/" + name)));

        GoldenFiles golden = GoldenFiles.of("site");
        for (Map.Entry<String, String> output : outputs.entrySet()) {
            golden.check(output.getKey(), output.getValue());
        }
        golden.checkOnly(outputs.keySet());
    }

    @Test
    void theSingleFile() throws IOException {
        GoldenProject project = new GoldenProject(scratch);
        project.cli()
                .run("report", "--patch", "change.diff", "--single-file", "--out", "site.html")
                .succeeded();

        String page = project.read("site.html")
                .replaceFirst("(?s)<style>.*?</style>", "<style>…</style>")
                .replaceFirst("(?s)<script>.*?</script>", "<script>…</script>");
        GoldenFiles.of("pages").check("single-file.html", page);
    }

    @Test
    void aFileWithoutItsSourceAndTheWarningsAboutIt() throws IOException {
        GoldenProject project = new GoldenProject(scratch);
        project.cli()
                .run(
                        "report",
                        "reports/elsewhere.info",
                        "reports/cut-off.xml",
                        "--keep-going",
                        "--path-map",
                        "/build=.")
                .succeeded();

        GoldenFiles golden = GoldenFiles.of("pages");
        golden.check("source-missing.html", project.read("coverage-site/files/gone.py.html"));
        golden.check("inputs-with-warnings.html", project.read("coverage-site/inputs.html"));
    }

    @Test
    void reportGeneratorsPagesAndBadgesKeepTheirNames() throws IOException {
        String command =
                "canopy -reports:reports/jacoco.xml -targetdir:out -reporttypes:Html;HtmlInline;HtmlSummary;Badges"
                        + " settings:createSubdirectoryForAllReportTypes=true";

        GoldenFiles.of("pages").check("reportgenerator.txt", withFileNames(new GoldenProject(scratch), command));
    }

    private static String withFileNames(GoldenProject project, String commandLine) throws IOException {
        String transcript = project.transcript(commandLine);
        List<String> names = Folders.filesIn(project.cli().folder().resolve("out"));
        return transcript + GoldenProject.section("files in out", String.join("\n", names) + "\n");
    }
}
