package dev.canopy.internal.git;

import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Optional;

/** Says which revision and repository a run belongs to, asking the user's options first. The commit is the one checked out, whatever the CI says. */
public record Checkout(Git git, CiEnvironment ci) {
    /** Each argument is what the user gave, if anything. */
    public Revision revision(Optional<String> commit, Optional<String> branch, Optional<Instant> date, String tag) {

        // Hash, time, the refs that point at it, and subject.
        Optional<String[]> log = (commit.isPresent() ? git.commitId(commit.get()) : Optional.of("HEAD"))
                .flatMap(id -> git.ask("log", "-1", "--decorate=short", "--format=%H%x00%ct%x00%D%x00%s", id, "--"))
                .map(text -> text.split("\0", -1))
                .filter(fields -> fields.length == 4);
        String measured =
                commit.or(() -> log.map(fields -> fields[0])).or(ci::commit).orElse("");
        return new Revision(
                measured,
                branch.or(() -> commit.isPresent() || isBuildOf(measured) ? ci.branch() : Optional.empty())
                        .or(() -> log.flatMap(fields -> branchOf(fields[2])))
                        .or(this::currentBranch)
                        .orElse(""),
                date.or(this::sourceDateEpoch)
                        .or(() -> log.map(fields -> Instant.ofEpochSecond(Long.parseLong(fields[1]))))
                        .orElseGet(() -> Instant.now().truncatedTo(ChronoUnit.SECONDS)),
                log.map(fields -> fields[3]).orElse(""),
                tag);
    }

    /** The repository's pages: at the given address, else the CI's, else that of the remote called origin. */
    public Optional<Repository> repository(Optional<String> address) {
        return address.or(ci::repositoryUrl)
                .or(() -> git.ask("config", "--get", "remote.origin.url"))
                .flatMap(url -> Repository.of(
                        url,
                        git.folderInRepository().orElse(""),
                        address.isPresent() && ci.host() == null ? Repository.Forge.GITHUB : ci.host()));
    }

    /** A workflow that a push started may check out any other commit, which is then not on the branch that it names. */
    private boolean isBuildOf(String commit) {
        return ci.refKind() == Ref.Kind.PULL_REQUEST
                || ci.commit().map(commit::startsWith).orElse(true);
    }

    private static Optional<String> branchOf(String refs) {
        return Arrays.stream(refs.split(", ", -1))
                .filter(ref -> ref.startsWith("HEAD -> "))
                .map(ref -> ref.substring("HEAD -> ".length()))
                .findFirst();
    }

    private Optional<String> currentBranch() {
        return git.ask("symbolic-ref", "--quiet", "--short", "HEAD");
    }

    public Optional<Instant> sourceDateEpoch() {
        String seconds = ci.variables().getOrDefault("SOURCE_DATE_EPOCH", "").strip();
        if (!seconds.matches("\\d{0,11}")) {
            throw new Refusal(
                    ErrorCode.BAD_SETTING,
                    "SOURCE_DATE_EPOCH is \"" + seconds + "\"",
                    "it must be a number of seconds since 1970");
        }
        return seconds.isEmpty() ? Optional.empty() : Optional.of(Instant.ofEpochSecond(Long.parseLong(seconds)));
    }
}
