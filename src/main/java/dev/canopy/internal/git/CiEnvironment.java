package dev.canopy.internal.git;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What GitHub Actions, GitLab CI, Azure Pipelines, Bitbucket Pipelines, Jenkins, CircleCI and others say of a build. */
public record CiEnvironment(Map<String, String> variables) {
    /** The branch that GitHub makes for an entry of a merge queue names the target, and the commit before the entry. */
    private static final Pattern QUEUE_BRANCH = Pattern.compile("gh-readonly-queue/(.+)/pr-\\d+-(\\p{XDigit}+)");

    public Optional<String> commit() {
        return first(
                        "GITHUB_SHA",
                        "CI_COMMIT_SHA",
                        "BUILD_SOURCEVERSION",
                        "BITBUCKET_COMMIT",
                        "CIRCLE_SHA1",
                        "BUILDKITE_COMMIT",
                        "TRAVIS_COMMIT",
                        "DRONE_COMMIT_SHA",
                        "DRONE_COMMIT",
                        "CODEBUILD_RESOLVED_SOURCE_VERSION",
                        "GIT_COMMIT")
                .filter(commit -> !commit.equals("HEAD"));
    }

    /** In a pull or merge request, the branch that is to be merged. */
    public Optional<String> branch() {
        if (is("CODEBUILD_WEBHOOK_EVENT", "PULL_REQUEST_MERGED")) {
            return first("CODEBUILD_WEBHOOK_BASE_REF").map(CiEnvironment::shortName);
        }
        return first(
                        "GITHUB_HEAD_REF",
                        "GITHUB_REF_NAME",
                        "CI_MERGE_REQUEST_SOURCE_BRANCH_NAME",
                        "CI_COMMIT_REF_NAME",
                        "SYSTEM_PULLREQUEST_SOURCEBRANCH",
                        "BUILD_SOURCEBRANCH",
                        "BITBUCKET_BRANCH",
                        "CIRCLE_BRANCH",
                        "BUILDKITE_BRANCH",
                        "TRAVIS_PULL_REQUEST_BRANCH",
                        "TRAVIS_BRANCH",
                        "DRONE_TAG",
                        "DRONE_SOURCE_BRANCH",
                        "DRONE_BRANCH",
                        "CI_COMMIT_SOURCE_BRANCH",
                        "CI_COMMIT_TAG",
                        "CI_COMMIT_BRANCH",
                        "CODEBUILD_WEBHOOK_HEAD_REF",
                        "CHANGE_BRANCH",
                        "BRANCH_NAME",
                        "GIT_BRANCH")
                .map(CiEnvironment::shortName);
    }

    /** Whether {@link #branch} names a branch, a tag or a pull request. */
    public Ref.Kind refKind() {
        if (buildsRequest()) {
            return Ref.Kind.PULL_REQUEST;
        }
        boolean tagged = first(
                                "CI_COMMIT_TAG",
                                "BITBUCKET_TAG",
                                "CIRCLE_TAG",
                                "BUILDKITE_TAG",
                                "TRAVIS_TAG",
                                "TAG_NAME",
                                "DRONE_TAG")
                        .isPresent()
                || first("GITHUB_REF", "BUILD_SOURCEBRANCH", "CODEBUILD_WEBHOOK_HEAD_REF")
                        .orElse("")
                        .startsWith("refs/tags/")
                || is("CODEBUILD_WEBHOOK_TRIGGER", "tag/.+")
                || is("GITHUB_REF_TYPE", "tag");
        return tagged ? Ref.Kind.TAG : Ref.Kind.BRANCH;
    }

    /** Empty unless a pull request, a merge request or an entry of a merge queue is being built. */
    public Optional<PullRequest> pullRequest() {
        if (!buildsRequest()) {
            return Optional.empty();
        }
        GitHubEvent event = event();
        String target = namedTarget()
                .or(() -> first("TRAVIS_BRANCH", "DRONE_TARGET_BRANCH", "DRONE_BRANCH", "CI_COMMIT_TARGET_BRANCH"))
                .or(event::target)
                .map(CiEnvironment::shortName)
                .orElse("");
        return Optional.of(new PullRequest(
                target,
                event.head().or(this::requestHead).orElse(""),
                present(
                        event.queueBase(),
                        first("CI_MERGE_REQUEST_TARGET_BRANCH_SHA"),
                        first("CI_MERGE_REQUEST_DIFF_BASE_SHA")),
                present(
                        event.targetCommit(),
                        queueEntry().map(entry -> entry.group(2)),
                        first("BITBUCKET_PR_DESTINATION_COMMIT")),
                isOnMergeRef() ? commit().orElse("") : ""));
    }

    GitHubEvent event() {
        return first("GITHUB_EVENT_PATH").map(GitHubEvent::read).orElse(GitHubEvent.NONE);
    }

    private boolean buildsRequest() {
        if (is("CODEBUILD_WEBHOOK_EVENT", "PULL_REQUEST_MERGED") || is("CI_PIPELINE_EVENT", "pull_request_closed")) {
            return false;
        }
        boolean numbered = Stream.of(
                        "CI_MERGE_REQUEST_IID",
                        "CI_MERGE_REQUEST_DIFF_BASE_SHA",
                        "SYSTEM_PULLREQUEST_PULLREQUESTID",
                        "BITBUCKET_PR_ID",
                        "BITBUCKET_PR_DESTINATION_COMMIT",
                        "BUILDKITE_PULL_REQUEST",
                        "CIRCLE_PULL_REQUEST",
                        "CIRCLE_PR_NUMBER",
                        "TRAVIS_PULL_REQUEST",
                        "TRAVIS_PULL_REQUEST_BRANCH",
                        "CHANGE_ID",
                        "DRONE_PULL_REQUEST",
                        "CI_COMMIT_PULL_REQUEST")
                .anyMatch(name -> first(name).isPresent() && !is(name, "false"));
        boolean byEvent = Stream.of("GITHUB_EVENT_NAME", "TRAVIS_EVENT_TYPE", "DRONE_BUILD_EVENT", "CI_PIPELINE_EVENT")
                .anyMatch(name -> is(name, "pull_request.*|merge_group"));
        return numbered
                || byEvent
                || namedTarget().isPresent()
                || is("CODEBUILD_WEBHOOK_TRIGGER", "pr/\\d+")
                || is("CODEBUILD_SOURCE_VERSION", "pr/\\d+");
    }

    /** The target, from the variables that only a request's build has. Travis and Drone name one for a push too. */
    private Optional<String> namedTarget() {
        return queueEntry()
                .map(entry -> entry.group(1))
                .or(() -> first(
                        "GITHUB_BASE_REF",
                        "CI_MERGE_REQUEST_TARGET_BRANCH_NAME",
                        "CI_EXTERNAL_PULL_REQUEST_TARGET_BRANCH_NAME",
                        "SYSTEM_PULLREQUEST_TARGETBRANCH",
                        "BITBUCKET_PR_DESTINATION_BRANCH",
                        "BUILDKITE_PULL_REQUEST_BASE_BRANCH",
                        "CODEBUILD_WEBHOOK_BASE_REF",
                        "CHANGE_TARGET"));
    }

    private Optional<Matcher> queueEntry() {
        return branch().or(() -> first("GITHUB_REF").map(CiEnvironment::shortName))
                .map(QUEUE_BRANCH::matcher)
                .filter(Matcher::matches);
    }

    private Optional<String> requestHead() {
        return first(
                "CI_MERGE_REQUEST_SOURCE_BRANCH_SHA",
                "SYSTEM_PULLREQUEST_SOURCECOMMITID",
                "TRAVIS_PULL_REQUEST_SHA",
                "BITBUCKET_COMMIT",
                "BUILDKITE_COMMIT",
                "CIRCLE_SHA1",
                "DRONE_COMMIT_SHA",
                "DRONE_COMMIT",
                "CODEBUILD_RESOLVED_SOURCE_VERSION",
                "CI_COMMIT_SHA");
    }

    private boolean isOnMergeRef() {
        return first("GITHUB_REF", "BUILD_SOURCEBRANCH").orElse("").matches("refs/pull/\\d+/merge");
    }

    private static List<String> present(Optional<String> first, Optional<String> second, Optional<String> third) {
        return Stream.of(first, second, third).flatMap(Optional::stream).toList();
    }

    boolean is(String name, String pattern) {
        return first(name).filter(value -> value.matches(pattern)).isPresent();
    }

    /** The kind of a self-hosted server, whose name need not tell it. */
    public Repository.@Nullable Forge host() {
        if (first("GITHUB_ACTIONS").isPresent()) {
            return Repository.Forge.GITHUB;
        }
        return first("GITLAB_CI").isPresent() ? Repository.Forge.GITLAB : null;
    }

    public Optional<String> repositoryUrl() {
        return first("GITHUB_SERVER_URL")
                .flatMap(server -> first("GITHUB_REPOSITORY").map(name -> server + "/" + name))
                .or(() -> first("CI_PROJECT_URL", "BUILD_REPOSITORY_URI", "BITBUCKET_GIT_HTTP_ORIGIN"));
    }

    Optional<String> first(String... names) {
        return Arrays.stream(names)
                .map(name -> variables.getOrDefault(name, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    static String shortName(String reference) {
        return reference.replaceFirst("^(refs/heads/|refs/tags/|origin/)", "");
    }
}
