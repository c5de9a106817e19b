package dev.canopy.internal.git;

import dev.canopy.internal.io.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Fetches as much history as a comparison needs, and no more.
 *
 * @param origin the remote of that name, which the clone was made from
 */
public record Deepener(Git git, Remote origin) {
    /** Each step is taken only if the one before was not enough. */
    private static final List<Integer> STEPS = List.of(50, 500, 5_000);

    /** A branch or tag of origin, and how to fetch it. */
    private record Named(String commit, String refspec) {}

    /** Gets the branch or tag that a user names, unless the clone knows the name or origin does not. */
    public void fetchName(String name) {
        if (git.commitId(name).or(() -> git.commitId("origin/" + name)).isPresent()) {
            return;
        }
        shortNameOf(name).flatMap(this::find).ifPresent(named -> {
            // A depth would cut the clone off at a commit that it has already.
            boolean alone = git.isShallow() && git.commitId(named.commit()).isEmpty();
            origin.fetch(alone ? List.of("--depth=1") : List.of(), List.of(named.refspec()));
        });
    }

    /**
     * Stops when the base is known and the history reaches back far enough, or the clone is whole.
     *
     * @param base what the user named to compare with; empty for the pull request's target, if there is one
     * @param farEnough is given the ancestry of the base, or of HEAD where there is none
     */
    public void fetch(Optional<String> base, Optional<PullRequest> request, Predicate<Ancestry> farEnough) {
        boolean compares =
                base.isPresent() || request.filter(Deepener::namesATarget).isPresent();
        Supplier<Optional<String>> start = () -> compares ? baseOf(base, request) : git.commitId("HEAD");
        Optional<String> target =
                base.or(() -> request.map(PullRequest::target)).flatMap(Deepener::shortNameOf);

        if (!git.isShallow() && start.get().isEmpty()) {
            refspecOf(target).ifPresent(refspec -> origin.fetch(List.of(), List.of(refspec)));
        }
        for (int step : STEPS) {
            if (!git.isShallow()
                    || start.get()
                            .map(commit -> Ancestry.of(git, commit))
                            .filter(farEnough)
                            .isPresent()) {
                return;
            }
            deepen(step, refspecOf(target));
        }
    }

    private static boolean namesATarget(PullRequest request) {
        return !request.target().isEmpty() || !request.exactBases().isEmpty();
    }

    private Optional<String> baseOf(Optional<String> base, Optional<PullRequest> request) {
        BaseFinder finder = new BaseFinder(git);
        try {
            return request.filter(built -> base.map(built::targets).orElse(true))
                    .map(finder::of)
                    .or(() -> base.map(finder::named))
                    .map(BaseFinder.Base::commit);
        } catch (Refusal unreachable) {
            return Optional.empty();
        }
    }

    private static Optional<String> shortNameOf(String revision) {
        return Optional.of(revision)
                .filter(name -> BaseFinder.isBranchName(name.replaceFirst("^" + Remote.TAGS, "")))
                .map(CiEnvironment::shortName);
    }

    private Optional<String> refspecOf(Optional<String> name) {
        return name.flatMap(this::find).map(Named::refspec);
    }

    /** A tag is fetched without force, so that one of the user's own is never moved. */
    private Optional<Named> find(String name) {
        return origin.heads(List.of(name))
                .tipOf(name)
                .map(tip -> new Named(tip, "+refs/heads/" + name + ":refs/remotes/origin/" + name))
                .or(() -> origin.commitOfTag(name)
                        .map(commit -> new Named(commit, Remote.TAGS + name + ":" + Remote.TAGS + name)));
    }

    /**
     * It asks for the commits at which the clone is cut off, since HEAD may be one that the remote never had. A depth
     * counts from each commit that is asked for, so it must exceed what the clone has, or git would cut that shorter.
     */
    private void deepen(int step, Optional<String> refspec) {
        List<String> wanted = new ArrayList<>(git.ask("rev-list", "--max-parents=0", "HEAD", "--")
                .orElse("")
                .lines()
                .toList());
        refspec.ifPresent(wanted::add);
        int present = git.ask("rev-list", "--count", "HEAD", "--")
                .map(Integer::parseInt)
                .orElse(0);
        try {
            origin.fetch(List.of("--depth=" + (present + step)), wanted);
        } catch (Refusal servesOnlyNamedCommits) {
            origin.fetch(List.of("--deepen=" + step), List.of());
        }
    }
}
