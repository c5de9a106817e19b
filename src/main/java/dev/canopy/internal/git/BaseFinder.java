package dev.canopy.internal.git;

import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the commit at which the work left the branch that it is meant for. */
public record BaseFinder(Git git) {
    /**
     * Where a change starts.
     *
     * @param name the revision whose merge base with HEAD it is
     */
    public record Base(String name, String commit) {}

    /** A branch stands for its copies on the remotes too, since a stale one would count the work of others. */
    public Base named(String revision) {
        List<String> names = new ArrayList<>(List.of(revision));
        if (isBranchName(revision)) {
            Optional<String> tracked = git.ask("rev-parse", "--abbrev-ref", revision + "@{upstream}");
            tracked.ifPresent(names::add);
            names.addAll(
                    followsTheProject(revision, tracked)
                            ? List.of("upstream/" + revision)
                            : onRemotes(revision.replaceFirst("^origin/", "")));
        } else if (git.commitId(revision).isEmpty()) {
            names.add("origin/" + revision);
        }
        return newest(mergeBases(names)).orElseThrow(() -> unreachable(revision, names));
    }

    public Base of(PullRequest request) {
        List<String> exact = request.exactBases();
        List<String> names = new ArrayList<>();
        if (!request.target().isEmpty()) {
            names.addAll(onRemotes(request.target()));
            names.add(request.target());
        }
        names.addAll(request.targetCommits());
        // A shallow clone may have the parent of a merge without knowing it for one, so git is not asked for a merge
        // base.
        Optional<String> base = TrialMerge.of(git, request)
                .flatMap(merge -> git.commitId(merge.target()))
                .or(() -> mergeBases(exact).stream().findFirst().map(Base::commit))
                .or(() -> newestBeforeHead(mergeBases(names)).map(Base::commit));
        String shown = Stream.concat(names.stream(), exact.stream())
                .filter(name ->
                        name.endsWith(request.target()) && git.commitId(name).isPresent())
                .findFirst()
                .orElse(request.target().isEmpty() ? "its target" : "origin/" + request.target());
        return new Base(shown, base.orElseThrow(() -> unreachable(shown, names)));
    }

    /** Then origin is a fork, and what its branch has beyond the project's is the author's own work. */
    private boolean followsTheProject(String branch, Optional<String> tracked) {
        Optional<String> project = git.commitId("upstream/" + branch);
        return project.isPresent()
                && (tracked.equals(Optional.of("upstream/" + branch)) || project.equals(git.commitId(branch)));
    }

    static boolean isBranchName(String revision) {
        return !revision.matches("(?s)-.*|refs/.*|(.*/)?HEAD|.*[~^:@].*|\\p{XDigit}{7,}|");
    }

    /** In a fork's clone, the project itself is by custom called upstream. */
    private static List<String> onRemotes(String branch) {
        return List.of("origin/" + branch, "upstream/" + branch);
    }

    private List<Base> mergeBases(List<String> names) {
        return names.stream()
                .distinct()
                .flatMap(name -> git
                        .commitId(name)
                        .flatMap(id -> git.ask("merge-base", id, "HEAD"))
                        .map(commit -> new Base(name, commit))
                        .stream())
                .toList();
    }

    /** A branch of the target's name may hold the request itself: that of a fork, or one that the CI merged it into. */
    private Optional<Base> newestBeforeHead(List<Base> bases) {
        String head = git.commitId("HEAD").orElse("");
        return newest(bases.stream().filter(base -> !base.commit().equals(head)).toList())
                .or(() -> newest(bases));
    }

    private Optional<Base> newest(List<Base> bases) {
        return bases.stream().reduce((best, other) -> precedes(best, other) ? other : best);
    }

    private boolean precedes(Base first, Base second) {
        return !first.commit().equals(second.commit()) && git.leadsTo(first.commit(), second.commit());
    }

    private Refusal unreachable(String base, List<String> tried) {
        if (!git.isRepository()) {
            return new Refusal(
                    ErrorCode.BASE_UNREACHABLE,
                    "cannot compare with " + base
                            + ": git is not installed, or the root is not in a repository that git trusts",
                    "Pass the change as --patch FILE instead.");
        }
        boolean known = tried.stream().anyMatch(name -> git.commitId(name).isPresent());
        String problem = known ? base + " has no commit in common with HEAD" : "git does not know " + base;
        return new Refusal(
                ErrorCode.BASE_UNREACHABLE,
                git.isShallow()
                        ? problem
                                + ", and this is a shallow clone.\n"
                                + "Deepen it with `git fetch --unshallow origin"
                                + " '+refs/heads/*:refs/remotes/origin/*'`, or check out with `fetch-depth: 0`"
                                + " (GitHub) or `GIT_DEPTH: 0` (GitLab)."
                        : problem + ". Check the name, or fetch it with `git fetch origin`.");
    }
}
