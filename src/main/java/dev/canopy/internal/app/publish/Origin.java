package dev.canopy.internal.app.publish;

import dev.canopy.internal.app.step.ChangeOptions;
import dev.canopy.internal.app.step.Listener;
import dev.canopy.internal.git.Ancestry;
import dev.canopy.internal.git.CiJob;
import dev.canopy.internal.git.Deepener;
import dev.canopy.internal.git.Git;
import dev.canopy.internal.git.Plumbing;
import dev.canopy.internal.git.Ref;
import dev.canopy.internal.git.Remote;
import dev.canopy.internal.history.Archive;
import dev.canopy.internal.io.Lazy;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.Probe;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The repository that the measured clone was made from, which need not be the one that is published to. */
final class Origin {
    private static final String NAME = "origin";

    private final Git git;
    private final Remote target;
    private final Remote remote;
    private final CiJob job;
    private final Listener listener;
    private final Lazy<Remote.Heads> trunks = new Lazy<>(() -> heads(Ref.TRUNKS));
    private boolean reachable;

    /** The target is the remote that is published to. */
    Origin(Git git, Plumbing plumbing, Remote target, CiJob job, Listener listener) {
        this.target = target;
        this.git = git;
        this.remote = new Remote(plumbing, NAME);
        this.job = job;
        this.listener = listener;
        this.reachable = git.hasRemote(NAME);
    }

    boolean isTarget() {
        return git.hasRemote(NAME) && remote.identity().equals(target.identity());
    }

    /** Tells this repository from others that publish to the target, without showing its address there. */
    String digest() {
        return git.hasRemote(NAME) && !isTarget() ? Long.toHexString(Probe.id(remote.identity())) : "";
    }

    /** As the CI says, else the remote, else by the usual names. */
    Optional<String> defaultBranch() {
        return job.defaultBranch()
                .or(() -> trunks.get().defaultBranch())
                .or(() -> Ref.TRUNKS.stream()
                        .filter(name -> trunks.get().tipOf(name).isPresent()
                                || git.commitId("refs/heads/" + name).isPresent())
                        .findFirst());
    }

    /** Asked anew each time, since a tip that has moved on must not count as the newest. */
    Optional<String> tipOf(String branch) {
        return heads(List.of(branch)).tipOf(branch);
    }

    /** Whether origin has the branch, and the commit is not on it. Where origin cannot be read, the clone's copy decides. */
    boolean lacks(String branch, String commit) {
        Optional<String> tip = tipOf(branch);
        if (tip.isEmpty() && reachable) {
            return false;
        }
        return tip.flatMap(this::fetched)
                .or(() -> git.commitId("refs/remotes/" + NAME + "/" + branch))
                .map(known -> !git.leadsTo(commit, known))
                .orElse(tip.isPresent());
    }

    /** A shallow clone would get the commit without its ancestors, which are what is wanted of it. */
    private Optional<String> fetched(String commit) {
        try {
            if (git.commitId(commit).isEmpty() && !git.isShallow()) {
                remote.fetchCommit(commit);
            }
        } catch (Refusal failure) {
            giveUp(failure);
        }
        return git.commitId(commit);
    }

    /** Fetches a named baseline, the base of the change, and the history back to one of the commits that have a snapshot. */
    void deepen(ChangeOptions change, List<String> archived) {
        String head = git.commitId("HEAD").orElse("");
        List<String> earlier = archived.stream()
                .filter(commit -> commit.matches("[0-9a-f]{7,}") && !Archive.isSameCommit(commit, head))
                .toList();
        Predicate<Ancestry> farEnough = ancestry -> earlier.isEmpty()
                || earlier.stream()
                        .flatMap(commit -> ancestry.find(commit).stream())
                        .anyMatch(commit -> git.commitId(commit).isPresent());
        boolean asksGit = change.patch() == null && !ChangeOptions.NO_BASE.equals(change.base());
        try {
            if (reachable) {
                Deepener deepener = new Deepener(git, remote);
                Optional.ofNullable(change.baseline())
                        .filter(named -> !Files.isRegularFile(named.path()))
                        .ifPresent(named -> deepener.fetchName(named.text()));
                deepener.fetch(
                        Optional.ofNullable(change.base()).filter(base -> asksGit),
                        job.pullRequest().filter(request -> asksGit),
                        farEnough);
            }
        } catch (Refusal failure) {
            giveUp(failure);
        }
    }

    private Remote.Heads heads(List<String> branches) {
        try {
            return reachable ? remote.heads(branches) : Remote.Heads.NONE;
        } catch (Refusal failure) {
            giveUp(failure);
            return Remote.Heads.NONE;
        }
    }

    /** What is missing for want of it, such as a base, draws its own warning. */
    private void giveUp(Refusal failure) {
        reachable = false;
        listener.note("Only what the clone has is used, because origin cannot be read:\n" + failure.problem());
    }
}
