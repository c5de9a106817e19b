package dev.canopy.internal.git;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a CI says of the repository's settings and of the run itself, which publishing and commenting need. */
public final class CiJob {
    private static final Pattern NUMBER =
            Pattern.compile("(?:|refs/pull/|pr/|.*/pull/)([1-9]\\d{0,9})(?:/merge|/head)?");

    /** The pull request whose finished run started this one. GitHub does not number that of a fork. */
    public record Trigger(String owner, String branch, String head, long run, String url) {}

    private final CiEnvironment ci;
    private final GitHubEvent event;

    public CiJob(CiEnvironment ci) {
        this.ci = ci;
        this.event = ci.event();
    }

    public Optional<String> variable(String... names) {
        return ci.first(names);
    }

    public Optional<PullRequest> pullRequest() {
        return ci.pullRequest();
    }

    public Optional<String> repositoryUrl() {
        return ci.repositoryUrl();
    }

    public Optional<String> defaultBranch() {
        return event.text("/repository/default_branch")
                .or(() -> ci.first(
                        "CI_DEFAULT_BRANCH",
                        "CI_REPO_DEFAULT_BRANCH",
                        "BUILDKITE_PIPELINE_DEFAULT_BRANCH",
                        "DRONE_REPO_BRANCH"));
    }

    /** Empty if the CI does not say. A repository that only an organisation may read counts as private. */
    public Optional<Boolean> isPrivate() {
        return event.text("/repository/private")
                .or(() -> event.text("/repository/visibility"))
                .or(() -> ci.first(
                        "CI_PROJECT_VISIBILITY", "BITBUCKET_REPO_IS_PRIVATE", "DRONE_REPO_PRIVATE", "CI_REPO_PRIVATE"))
                .map(word -> !word.equalsIgnoreCase("public") && !word.equalsIgnoreCase("false"));
    }

    /** Empty for a push, and for an entry of a merge queue. */
    public Optional<String> requestNumber() {
        if (ci.refKind() != Ref.Kind.PULL_REQUEST) {
            return Optional.empty();
        }
        Stream<Optional<String>> variables = Stream.of(
                        "GITHUB_REF",
                        "CI_MERGE_REQUEST_IID",
                        "CI_EXTERNAL_PULL_REQUEST_IID",
                        "SYSTEM_PULLREQUEST_PULLREQUESTNUMBER",
                        "SYSTEM_PULLREQUEST_PULLREQUESTID",
                        "BITBUCKET_PR_ID",
                        "BUILDKITE_PULL_REQUEST",
                        "CIRCLE_PR_NUMBER",
                        "CIRCLE_PULL_REQUEST",
                        "TRAVIS_PULL_REQUEST",
                        "DRONE_PULL_REQUEST",
                        "CI_COMMIT_PULL_REQUEST",
                        "CODEBUILD_WEBHOOK_TRIGGER",
                        "CHANGE_ID")
                .map(ci::first);
        return Stream.concat(Stream.of(event.text("/pull_request/number"), event.text("/number")), variables)
                .flatMap(Optional::stream)
                .map(NUMBER::matcher)
                .filter(Matcher::matches)
                .map(found -> found.group(1))
                .findFirst();
    }

    /** Whether the request's code comes from another repository, whose owner need not be trusted. */
    public boolean isFork() {
        // The repository of a fork that was deleted is null.
        boolean gone = event.json().at("/pull_request/head/repo").isNull();
        return gone
                || differ(
                        event.text("/pull_request/head/repo/full_name"),
                        event.text("/pull_request/base/repo/full_name").or(() -> ci.first("GITHUB_REPOSITORY")))
                || differ(ci.first("CI_MERGE_REQUEST_SOURCE_PROJECT_ID"), ci.first("CI_MERGE_REQUEST_PROJECT_ID"))
                || ci.is("SYSTEM_PULLREQUEST_ISFORK", "(?i)true")
                || ci.first("CHANGE_FORK", "CIRCLE_PR_USERNAME").isPresent();
    }

    /** Whether the run was started by the closing of its pull request. */
    public boolean isRequestClosed() {
        return event.text("/pull_request/state").equals(Optional.of("closed"))
                || event.text("/action").equals(Optional.of("closed"));
    }

    /** Grows from run to run and stays the same in a rerun; 0 if the CI has no such number. */
    public long run() {
        return numberOf(ci.first(
                "GITHUB_RUN_ID", "CI_PIPELINE_ID", "BUILD_BUILDID", "BITBUCKET_BUILD_NUMBER", "GITHUB_RUN_NUMBER"));
    }

    /** The page that offers the run's artifacts. */
    public Optional<String> artifactsUrl() {
        return ci.first("GITHUB_RUN_ID")
                .flatMap(run -> ci.repositoryUrl().map(repository -> repository + "/actions/runs/" + run))
                .or(() -> ci.first("CI_JOB_URL"));
    }

    /** Empty unless GitHub's {@code workflow_run} event for a pull request's run started this one. */
    public Optional<Trigger> trigger() {
        return event.text("/workflow_run/event")
                .filter("pull_request"::equals)
                .map(_ -> new Trigger(
                        event.text("/workflow_run/head_repository/owner/login").orElse(""),
                        event.text("/workflow_run/head_branch").orElse(""),
                        event.text("/workflow_run/head_sha").orElse(""),
                        numberOf(event.text("/workflow_run/id")),
                        event.text("/workflow_run/html_url").orElse("")));
    }

    private static long numberOf(Optional<String> text) {
        return text.filter(digits -> digits.matches("\\d{1,18}"))
                .map(Long::parseLong)
                .orElse(0L);
    }

    private static boolean differ(Optional<String> first, Optional<String> second) {
        return first.isPresent() && second.isPresent() && !first.get().equalsIgnoreCase(second.get());
    }
}
