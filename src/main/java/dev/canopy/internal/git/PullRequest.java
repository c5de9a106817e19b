package dev.canopy.internal.git;

import java.util.List;

/**
 * What a CI says of the pull request, merge request or entry of a merge queue that it builds.
 *
 * @param target the branch that it is to be merged into; empty if the CI does not say
 * @param head its own last commit, perhaps abbreviated; empty if the CI does not say
 * @param exactBases commits that the change is known to start from, the likeliest first
 * @param targetCommits commits that the target has been at, perhaps some time ago
 * @param trialMerge the commit in which the CI merged it into the target for this build; empty if the CI does not say
 */
public record PullRequest(
        String target, String head, List<String> exactBases, List<String> targetCommits, String trialMerge) {
    public boolean targets(String branch) {
        return target.equals(CiEnvironment.shortName(branch));
    }
}
