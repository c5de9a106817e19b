package dev.canopy.internal.app.publish;

import dev.canopy.internal.git.Plumbing;
import dev.canopy.internal.git.Remote;
import dev.canopy.internal.git.Tree;
import dev.canopy.internal.git.TreeChange;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;

/** Moves a remote's branch in one step, and starts again from its new state whenever another job was quicker. */
record PublishedBranch(Plumbing plumbing, Remote remote, PublishOptions options, Path scratch, boolean force) {
    /** A lost race means that another job won, so this is how many jobs may publish at one moment. */
    private static final int MOST_RACES = 100;

    private static final int MOST_FAILURES = 3;
    private static final int LONGEST_PAUSE_MILLIS = 500;

    /**
     * How an update ended.
     *
     * @param result what the last draft's author returned
     * @param refusal why the changes are not on the branch
     */
    record Update<T>(T result, List<TreeChange> changes, Optional<Refusal> refusal) {}

    <T> Update<T> update(Function<Draft, T> author) {
        int failures = 0;
        Tree tree = read();
        for (int tries = 1; ; tries++) {
            Draft draft = new Draft(tree, scratch.resolve("try-" + tries), force);
            T result = author.apply(draft);
            List<TreeChange> changes = draft.changes(!options.dryRun());
            Optional<Refusal> refusal = push(draft, changes);
            while (refusal.isPresent() && !hasMoved(tree) && ++failures < MOST_FAILURES) {
                refusal = push(draft, changes);
            }
            if (refusal.isEmpty() || failures == MOST_FAILURES || tries == MOST_RACES) {
                return new Update<>(result, changes, refusal);
            }
            tree = read();
        }
    }

    /** A branch may be squashed between the question for its tip and the fetch, so a failure is tried again. */
    private Tree read() {
        for (int tries = 1; ; tries++) {
            try {
                Optional<String> tip = tip();
                tip.ifPresent(remote::fetchCommit);
                return new Tree(plumbing, tip);
            } catch (Refusal failure) {
                if (tries == MOST_FAILURES) {
                    throw explained(failure, "read", "Check --remote, and that this job may read it.");
                }
                pause();
            }
        }
    }

    private Optional<String> tip() {
        return remote.heads(List.of(options.branch())).tipOf(options.branch());
    }

    private boolean hasMoved(Tree tree) {
        pause();
        try {
            return !tip().equals(tree.commit());
        } catch (Refusal unreachable) {
            return false;
        }
    }

    private Optional<Refusal> push(Draft draft, List<TreeChange> changes) {
        Tree tree = draft.tree();
        boolean squashes = options.squash()
                && tree.commit().isPresent()
                && !draft.message().isEmpty();
        if (options.dryRun() || (changes.isEmpty() && !(squashes && tree.hasPast()))) {
            return Optional.empty();
        }
        String commit = tree.with(changes, draft.message(), !squashes);
        try {
            if (squashes) {
                remote.replace(commit, options.branch(), tree.commit().orElseThrow());
            } else {
                remote.push(commit, options.branch());
            }
            return Optional.empty();
        } catch (Refusal failure) {
            return Optional.of(
                    explained(
                            failure,
                            "push to",
                            "The branch is as it was. The job must be allowed to push to it: in GitHub Actions with"
                                    + " `permissions: contents: write`, in GitLab with a GITLAB_TOKEN that may write the repository."));
        }
    }

    private Refusal explained(Refusal failure, String action, String remedy) {
        return new Refusal(
                        failure.code(),
                        "cannot " + action + " " + options.branch() + " of " + remote.shown() + ":\n"
                                + failure.problem() + "\n",
                        remedy)
                .causedBy(failure);
    }

    /** Its length is random, so that jobs which collided do not collide again. */
    private static void pause() {
        try {
            Thread.sleep(ThreadLocalRandom.current().nextInt(LONGEST_PAUSE_MILLIS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(ErrorCode.INTERRUPTED, "interrupted while publishing").causedBy(e);
        }
    }
}
