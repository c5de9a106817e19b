package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.git.TestRepository;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** A request adds one missed line, after others have added two covered ones to the branch that it starts from. */
class PullRequestBaseTest {
    private static final String OLD = "a();\nb();\nc();\nd();\n";

    private Cli cli;
    private TestRepository repository;
    private String stale;
    private String base;
    private String head;

    @BeforeEach
    void start(@TempDir Path folder) {
        cli = new Cli(folder.resolve("project"));
        cli.write(".gitignore", "*.info\n*.json\n");
        cli.write("canopy.yml", "gates:\n  - { metric: lines, min: 80, scope: changed-lines }\n");
        cli.write("a.js", OLD);
        repository = TestRepository.create(cli.folder());
        stale = repository.commit(1, "first");
        cli.write("theirs.js", "x();\ny();\n");
        base = repository.commit(2, "the work of others");
        point("remotes/origin/main", base);
        repository.git("checkout", "-q", "--detach");
        cli.write("a.js", OLD + "mine();\n");
        head = repository.commit(3, "the request");
        cli.write("lcov.info", Cli.lcov("a.js", 1, 1, 1, 1, 0) + Cli.lcov("theirs.js", 1, 1));
    }

    private void point(String ref, String commit) {
        repository.git("update-ref", "refs/" + ref, commit);
    }

    private static Cli with(Cli start, String variables) {
        Cli result = start;
        for (String variable : variables.split(" ", -1)) {
            String[] parts = variable.split("=", 2);
            result = result.with(parts[0], parts[1]);
        }
        return result;
    }

    private static void assertOnlyTheRequestCounts(Cli.Result check) {
        assertThat(check.status()).as(check.err()).isEqualTo(1);
        assertThat(check.out()).contains("0 of 1");
    }

    /** The target gains three lines at the top of the file, and the two are merged. */
    private String merge(boolean intoTarget) {
        repository.git("checkout", "-q", "main");
        cli.write("a.js", "one();\ntwo();\nthree();\n" + OLD);
        String target = repository.commit(4, "more work of others");
        repository.git("checkout", "-q", "--detach", intoTarget ? target : head);
        repository.git("merge", "-q", "--no-ff", "-m", "merge", intoTarget ? head : target);
        cli.write("lcov.info", Cli.lcov("a.js", 1, 1, 1, 1, 1, 1, 1, 0));
        return repository.git("rev-parse", "HEAD").strip();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "TRAVIS_PULL_REQUEST=7 TRAVIS_BRANCH=main",
                "CI_PIPELINE_EVENT=pull_request CI_COMMIT_TARGET_BRANCH=main",
                "DRONE_PULL_REQUEST=7 DRONE_TARGET_BRANCH=main",
                "CODEBUILD_WEBHOOK_TRIGGER=pr/7 CODEBUILD_WEBHOOK_BASE_REF=refs/heads/main",
                "BUILDKITE_BRANCH=gh-readonly-queue/main/pr-7-0123abc"
            })
    void eachCiNamesItsTarget(String variables) {
        assertOnlyTheRequestCounts(with(cli, variables).run("check"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "TRAVIS_PULL_REQUEST=false TRAVIS_BRANCH=main",
                "CI_PIPELINE_EVENT=push CI_COMMIT_BRANCH=main",
                "DRONE_BUILD_EVENT=push DRONE_TARGET_BRANCH=main DRONE_BRANCH=main",
                "CODEBUILD_WEBHOOK_TRIGGER=branch/main CODEBUILD_WEBHOOK_HEAD_REF=refs/heads/main",
                "CODEBUILD_WEBHOOK_EVENT=PULL_REQUEST_MERGED CODEBUILD_WEBHOOK_BASE_REF=refs/heads/main"
            })
    void aPushIsABuildOfItsBranch(String variables) {
        assertThat(with(cli, variables).run("check").succeeded().out()).contains("skipped");
        with(cli, variables).run("report").succeeded();
        JsonNode listed =
                cli.run("history", "--branch", "main", "--format", "json").json();
        assertThat(listed.toString()).contains(head);
    }

    @Test
    void aStaleLocalBranchGivesWayToItsRemote() {
        point("heads/main", stale);

        Cli.Result result = cli.run("check", "--base", "main");

        assertOnlyTheRequestCounts(result);
        assertThat(result.err()).contains("main is behind origin/main");
        assertThat(cli.run("check", "--base", "refs/heads/main").out()).contains("2 of 3");
    }

    @Test
    void aForksBranchGivesWayToTheProjects() {
        point("heads/main", stale);
        point("remotes/origin/main", stale);
        Cli gitLab = with(cli, "CI_MERGE_REQUEST_TARGET_BRANCH_NAME=main CI_MERGE_REQUEST_DIFF_BASE_SHA=" + base);
        assertOnlyTheRequestCounts(gitLab.run("check"));
        assertOnlyTheRequestCounts(gitLab.run("check", "--base", "origin/main"));

        point("remotes/upstream/main", base);
        assertOnlyTheRequestCounts(cli.run("check", "--base", "origin/main"));
    }

    @Test
    void aBranchThatHoldsTheRequestIsNotItsBase() {
        Cli drone = with(cli, "DRONE_PULL_REQUEST=7 DRONE_TARGET_BRANCH=main");
        point("heads/main", head);
        assertOnlyTheRequestCounts(drone.run("check"));

        point("remotes/origin/main", head);
        drone.run("check").refused("already part of origin/main");
    }

    @Test
    void anEntryOfAMergeQueueStartsAtTheEntryBeforeIt() {
        point("heads/main", stale);
        point("remotes/origin/main", stale);
        Path event = cli.write(
                "event.json", "{\"merge_group\": {\"base_ref\": \"refs/heads/main\", \"base_sha\": \"" + base + "\"}}");

        assertOnlyTheRequestCounts(cli.with("GITHUB_EVENT_NAME", "merge_group")
                .with("GITHUB_EVENT_PATH", event.toString())
                .run("check"));
    }

    @Test
    void aRequestWithoutATargetStopsItsGateButDrawsNoWarningWithoutOne() {
        Cli circle = cli.with("CIRCLE_PULL_REQUEST", "https://github.com/acme/shop/pull/7");
        circle.run("check").refused("does not name its target");
        assertOnlyTheRequestCounts(circle.run("check", "--base", "main"));

        cli.write("canopy.yml", "title: Shop\n");
        circle.run("report", "--strict").succeeded();
    }

    @Test
    void aMergeCommitNeedsOnlyItsParents() {
        String merge = merge(true);
        repository.git("branch", "pull");
        repository.git(
                "clone",
                "-q",
                "--depth",
                "2",
                "--branch",
                "pull",
                cli.folder().toUri().toString(),
                "../job");
        Cli job = with(
                new Cli(cli.folder().resolveSibling("job")),
                "GITHUB_BASE_REF=main GITHUB_REF=refs/pull/7/merge GITHUB_SHA=" + merge);
        job.write("lcov.info", cli.read("lcov.info"));

        assertOnlyTheRequestCounts(job.run("check"));
        assertOnlyTheRequestCounts(job.run("check", "--base", "main"));
    }

    @Test
    void aMergeCommitsParentMayBeFetchedOnItsOwn() {
        String merge = merge(true);
        repository.git("branch", "pull");
        repository.git(
                "clone",
                "-q",
                "--depth",
                "1",
                "--branch",
                "pull",
                cli.folder().toUri().toString(),
                "../job");
        Cli job = with(
                new Cli(cli.folder().resolveSibling("job")),
                "GITHUB_BASE_REF=main GITHUB_REF=refs/pull/7/merge GITHUB_SHA=" + merge);
        job.write("lcov.info", cli.read("lcov.info"));
        job.run("check").refused("shallow clone");

        new TestRepository(job.folder()).git("fetch", "-q", "--depth", "1", "origin", "main");
        assertOnlyTheRequestCounts(job.run("check"));
    }

    @Test
    void theTargetMayHaveBeenMergedIntoTheRequest() {
        merge(false);
        point("heads/main", base);

        assertOnlyTheRequestCounts(
                with(cli, "BITBUCKET_PR_DESTINATION_BRANCH=main BITBUCKET_COMMIT=" + head.substring(0, 12))
                        .run("check"));
    }

    @Test
    void anAuthorsOwnMergeIsNotTakenForTheCis() {
        String merge = merge(false);

        assertOnlyTheRequestCounts(with(cli, "DRONE_PULL_REQUEST=7 DRONE_TARGET_BRANCH=main DRONE_COMMIT_SHA=" + merge)
                .run("check"));
    }

    @Test
    void annotationsAndLinksUseTheRequestsOwnLines() {
        Cli gitHub = with(cli, "GITHUB_BASE_REF=main GITHUB_REF=refs/pull/7/merge GITHUB_SHA=" + merge(true));

        Cli.Result result =
                gitHub.run("diff", "--github", "--format", "markdown", "--repository", "https://github.com/acme/shop");

        assertThat(result.err()).contains("file=a.js,line=5,endLine=5");
        assertThat(result.out()).contains("/blob/" + head + "/a.js#L5-L5").doesNotContain("#L8");
    }

    @Test
    void ownWorkOnAForksBranchIsPartOfTheChange() {
        point("heads/main", base);
        point("remotes/upstream/main", base);
        point("remotes/origin/main", head);

        assertOnlyTheRequestCounts(cli.run("check", "--base", "main"));
    }
}
