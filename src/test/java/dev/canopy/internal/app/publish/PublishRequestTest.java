package dev.canopy.internal.app.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.forge.StandInHost;
import dev.canopy.internal.git.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A pull request's life, from its first push to its end. */
class PublishRequestTest {
    private static final String SITE = "https://example.com/shop/";

    private final Path top;
    private final Shop shop;
    private final StandInHost host = new StandInHost();

    PublishRequestTest(@TempDir Path top) {
        this.top = top;
        shop = new Shop(top);
        shop.job(shop.push()).run("publish").succeeded();
    }

    @AfterEach
    void stopHost() {
        host.close();
    }

    @Test
    void aRequestGetsAPreviewAndACommentWhichItsUpdateRenewsAndItsMergeEnds() {
        String owner = shop.shown();
        shop.pushToRequest(7, "missed();");
        Cli.Result opened = onGitHub(shop.requestJob(7, 1)).run("publish", "--site-url", SITE, "--min", "patch=50");

        assertThat(opened.status()).as(opened.err()).isEqualTo(1);
        assertThat(opened.err()).doesNotContain("warning[");
        assertThat(shop.remote()
                        .git("diff", "--name-only", "gh-pages^", "gh-pages")
                        .lines())
                .contains("pull/7/changes.html", "pull/7/files/src/offer7.js.html")
                .doesNotContain("pull/7/files/src/till.js.html")
                .allMatch(path -> path.startsWith("pull/7/"));
        assertThat(host.commentsOn(7))
                .singleElement()
                .asString()
                .contains("(0 of 1)", "(" + SITE + "pull/7/changes.html)");

        shop.pushToRequest(7, "ran();");
        onGitHub(shop.requestJob(7, 2)).run("publish", "--min", "patch=50").succeeded();
        assertThat(host.commentsOn(7)).singleElement().asString().contains("(1 of 2)", "/actions/runs/2)");
        assertThat(shop.shown()).isEqualTo(owner);

        shop.job(shop.merge(7)).run("publish").succeeded();
        assertThat(shop.files()).contains("files/src/offer7.js.html").noneMatch(path -> path.startsWith("pull/"));
    }

    @Test
    void anOlderRunReplacesNeitherThePreviewNorTheComment() {
        shop.pushToRequest(7, "missed();");
        Cli older = onGitHub(shop.requestJob(7, 1));
        shop.pushToRequest(7, "ran();");
        onGitHub(shop.requestJob(7, 2)).run("publish").succeeded();
        String tip = shop.tip();

        assertThat(older.run("publish").succeeded().out()).contains("the preview is that of a later run");

        assertThat(shop.tip()).isEqualTo(tip);
        assertThat(host.commentsOn(7)).singleElement().asString().contains("(1 of 2)");
    }

    @Test
    void theCommentsGateNamesTheRequestsOwnLineThoughMainHasMoved() {
        shop.push("src/offer7.js", "a();\nb();\nc();");
        shop.pushToRequest(7, "d();");
        Cli laptop = shop.laptop();
        laptop.write("src/offer7.js", "first();\n" + laptop.read("src/offer7.js"));
        shop.push();
        shop.pushToRequest(7, "missed();");

        onGitHub(shop.requestJob(7, 1)).run("publish", "--min", "patch=100");

        assertThat(host.commentsOn(7))
                .singleElement()
                .asString()
                .contains("offer7.js:5")
                .doesNotContain("offer7.js:6");
    }

    @Test
    void theJobsSummaryAndOutputsNeedNoFlag() {
        shop.pushToRequest(7, "missed();");
        Cli job =
                shop.requestJob(7, 1).with("GITHUB_STEP_SUMMARY", "../summary").with("GITHUB_OUTPUT", "../outputs");

        job.run("publish", "--site-url", SITE).succeeded();

        assertThat(job.read("../summary")).contains("(0 of 1)", SITE + "pull/7/changes.html");
        assertThat(job.read("../outputs")).contains("patch=0");
    }

    @Test
    void theClosingEventRemovesThePreviewWithoutAnyReport() throws IOException {
        preview(7);
        preview(8);
        Cli job = shop.requestJob(7, 3, "acme/shop", "closed");
        Files.delete(job.folder().resolve("coverage/lcov.info"));

        assertThat(job.run("publish").succeeded().out()).contains("Removed its preview");

        assertThat(previews()).containsExactly("pull/8/changes.html");
    }

    @Test
    void aPushRemovesThePreviewsThatTheHostCallsClosedAndARerunDoesNotBringThemBack() {
        preview(7);
        preview(8);
        host.closeRequest(8);

        onGitHub(shop.job(shop.push())).run("publish").succeeded();
        assertThat(onGitHub(shop.requestJob(8, 1)).run("publish").succeeded().out())
                .contains("is closed");

        assertThat(previews()).containsExactly("pull/7/changes.html");
    }

    @Test
    void aPreviewGoesWhenItIsOld() {
        preview(7);
        Cli job = shop.job(shop.push());

        job.run("publish", "--date", "2025-04-01T12:00:00Z").succeeded();
        assertThat(previews()).hasSize(1);
        job.run("publish", "--date", "2025-04-01T12:00:00Z", "--preview-days", "29")
                .succeeded();
        assertThat(previews()).isEmpty();
    }

    @Test
    void aForkGetsItsVerdictAndSummaryAndASecondWorkflowPostsItsComment() {
        String head = shop.pushToRequest(7, "missed();");
        String tip = shop.tip();
        Cli job = onGitHub(shop.requestJob(7, 1, "guest/shop", "open")).with("GITHUB_STEP_SUMMARY", "../summary");

        Cli.Result result = job.run("publish", "--min", "patch=50", "--comment", "../comment.md");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).doesNotContain("warning[");
        assertThat(job.read("../summary")).contains("(0 of 1)");
        assertThat(shop.tip()).isEqualTo(tip);
        assertThat(host.calls()).isEmpty();

        host.open(6, "another");
        host.open(7, head);
        String event = """
                {"workflow_run": {"event": "pull_request", "id": 1, "head_sha": "%s", "head_branch": "feature-7",
                 "head_repository": {"owner": {"login": "guest"}}}}
                """.formatted(head);
        shop.withEvent(onGitHub(new Cli(job.folder())), event)
                .run("comment", "../comment.md")
                .succeeded();
        assertThat(host.commentsOn(7)).singleElement().asString().contains("(0 of 1)", "/actions/runs/1)");
        assertThat(host.commentsOn(6)).isEmpty();
    }

    @Test
    void theTokenOpensTheRemoteAndIsKeptNowhere() {
        host.serveGit(top);
        shop.pushToRequest(7, "ran();");
        Cli job = overHttp(shop.requestJob(7, 1));

        Cli.Result result = job.run("publish").succeeded();

        assertThat(previews()).containsExactly("pull/7/changes.html");
        assertThat(result + job.read(".git/config") + shop.remote().git("log", "-p", "gh-pages"))
                .doesNotContain(StandInHost.TOKEN);
    }

    @Test
    void aReadOnlyTokenWarnsInARequestAndFailsAPush() {
        host.serveGit(top);
        shop.pushToRequest(7, "ran();");
        String tip = shop.tip();

        Cli.Result request = overHttp(shop.requestJob(7, 1))
                .with("GITHUB_TOKEN", StandInHost.READ_ONLY_TOKEN)
                .run("publish", "--min", "patch=100");
        Cli.Result push = overHttp(shop.job(shop.push()))
                .with("GITHUB_TOKEN", StandInHost.READ_ONLY_TOKEN)
                .run("publish");

        assertThat(request.succeeded().err())
                .contains("::warning title=Canopy preview-refused::", "::warning title=Canopy comment-failed::", "403");
        push.refused("contents: write");
        assertThat(request.toString() + push).doesNotContain(StandInHost.READ_ONLY_TOKEN);
        assertThat(shop.tip()).isEqualTo(tip);
    }

    @Test
    void gitLabGetsOneNoteForEachProject() {
        String head = shop.pushToRequest(7, "missed();");
        Cli job = Shop.with(
                Shop.with(shop.checkout(head), host.gitLab()),
                Map.of(
                        "CI_COMMIT_SHA", head,
                        "CI_MERGE_REQUEST_IID", "7",
                        "CI_MERGE_REQUEST_TARGET_BRANCH_NAME", "main",
                        "CI_JOB_URL", "https://gitlab.example.com/acme/shop/-/jobs/5"));

        job.run("publish").succeeded();
        job.run("report", "--post-comment", "--project", "web-app").succeeded();
        job.run("publish", "--min", "lines=1").succeeded();

        assertThat(previews()).containsExactly("pull/7/changes.html");
        assertThat(host.commentsOn(7))
                .hasSize(2)
                .allMatch(note -> note.contains("(0 of 1)") && note.contains("/jobs/5)"));
        assertThat(host.commentsOn(7).get(0)).contains("passed");
        assertThat(host.commentsOn(7).get(1)).contains("**web-app**");
    }

    @Test
    void aChangeThatCannotBeFoundIsSaidInTheCommentAndOnTheRunsPage() {
        shop.pushToRequest(7, "missed();");
        Cli job = onGitHub(shop.requestJob(7, 1)).with("GITHUB_STEP_SUMMARY", "../summary");
        new TestRepository(job.folder())
                .git("remote", "set-url", "origin", top.resolve("gone").toString());

        Cli.Result result =
                job.run("publish", "--force", "--remote", shop.remote().folder().toString());

        assertThat(result.err()).contains("origin cannot be read", "::warning title=Canopy base-missing::");
        assertThat(host.commentsOn(7))
                .singleElement()
                .asString()
                .contains("not reviewed", "shallow clone. Deepen it")
                .doesNotContain("\uFFFD");
    }

    @Test
    void aRefusalTakesThePlaceOfTheEarlierVerdict() {
        shop.pushToRequest(7, "ran();");
        onGitHub(shop.requestJob(7, 1)).run("publish", "--into", "web", "--min", "patch=80");
        shop.pushToRequest(7, "missed();");
        Cli job = onGitHub(shop.requestJob(7, 2));

        job.run("publish", "--into", "web", "--min", "branches=50", "--comment", "../comment.md")
                .refused("no input carries");

        assertThat(host.commentsOn(7))
                .singleElement()
                .asString()
                .contains("**web**", "not reviewed", "no input carries", "/actions/runs/2)")
                .doesNotContain("passed");
        assertThat(job.read("../comment.md")).contains("not reviewed");
    }

    @Test
    void soDoesTheLackOfAReportButNotInADryRunOrAnOlderOne() throws IOException {
        shop.pushToRequest(7, "ran();");
        onGitHub(shop.requestJob(7, 2)).run("publish").succeeded();
        Cli job = onGitHub(shop.requestJob(7, 3));
        Files.delete(job.folder().resolve("coverage/lcov.info"));

        job.run("publish", "--dry-run");
        job.run("publish", "--no-post-comment");
        job.with("GITHUB_RUN_ID", "1").run("publish");
        assertThat(host.commentsOn(7)).singleElement().asString().contains("(1 of 1)");

        assertThat(job.run("publish").status()).isEqualTo(2);
        assertThat(host.commentsOn(7)).singleElement().asString().contains("not reviewed");
    }

    @Test
    void soDoARefusedReportAndTestsThatFail() {
        shop.pushToRequest(7, "ran();");
        Cli job = onGitHub(shop.requestJob(7, 1));
        job.run("publish").succeeded();

        job.run("report", "--post-comment", "--min", "branches=50").refused("no input carries");
        assertThat(host.commentsOn(7)).singleElement().asString().contains("not reviewed", "no input carries");

        job.run("publish", "--run", "exit 3");
        assertThat(host.commentsOn(7)).singleElement().asString().contains("not reviewed", "exit 3");
    }

    @Test
    void nothingIsPostedInADryRunOrWhenDeclined() {
        shop.pushToRequest(7, "ran();");
        Cli job = onGitHub(shop.requestJob(7, 1));

        job.run("publish", "--dry-run").succeeded();
        job.run("publish", "--no-post-comment").succeeded();

        assertThat(host.commentsOn(7)).isEmpty();
        assertThat(shop.requestJob(7, 1)
                        .run("publish", "--post-comment")
                        .succeeded()
                        .err())
                .contains("has no token");
    }

    private void preview(int request) {
        shop.pushToRequest(request, "ran();");
        shop.requestJob(request, 1).run("publish").succeeded();
    }

    private List<String> previews() {
        return shop.files().stream()
                .filter(path -> path.matches("pull/\\d+/changes.html"))
                .toList();
    }

    private Cli onGitHub(Cli job) {
        return Shop.with(job, host.gitHub());
    }

    private Cli overHttp(Cli job) {
        new TestRepository(job.folder()).git("remote", "set-url", "origin", host.url() + "/acme/shop.git");
        return onGitHub(job);
    }
}
