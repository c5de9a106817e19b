package dev.canopy.internal.app.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which push's run becomes the site. */
class PublishPushTest {
    private final Shop shop;

    PublishPushTest(@TempDir Path top) {
        shop = new Shop(top);
    }

    @Test
    void theFirstPushMakesTheBranchAndLaterOnesAddToItsHistory() {
        String first = shop.push();
        Cli.Result result = shop.job(first).run("publish").succeeded();
        String before = shop.tip();
        String second = shop.push();
        shop.job(second).run("publish").succeeded();

        assertThat(result.out()).contains("Published the site to gh-pages of origin (", "100.0% of lines");
        assertThat(result.err()).doesNotContain("warning");
        assertThat(shop.files())
                .contains(
                        ".nojekyll",
                        "index.html",
                        "badges/lines.svg",
                        "history/" + first + ".json",
                        "history/" + second + ".json");
        assertThat(shop.shown()).isEqualTo(second);
        assertThat(shop.read("history.html")).contains(first.substring(0, 7), second.substring(0, 7));
        assertThat(shop.remote().git("rev-parse", "gh-pages^")).startsWith(before);
    }

    @Test
    void aRerunOfTheNewestCommitPushesNothing() {
        shop.job(shop.push()).run("publish").succeeded();
        String commit = shop.push();
        shop.job(commit).run("publish").succeeded();
        String tip = shop.tip();

        assertThat(shop.job(commit).run("publish").succeeded().out()).contains("had all of it already");
        assertThat(shop.tip()).isEqualTo(tip);
    }

    @Test
    void aRunOfAnOldCommitAddsOnlyItsSnapshot() {
        String old = shop.push();
        String newest = shop.push();
        shop.job(newest).run("publish").succeeded();

        assertThat(shop.job(old).run("publish").succeeded().out()).contains("only the snapshot", "a newer commit");
        assertThat(shop.shown()).isEqualTo(newest);
        assertThat(changedLast()).contains("history/" + old + ".json").allMatch(path -> path.startsWith("history/"));
    }

    @Test
    void aCommitThatIsNoLongerTheTipStillMovesTheSiteOn() {
        shop.job(shop.push()).run("publish").succeeded();
        String second = shop.push();
        shop.push();

        shop.job(second).run("publish").succeeded();

        assertThat(shop.shown()).isEqualTo(second);
    }

    @Test
    void anotherBranchAndATagAddOnlyTheirSnapshots() {
        String first = shop.push();
        shop.job(first).run("publish").succeeded();
        String tagged = shop.push();
        shop.work().git("checkout", "-q", "-b", "spike");
        String aside = shop.push();

        shop.job(aside, "spike").run("publish").succeeded();
        shop.job(tagged).with("GITHUB_REF", "refs/tags/main").run("publish").succeeded();

        assertThat(shop.shown()).isEqualTo(first);
        assertThat(shop.files()).contains("history/" + aside + ".json", "history/" + tagged + ".json");
    }

    @Test
    void theDefaultBranchIsTheRemotesWhateverItIsCalled() {
        String onMain = shop.push();
        shop.work().git("checkout", "-q", "-b", "stable");
        String onStable = shop.push();
        shop.remote().git("symbolic-ref", "HEAD", "refs/heads/stable");

        assertThat(shop.job(onMain).run("publish").succeeded().out()).contains("the site is that of the branch stable");
        shop.checkout(onStable).run("publish").succeeded();

        assertThat(shop.shown()).isEqualTo(onStable);
    }

    @Test
    void afterAForcedPushTheNewTipTakesTheSite() {
        String kept = shop.push();
        String dropped = shop.push();
        Cli rerun = shop.job(dropped);
        shop.job(dropped).run("publish").succeeded();
        shop.work().git("reset", "-q", "--hard", kept);
        String rewritten = shop.push();

        shop.job(rewritten).run("publish", "--date", "2020-01-01T00:00:00Z").succeeded();
        rerun.run("publish").succeeded();

        assertThat(shop.shown()).isEqualTo(rewritten);
    }

    @Test
    void aPartialOrUncommittedRunNeverReplacesTheWholeOne() {
        shop.job(shop.push()).run("publish").succeeded();
        String summary = shop.read("summary.json");

        shop.laptop().run("publish", "--exclude", "src/till.js").succeeded();
        shop.laptop().write("src/cart.js", "missed();\n");
        assertThat(shop.laptop().run("publish").succeeded().out()).contains("a whole, clean run of this commit");

        assertThat(shop.read("summary.json")).isEqualTo(summary);
    }

    @Test
    void aLaptopsRunOfSomeTestsDoesNotReplaceWhatTheCiMeasured() {
        String old = shop.push();
        shop.job(old).run("publish").succeeded();
        shop.job(shop.push()).run("publish").succeeded();
        String tip = shop.tip();

        for (String commit : List.of(old, "main")) {
            shop.work().git("checkout", "-q", commit);
            shop.laptop().write("coverage/lcov.info", Cli.lcov("src/cart.js", 0) + Cli.lcov("src/till.js", 0));
            assertThat(new Cli(shop.work().folder()).run("publish").succeeded().out())
                    .contains("Published nothing", "--force");
        }
        assertThat(shop.tip()).isEqualTo(tip);

        new Cli(shop.work().folder()).run("publish", "--force").succeeded();
        assertThat(shop.read("badges/lines.svg")).contains(" 0.0%");
    }

    @Test
    void aLaptopsUncommittedWorkStaysOffTheSite() {
        String shown = shop.push();
        shop.job(shown).run("publish").succeeded();
        shop.push();
        shop.laptop().write("src/cart.js", "draft();\n");

        assertThat(shop.laptop().run("publish").succeeded().out()).contains("only the snapshot", "uncommitted");
        assertThat(shop.shown()).isEqualTo(shown);
    }

    @Test
    void aBranchThatIsWoundBackTakesTheSiteBackAndAnUnpushedCommitLeavesIt() {
        String kept = shop.push();
        shop.push();
        shop.laptop().run("publish").succeeded();
        shop.work().git("reset", "-q", "--hard", kept);
        shop.work().git("push", "-q", "--force", "origin", "main");
        shop.laptop().run("publish").succeeded();
        assertThat(shop.shown()).isEqualTo(kept);

        shop.work().commit(9, "Not pushed yet");
        shop.laptop().run("publish").succeeded();
        assertThat(shop.shown()).isEqualTo(kept);
    }

    @Test
    void anotherRepositoryDoesNotTakeOverTheSite(@TempDir Path elsewhere) {
        String shown = shop.push();
        shop.job(shown).run("publish").succeeded();
        Shop other = new Shop(elsewhere);
        other.push("src/other.js", "other();");

        other.laptop()
                .run("publish", "--remote", shop.remote().folder().toString())
                .refused("from another repository");

        assertThat(shop.shown()).isEqualTo(shown);
    }

    @Test
    void aShallowCloneFindsItsBaselineAndAFailedGateIsStillPublished() {
        String ancestor = shop.push();
        shop.job(ancestor).run("publish").succeeded();
        shop.job(shop.push("src/cart.js", "missed();")).run("publish").succeeded();
        shop.work().git("reset", "-q", "--hard", ancestor);
        shop.push();
        shop.push();
        String fallen = shop.push("src/cart.js", "missed();");

        for (int run = 0; run < 2; run++) {
            Cli.Result result = shop.job(fallen).run("publish", "--max-drop", "lines=1");
            assertThat(result.status()).as(result.err()).isEqualTo(1);
            assertThat(result.err()).doesNotContain("warning");
        }
        assertThat(shop.shown()).isEqualTo(fallen);
    }

    @Test
    void theGatesOfTheConfigurationApplyUnlessTurnedOff() {
        shop.push("src/cart.js", "missed();");
        Cli job = shop.job(shop.push("canopy.yml", "gates:\n  - { metric: lines, min: 90 }"));

        assertThat(job.run("publish").status()).isEqualTo(1);
        assertThat(job.run("publish", "--check=false").status()).isZero();
    }

    @Test
    void aGateOnTheChangeWaitsForAPullRequestSoThatOneStepServesBoth() {
        Cli.Result push = shop.job(shop.push()).run("publish", "--min", "patch=80");

        assertThat(push.succeeded().out()).contains("not applied: no change is under review");
        shop.laptop().run("publish", "--min", "patch=80").refused("needs a change");
    }

    @Test
    void withoutARepositoryDatesDecide(@TempDir Path downloads) {
        Cli job = new Cli(downloads);
        job.write("src/a.js", "a();\n");
        Shop.tested(job);
        for (int day : List.of(2, 3, 1)) {
            job.run(
                            "publish",
                            "--remote",
                            shop.remote().folder().toString(),
                            "--commit",
                            "build-" + day,
                            "--date",
                            "2025-03-0" + day)
                    .succeeded();
        }

        assertThat(shop.shown()).isEqualTo("build-3");
        assertThat(shop.files()).contains("history/build-1.json", "history/build-2.json");
    }

    @Test
    void aSiteFromAnEarlierWorkflowIsTakenOverByTheTipAlone() {
        String old = shop.push();
        String tip = shop.push();
        shop.putOnBranch(Map.of(
                "canopy-site.txt",
                "# Files written by Canopy.\nindex.html\ngone.html\nsummary.json\n",
                "index.html",
                "old",
                "gone.html",
                "old",
                "summary.json",
                "{}"));

        shop.job(old).run("publish").succeeded();
        assertThat(shop.read("index.html")).isEqualTo("old");
        shop.job(tip).run("publish").succeeded();

        assertThat(shop.shown()).isEqualTo(tip);
        assertThat(shop.files()).doesNotContain("gone.html");
    }

    @Test
    void aLocalHistoryIsAddedToTheBranchs() {
        String first = shop.push();
        shop.laptop().run("report", "--out", "coverage/site").succeeded();
        shop.push();

        shop.laptop().run("publish", "--history", "coverage/site/history").succeeded();

        assertThat(shop.files()).contains("history/" + first + ".json");
    }

    private List<String> changedLast() {
        return shop.remote()
                .git("diff", "--name-only", "gh-pages^", "gh-pages")
                .lines()
                .toList();
    }
}
