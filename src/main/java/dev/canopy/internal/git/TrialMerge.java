package dev.canopy.internal.git;

import java.util.List;
import java.util.Optional;

/**
 * The commit checked out, where the CI made it by merging a pull request and its target.
 *
 * @param target the parent that the target was at
 * @param head the parent that is the request's own last commit
 */
public record TrialMerge(String target, String head) {

    private static final int SHORTEST_HASH = 7;

    /** Empty for any other commit, such as a merge that the request's author made. */
    public static Optional<TrialMerge> of(Git git, PullRequest request) {
        List<String> parents = git.parentsOf("HEAD");
        if (parents.size() != 2) {
            return Optional.empty();
        }
        // Bitbucket merges the target into the request, and the others the request into the target.
        if (names(request.head(), parents.get(0))) {
            return Optional.of(new TrialMerge(parents.get(1), parents.get(0)));
        }
        String checkedOut = git.commitId("HEAD").orElse("");
        boolean madeByCi = names(request.head(), parents.get(1))
                || (names(request.trialMerge(), checkedOut) && !names(request.head(), checkedOut));
        return madeByCi ? Optional.of(new TrialMerge(parents.get(0), parents.get(1))) : Optional.empty();
    }

    private static boolean names(String abbreviation, String commit) {
        return abbreviation.length() >= SHORTEST_HASH && commit.startsWith(abbreviation);
    }
}
