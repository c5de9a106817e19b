package dev.canopy.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.api.Warning;
import dev.canopy.internal.cli.Cli;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.node.ObjectNode;

class PortfolioTest {
    private Cli cli;
    private Company company;
    private Path top;
    private List<String> sites;

    @BeforeEach
    void threeSites(@TempDir Path root) {
        cli = new Cli(root);
        top = root.resolve("public");
        company = new Company(root, top);
        sites = company.sites();
    }

    private Cli.Result portfolio(String... more) {
        List<String> arguments = new ArrayList<>(List.of("portfolio", "--out", "public"));
        arguments.addAll(sites);
        arguments.addAll(List.of(more));
        return cli.run(arguments.toArray(String[]::new));
    }

    private Document page() {
        return Jsoup.parse(cli.read("public/index.html"));
    }

    private List<String> row(String name) {
        return page().select("tbody tr:has(.name:contains(" + name + ")) td").eachText();
    }

    private void edit(String site, Consumer<ObjectNode> change) throws IOException {
        Path file = top.resolve(site).resolve("summary.json");
        ObjectNode summary = (ObjectNode) new ObjectMapper().readTree(file.toFile());
        change.accept(summary);
        Files.writeString(file, summary.toString());
    }

    /** Leaves the fields that the first release wrote. */
    private void age(String site) throws IOException {
        edit(site, summary -> summary.remove(List.of("site", "passed", "gates", "debt")));
    }

    @Test
    void showsEachProjectAndLinksIntoItsSite() {
        Cli.Result result = portfolio().succeeded();

        assertThat(result.err()).isEmpty();
        assertThat(row("shop"))
                .containsExactly(
                        "The shop shop",
                        "75.0%",
                        "50.0%",
                        "From 25.0% to 75.0% over 2 runs +50.0",
                        "1 passed",
                        "0 days 10 Nov 2026",
                        "6.6 pay");
        assertThat(row("api"))
                .containsExactly("api", "0.0%", "–", "–", "1 of 2 failed", "40 days 1 Oct 2026", "42.0 pay");
        assertThat(row("web")).contains(Showcase.HOSTILE + " " + Company.AWKWARD, "No gates");
        assertThat(page().select(".crap.high").eachText()).containsExactly("42.0");
        assertThat(page().select(".status").text()).contains("3 projects", "1 failed a gate");
        Crawl crawl = new Crawl(top);
        assertThat(crawl.faults()).isEmpty();
        assertThat(crawl.page(Company.AWKWARD + "/index.html").title()).isEqualTo(Showcase.HOSTILE);
    }

    @Test
    void weighsEachProjectByItsSizeAndCountsItOnce() {
        Cli.Result result =
                portfolio("public/shop/../shop", "--badge-label", "all").succeeded();

        assertThat(result.out()).contains("3 projects", "50.0%");
        assertThat(page().select(".figures > div").eachText())
                .containsExactly("Lines 50.0% 5 of 10", "Branches (1 of 3 projects) 50.0% 1 of 2");
        assertThat(cli.read("public/canopy-portfolio/badge.svg")).contains("all: 50.0%");
        assertThat(cli.read("public/canopy-portfolio/badge.json")).contains("50.0%");
    }

    @Test
    void countsAgesToTheGivenTimeAndNeverByTheClock() {
        portfolio("--date", "2026-11-11").succeeded();
        assertThat(row("shop")).contains("1 day 10 Nov 2026");

        cli = cli.with(
                "SOURCE_DATE_EPOCH", "" + Instant.parse("2026-11-20T00:00:00Z").getEpochSecond());
        portfolio().succeeded();
        assertThat(row("shop")).contains("10 days 10 Nov 2026");
    }

    @Test
    void passesOverItsOwnFilesWhenAPatternMatchesThem() {
        portfolio().succeeded();
        String first = cli.read("public/index.html");

        portfolio("public", "public/index.html", "public/canopy-portfolio", "public/canopy-site.txt")
                .succeeded();

        assertThat(cli.read("public/index.html")).isEqualTo(first);
        assertThat(top.resolve("shop/index.html")).exists();
    }

    @Test
    void findsTheRunOfAnOlderSiteInItsHistoryButKnowsNoGates() throws IOException {
        String history = top.resolve("shop/history").toString();
        company.report(
                "other", "2026-11-05", Cli.lcov("pay.js", 0, 0, 0, 0), "--history", history, "--branch", "topic");
        company.report("other", "2026-11-12", Cli.lcov("pay.js", 1, 1, 1, 1), "--history", history);
        age("shop");

        portfolio().succeeded();

        assertThat(row("shop"))
                .containsExactly(
                        "shop",
                        "75.0%",
                        "50.0%",
                        "From 25.0% to 75.0% over 2 runs +50.0",
                        "Not recorded",
                        "0 days 10 Nov 2026",
                        "6.6 pay");
    }

    @Test
    void guessesNoRunWhereNoSnapshotHasTheFigures() throws IOException {
        age("shop");
        cli.write("public/shop/history/build-2026-11-10.json", "{");

        assertThat(portfolio().succeeded().err()).contains("snapshot-damaged", "shop: ");
        assertThat(row("shop")).containsExactly("shop", "75.0%", "50.0%", "–", "Not recorded", "Not recorded", "–");
    }

    @ParameterizedTest
    @CsvSource({
        "skipped,1 of 2 skipped",
        "waived,1 of 2 waived",
        "warned,1 of 2 warned",
        "fine,1 of 2 unknown",
        "'',1 of 2 unknown"
    })
    void showsOnlyGatesThatAllPassedAsPassed(String outcome, String summary) throws IOException {
        edit("shop", json -> json.withArray("gates").addObject().put("outcome", outcome));

        portfolio().succeeded();

        assertThat(row("shop")).contains(summary);
        assertThat(page().select(".passed")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {metric: lines, min: 50}, {metric: lines, min: 80, scope: changed-lines}   | 1 passed
            {metric: lines, min: 80, scope: changed-lines}                             | Only on changes
            {metric: lines, min: 50}, {metric: mutants, min: 80, scope: changed-lines} | 1 of 2 skipped
            """)
    void leavesOutGatesThatOnlyWaitForAChange(String gates, String summary) {
        Cli project = new Cli(cli.folder().resolve("gated"));
        project.write("a.js", "a();\n");
        project.write("lcov.info", Cli.lcov("a.js", 1));
        project.write("canopy.yml", "gates: [" + gates + "]\n");
        project.run("report", "--out", "../public/gated").succeeded();

        portfolio("public/gated").succeeded();

        assertThat(row("gated")).contains(summary);
    }

    @Test
    void knowsSuchAGateByItsScopeInAnEarlierReleasesSummary() throws IOException {
        edit(
                "shop",
                json -> json.withArray("gates")
                        .addObject()
                        .put("outcome", "skipped")
                        .put("scope", "changed-lines"));

        portfolio().succeeded();

        assertThat(row("shop")).contains("1 passed");
    }

    @Test
    void marksFiguresThatAreLessThanWhole() throws IOException {
        company.report("shop", "2026-11-11", Cli.lcov("pay.js", 1, 1, 1, 0, 1, 1, 1, 1), "--exclude", "gen/**");
        edit("shop", json -> json.putObject("tests").put("failed", 2));
        edit("shop", json -> json.putArray("lowerBounds").add("lines"));

        portfolio().succeeded();

        assertThat(row("shop").getFirst()).contains("partial run", "2 failed tests", "warning");
        assertThat(row("shop").subList(1, 3)).containsExactly("≥87.5%", "–");
    }

    @Test
    void showsAProjectThatHasNoLinesByWhatItHas() throws IOException {
        edit(
                "api",
                json -> json.putObject("totals")
                        .putObject("mutants")
                        .put("covered", 1)
                        .put("total", 5));

        portfolio().succeeded();

        assertThat(row("api")).startsWith("api", "–", "–", "20.0%");
        assertThat(page().select(".figures").text()).startsWith("Lines (2 of 3 projects) 83.3%");
    }

    @Test
    void showsASummarysWordsAsTextOfABoundedLength() throws IOException {
        edit(
                "api",
                json -> json.withObject("/site")
                        .put("title", "api \u202E" + "x".repeat(5000))
                        .put("branch", Showcase.HOSTILE));
        edit(
                "api",
                json -> json.withObject("/site/topRisk")
                        .put("path", "../../<b>.js")
                        .put("name", Showcase.HOSTILE));

        portfolio().succeeded();

        assertThat(row("api").getFirst()).startsWith("api \uFFFDxx").hasSizeLessThan(130);
        assertThat(page().select("tbody img, tbody script")).isEmpty();
        assertThat(page().select("tbody a").eachAttr("href")).noneMatch(href -> href.contains("../"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '' | not Canopy's
            [] | not Canopy's
            <html> | not JSON
            {"schemaVersion": 1, "totals": {}, "files": [{}, | cut short
            {"summary": {"linecoverage": 80}} | not Canopy's
            {"schemaVersion": 2, "totals": {}} | newer Canopy
            {"schemaVersion": 1, "totals": {"lines": {"covered": 5, "total": 4}}} | impossible figure
            {"schemaVersion": 1, "totals": {"lines": {"total": 4}}} | impossible figure
            {"schemaVersion": 1, "totals": {"lines": {"covered": 1, "total": 9000000000000000000}}} | impossible figure
            {"schemaVersion": 1, "totals": {}, "site": {"date": "soon"}} | impossible date
            {"schemaVersion": 1, "totals": {}, "site": {"date": "+1000000000-01-01T00:00:00Z"}} | impossible date
            """)
    void refusesASummaryThatItCannotTrust(String summary, String reason) {
        cli.write("public/api/summary.json", summary);

        portfolio().refused(reason);

        assertThat(top.resolve("index.html")).doesNotExist();
    }

    @Test
    void listsAFolderThatIsNoSiteOnlyWhenToldToKeepGoing() {
        portfolio("nowhere").refused("there is no such folder");
        portfolio("shop", "--keep-going", "--strict").refused("site-unreadable");

        assertThat(portfolio("shop", "--keep-going").succeeded().err()).contains("site-unreadable", "no summary.json");
        assertThat(page().select(".fault").text()).isEqualTo("Not counted: it has no summary.json.");
        assertThat(page().select(".status, .figures").text())
                .contains("1 could not be read", "Lines (3 of 4 projects)");
    }

    @Test
    void replacesNeitherASiteNorAStrangersPage() {
        cli.write("public/index.html", "mine");

        portfolio().refused("Canopy did not write it");
        portfolio("--out", "public/shop", "--force").refused("holds a project's site");
        cli.run("portfolio").refused("no site is named");

        assertThat(cli.read("public/index.html")).isEqualTo("mine");
    }

    @Test
    void namesSitesInTheUsualFolderAfterTheirProjects() throws IOException {
        for (String name : List.of("shop", "api")) {
            age(name);
            Files.move(top.resolve(name), cli.folder().resolve(name + "/coverage-site"));
        }
        Path summary = cli.folder().resolve("api/coverage-site/summary.json");
        Files.writeString(summary, Files.readString(summary), StandardCharsets.UTF_16);

        cli.run("portfolio", "shop/coverage-site", "api/coverage-site", "--out", "public")
                .succeeded();

        assertThat(page().select(".name a").eachText()).containsExactly("api", "shop");
        assertThat(new Crawl(cli.folder(), "public/index.html").faults()).isEmpty();
    }

    @Test
    void isWrittenWithoutACommandLineIntoFewFiles() {
        List<Warning> warnings = new ArrayList<>();
        List<Portfolio.Member> members = List.of(
                new Portfolio.Member("a:b", top.resolve("shop"), "a:b/"),
                new Portfolio.Member("api", top.resolve("api"), ""),
                new Portfolio.Member("gone", top.resolve("gone"), "gone/"));
        Path out = cli.folder().resolve("branch");

        Portfolio.write(members, out, Instant.EPOCH, warnings::add);

        assertThat(warnings).extracting(Warning::code).containsExactly("site-unreadable");
        assertThat(out.toFile().list()).containsExactlyInAnyOrderElementsOf(Portfolio.OWN_NAMES);
        assertThat(Jsoup.parse(cli.read("branch/index.html")).select("a").eachAttr("href"))
                .containsExactly("a%3Ab/index.html", "a%3Ab/gates.html", "a%3Ab/files/pay.js.html#L1");
    }
}
