package dev.canopy.internal.git;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What GitHub Actions, GitLab CI, Azure Pipelines, Bitbucket Pipelines, Jenkins, CircleCI and others say of a build. */
public record CiEnvironment(Map<String, String> variables) {
    public Optional<String> commit() {
        return first(
                        "GITHUB_SHA",
                        "CI_COMMIT_SHA",
                        "BUILD_SOURCEVERSION",
                        "BITBUCKET_COMMIT",
                        "CIRCLE_SHA1",
                        "BUILDKITE_COMMIT",
                        "TRAVIS_COMMIT",
                        "GIT_COMMIT")
                .filter(commit -> !commit.equals("HEAD"));
    }

    /** In a pull or merge request, the branch that is to be merged. */
    public Optional<String> branch() {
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
                        "CHANGE_BRANCH",
                        "BRANCH_NAME",
                        "GIT_BRANCH")
                .map(CiEnvironment::shortName);
    }

    /** Whether {@link #branch} names a branch, a tag or a pull request. */
    public Ref.Kind refKind() {
        boolean numbered = first(
                        "CI_MERGE_REQUEST_IID",
                        "CIRCLE_PULL_REQUEST",
                        "TRAVIS_PULL_REQUEST_BRANCH",
                        "CHANGE_ID",
                        "DRONE_PULL_REQUEST",
                        "CI_COMMIT_PULL_REQUEST")
                .isPresent();
        if (numbered || !bases().isEmpty()) {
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
                || first("GITHUB_REF", "BUILD_SOURCEBRANCH").orElse("").startsWith("refs/tags/")
                || first("GITHUB_REF_TYPE").equals(Optional.of("tag"));
        return tagged ? Ref.Kind.TAG : Ref.Kind.BRANCH;
    }

    /** The revisions that may stand for a pull or merge request's target, the likeliest first; none outside one. */
    public List<String> bases() {
        List<String> bases = new ArrayList<>();
        first(
                        "GITHUB_BASE_REF",
                        "CI_MERGE_REQUEST_TARGET_BRANCH_NAME",
                        "SYSTEM_PULLREQUEST_TARGETBRANCH",
                        "BITBUCKET_PR_DESTINATION_BRANCH",
                        "BUILDKITE_PULL_REQUEST_BASE_BRANCH",
                        "CHANGE_TARGET")
                .map(CiEnvironment::shortName)
                .ifPresent(target -> bases.addAll(List.of("origin/" + target, target)));
        first("CI_MERGE_REQUEST_DIFF_BASE_SHA", "BITBUCKET_PR_DESTINATION_COMMIT")
                .ifPresent(bases::add);
        return bases;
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

    private Optional<String> first(String... names) {
        return Arrays.stream(names)
                .map(name -> variables.getOrDefault(name, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    private static String shortName(String reference) {
        return reference.replaceFirst("^(refs/heads/|refs/tags/|origin/)", "");
    }
}
