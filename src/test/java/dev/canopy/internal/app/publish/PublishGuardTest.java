package dev.canopy.internal.app.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.git.TestRepository;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What keeps a lesser run, or a laptop's own work, off the site. */
class PublishGuardTest {
    private static final String[] FILTERED = {"publish", "--only", "product"};

    private final Shop shop;
    private final String commit;

    PublishGuardTest(@TempDir Path top) {
        shop = new Shop(top);
        commit = shop.push();
    }

    @Test
    void aPipelineThatAlwaysFiltersKeepsItsSiteFromARerunThatLostAReportOrFailed() {
        shop.job(commit).run(FILTERED).succeeded();
        String summary = shop.read("summary.json");
        Cli failed = shop.job(commit);
        failed.write("coverage/tests.xml", "<testsuite><testcase name=\"a\"><failure/></testcase></testsuite>");

        withoutTill(shop.job(commit)).run(FILTERED).succeeded();
        failed.run("publish", "--only", "product", "--test-results", "coverage/tests.xml")
                .succeeded();

        assertThat(shop.read("summary.json")).isEqualTo(summary);
        shop.job(commit).run("publish", "--only", "product", "--title", "Again").succeeded();
        assertThat(shop.read("index.html")).contains("Again");
    }

    @Test
    void soDoesOneWhoseBuildAlwaysRewritesASource() {
        Cli job = shop.job(commit);
        job.write("src/cart.js", "stamped();\n");
        job.run("publish").succeeded();
        String summary = shop.read("summary.json");
        String snapshot = shop.read("history/" + commit + "-uncommitted.json");

        withoutTill(job).run("publish").succeeded();

        assertThat(shop.read("summary.json")).isEqualTo(summary);
        assertThat(shop.read("history/" + commit + "-uncommitted.json")).isEqualTo(snapshot);
    }

    @Test
    void aRecordWithoutItsFlawsStillGuardsTheSite() {
        shop.job(commit).run(FILTERED).succeeded();
        shop.putOnBranch(Map.of("published.json", shop.read("published.json").replaceFirst("\"flaws\":\\[.*?],", "")));

        assertThat(withoutTill(shop.job(commit)).run(FILTERED).succeeded().out())
                .contains("only the snapshot");
    }

    @Test
    void uncommittedWorkStaysOffAFilteredSite() {
        shop.job(commit).run(FILTERED).succeeded();
        shop.laptop().write("src/cart.js", "draftOne();\n");
        shop.laptop().run(FILTERED).succeeded();
        shop.work().git("checkout", "-q", ".");
        shop.push();
        shop.laptop().write("src/cart.js", "draftTwo();\n");
        shop.laptop().run(FILTERED).succeeded();

        assertThat(shop.remote().git("log", "-p", "gh-pages")).doesNotContain("draftOne", "draftTwo");
    }

    @Test
    void aLaptopsOtherFilterDoesNotReplaceTheCisSite() {
        shop.job(commit).run(FILTERED).succeeded();
        String summary = shop.read("summary.json");

        shop.laptop().run("publish", "--exclude", "src/till.js").succeeded();

        assertThat(shop.read("summary.json")).isEqualTo(summary);
    }

    @Test
    void anUnpushedCommitLeavesNothingWhereACiKeepsTheSite() {
        shop.job(commit).run("publish").succeeded();
        String tip = shop.tip();
        commitWithoutPushing();

        assertThat(shop.laptop().run("publish").succeeded().out()).contains("nothing", "not on main of origin");

        assertThat(shop.tip()).isEqualTo(tip);
    }

    @Test
    void anUnpushedCommitIsNotTheFirstSiteUnderAnyName() {
        commitWithoutPushing();

        assertThat(shop.laptop().run("publish").succeeded().out()).contains("only the snapshot");
        shop.laptop().run("publish", "--commit", "build-1").succeeded();

        assertThat(shop.files()).allMatch(path -> path.startsWith("history/"));
    }

    @Test
    void aLaptopPublishesToARemoteThatLacksTheBranch() {
        shop.remote().git("update-ref", "-d", "refs/heads/main");
        String unpushed = commitWithoutPushing();

        shop.laptop().run("publish").succeeded();

        assertThat(shop.shown()).isEqualTo(unpushed);
    }

    @Test
    void aLaptopThatIsBehindPublishesItsPushedCommit(@TempDir Path elsewhere) {
        new TestRepository(elsewhere).git("clone", "-q", shop.remote().folder().toString(), ".");
        shop.push();

        Shop.tested(new Cli(elsewhere)).run("publish").succeeded();

        assertThat(shop.shown()).isEqualTo(commit);
    }

    @Test
    void theCisSnapshotsStayGuardedAfterALaptopMovedTheSiteOn() {
        shop.job(commit).run("publish").succeeded();
        String snapshot = shop.read("history/" + commit + ".json");
        String newer = shop.push();
        shop.laptop().run("publish").succeeded();
        shop.work().git("checkout", "-q", commit);
        shop.laptop().write("coverage/lcov.info", Cli.lcov("src/cart.js", 0) + Cli.lcov("src/till.js", 0));

        new Cli(shop.work().folder()).run("publish").succeeded();

        assertThat(shop.shown()).isEqualTo(newer);
        assertThat(shop.read("history/" + commit + ".json")).isEqualTo(snapshot);
    }

    private String commitWithoutPushing() {
        shop.laptop().write("src/cart.js", "unpushed();\n");
        return shop.work().commit(9, "Not pushed yet");
    }

    private static Cli withoutTill(Cli job) {
        job.write("coverage/lcov.info", Cli.lcov("src/cart.js", 1));
        return job;
    }
}
