package dev.canopy.internal.app.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.git.TestRepository;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What publishing keeps whole: the clone, the branch, and other people's files on it. */
class PublishBranchTest {
    private final Shop shop;
    private final String commit;

    PublishBranchTest(@TempDir Path top) {
        shop = new Shop(top);
        commit = shop.push();
    }

    @Test
    void theWorkTreeTheIndexAndTheBranchesStayAsTheyWere() {
        Cli laptop = shop.laptop();
        laptop.write("notes.txt", "staged\n");
        shop.work().git("add", "notes.txt");
        laptop.write("notes.txt", "and edited\n");
        laptop.write(".git/hooks/pre-push", "#!/bin/sh\nexit 1\n").toFile().setExecutable(true);
        String before = stateOf(shop.work());

        laptop.run("publish").succeeded();
        laptop.run("publish", "--title", "Again").succeeded();

        assertThat(stateOf(shop.work())).isEqualTo(before);
        assertThat(shop.read("index.html")).contains("Again");
    }

    @Test
    void othersFilesAreKeptAndOurStaleOnesGo() {
        shop.putOnBranch(Map.of("CNAME", "shop.example.com\n", "files/manual.pdf", "x", "history/README.md", "y"));
        shop.job(commit).run("publish").succeeded();
        assertThat(shop.files()).contains("files/src/till.js.html");
        shop.work().git("rm", "-q", "src/till.js");

        shop.job(shop.push()).run("publish").succeeded();

        assertThat(shop.files())
                .contains("CNAME", "files/manual.pdf", "history/README.md")
                .doesNotContain("files/src/till.js.html");
    }

    @ParameterizedTest
    @ValueSource(strings = {"index.html", "badges", "index.html/inner", "published.json", "history"})
    void aFileInTheWayIsRefusedUnlessForced(String path) {
        shop.putOnBranch(Map.of(path, "theirs"));
        String tip = shop.tip();

        shop.laptop().run("publish").refused(path + " is in the way on the branch");
        assertThat(shop.tip()).isEqualTo(tip);

        shop.laptop().run("publish", "--force").succeeded();
        assertThat(shop.shown()).isEqualTo(commit);
    }

    @Test
    void aFolderSharesTheBranchWithASiteOfOthers() {
        shop.putOnBranch(Map.of("index.html", "docs", "_config.yml", "theme: plain"));

        Cli.Result result = shop.laptop()
                .run("publish", "--into", "./reports\\coverage/", "--site-url", "https://example.com/shop");

        assertThat(result.succeeded().out()).contains("https://example.com/shop/reports/coverage/\n");
        assertThat(shop.files()).contains("reports/coverage/index.html");
        assertThat(shop.files())
                .filteredOn(path -> !path.startsWith("reports/coverage/"))
                .containsOnly("index.html", "_config.yml");
        assertThat(shop.read("index.html")).isEqualTo("docs");
    }

    @Test
    void projectsInFoldersGetAPortfolioAndMayNotShareOne() {
        shop.push("api/src/a.js", "missed();");
        shop.push("web/src/b.js", "ran();");
        Cli api = Shop.tested(new Cli(shop.work().folder().resolve("api")));
        Cli web = Shop.tested(new Cli(shop.work().folder().resolve("web")));

        api.run("publish", "--into", "api").succeeded();
        web.run("publish", "--into", "api")
                .refused("holds the site of the project api, and this run is of the project web");
        assertThat(web.run("publish", "--into", "web").succeeded().err()).doesNotContain("warning");

        assertThat(shop.read("index.html")).contains("href=\"api/", "href=\"web/");
        assertThat(shop.read("canopy-portfolio/badge.svg")).contains("50.0%");
        assertThat(shop.files()).contains(".nojekyll", "api/files/src/a.js.html", "web/files/src/b.js.html");
    }

    @Test
    void aDryRunListsTheChangesAndMakesNone() {
        Cli.Result result =
                shop.laptop().run("publish", "--dry-run", "--out", "site").succeeded();

        assertThat(result.out())
                .contains("add index.html\n", "add history/" + commit + ".json\n", "Would publish the site");
        assertThat(shop.tip()).isEmpty();
        assertThat(shop.work().folder().resolve("site")).doesNotExist();
    }

    @Test
    void squashingLeavesOneCommitWithEveryFile() {
        shop.putOnBranch(Map.of("CNAME", "shop.example.com"));
        shop.job(commit).run("publish").succeeded();
        List<String> files = shop.files();

        shop.job(commit).run("publish", "--squash").succeeded();

        assertThat(shop.remote().git("rev-list", "--count", "gh-pages")).isEqualTo("1\n");
        assertThat(shop.files()).isEqualTo(files);
    }

    @Test
    void aBranchWithTheProjectsCodeIsNeverSquashed() {
        shop.work().git("push", "-q", "origin", "main:release");

        shop.laptop()
                .run("publish", "--to", "release", "--into", "site", "--squash")
                .refused("holds src/cart.js");

        assertThat(shop.remote().git("rev-parse", "release")).startsWith(commit);
    }

    @Test
    void aRefusedPushIsAnErrorThatLeavesTheBranchWhole() {
        shop.job(commit).run("publish").succeeded();
        String tip = shop.tip();
        Cli job = shop.job(shop.push());
        shop.hook("pre-receive", "echo the branch is protected; exit 1");

        Cli.Result result = job.run("publish", "--min", "lines=50");

        result.refused("the branch is protected");
        assertThat(result.out()).contains("100.0% of lines").doesNotContain("Published");
        assertThat(shop.tip()).isEqualTo(tip);
    }

    @Test
    void aPrivateRepositoryShowsNoSourceUntilTold() {
        String event = "{\"repository\": {\"private\": true}}";
        Cli job = shop.withEvent(shop.job(commit), event);
        assertThat(job.run("publish").succeeded().err()).contains("warning[source-withheld]");
        shop.pushToRequest(7, Shop.SECRET + "(missed);");
        shop.requestJob(7, 1).run("publish").succeeded();
        shop.laptop().run("publish", "--force", "--title", "From a laptop").succeeded();
        shop.laptop().run("publish", "--into", "elsewhere").succeeded();

        assertThat(shop.files()).contains("pull/7/changes.html", "files/src/till.js.html");
        assertThat(shop.remote().git("log", "-p", "gh-pages")).doesNotContain(Shop.SECRET);

        assertThat(job.run("publish", "--content", "source").succeeded().err()).doesNotContain("warning");
        assertThat(shop.read("files/src/till.js.html")).contains(Shop.SECRET);
    }

    @Test
    void theHistoryModeKeepsPagesOffTheBranchAndWritesThemToTheDisk() {
        shop.job(commit).run("publish").succeeded();
        shop.pushToRequest(7, "ran();");
        shop.requestJob(7, 1).run("publish").succeeded();
        Cli job = shop.job(shop.push());

        job.run("publish", "--content", "history").succeeded();
        Cli request = shop.requestJob(7, 2);
        request.run("publish", "--content", "history").succeeded();
        shop.push();
        assertThat(shop.laptop().run("publish").succeeded().out()).contains("the history and badges");

        assertThat(shop.files())
                .contains("badges/lines.svg", "history/" + commit + ".json")
                .filteredOn(path -> !path.matches("(badges|history)/.*"))
                .containsOnly(".nojekyll", "canopy-site.txt", "published.json");
        assertThat(job.read("coverage-site/files/src/till.js.html")).contains(Shop.SECRET);
        assertThat(job.read("coverage-site/history.html")).contains(commit.substring(0, 7));
        assertThat(request.read("coverage-site/changes.html")).contains("offer7.js");
    }

    @ParameterizedTest
    @CsvSource({
        "--to, main, holds the project's code",
        "--to, a..b, expected a branch's name",
        "--into, ../up, expected a folder inside the branch",
        "--into, a/.git, expected a folder inside the branch",
        "--into, /top, expected a folder inside the branch",
        "--remote, nowhere, there is no remote called nowhere",
        "--remote, src, cannot read gh-pages of",
        "--site-url, javascript:alert(1), expected an address"
    })
    void aTargetThatCannotBeMeantIsRefused(String flag, String value, String cause) {
        shop.laptop().run("publish", flag, value).refused(cause);

        assertThat(shop.remote().git("for-each-ref", "--format=%(objectname)")).isEqualTo(commit + "\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"kind\": \"canopy-published\", \"schemaVersion\": 2}|a newer Canopy",
                "{\"kind\": \"canopy-published\"|is damaged"
            })
    void aRecordThatCannotBeReadIsNotOverwritten(String text, String cause) {
        shop.putOnBranch(Map.of("published.json", text));

        shop.laptop().run("publish").refused(cause);
    }

    private static String stateOf(TestRepository clone) {
        return clone.git("status", "--porcelain", "--ignored", "--branch")
                + clone.git("ls-files", "--stage")
                + clone.git("for-each-ref", "refs/heads", "refs/tags", "refs/stash")
                + clone.git("config", "--local", "--list")
                + clone.git("rev-parse", "--is-shallow-repository");
    }
}
