package dev.canopy.internal.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import java.io.InputStream;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Compares the files as they are now with an earlier commit. Paths are relative to git's folder. */
public record WorkingTree(Git git) {

    /** What changed since a commit in the files that git tracks, committed or not. */
    public List<FileDiff> changesSince(String commit) {
        List<String> arguments = List.of(
                "diff",
                "--no-color",
                "--no-ext-diff",
                "--no-textconv",
                "--ignore-submodules",
                "--ignore-cr-at-eol",
                "--relative",
                "--find-renames",
                "--unified=3",
                "--src-prefix=a/",
                "--dst-prefix=b/",
                commit,
                "--");
        byte[] diff = git.read(arguments, InputStream::readAllBytes)
                .orElseThrow(() -> new Refusal(
                        ErrorCode.BASE_UNREACHABLE, "`git diff " + commit + "` failed", "run it to see why"));
        return UnifiedDiff.parse("git's diff", diff);
    }

    /** The files that git neither tracks nor ignores. */
    public List<String> untracked() {
        return names("ls-files", "--others", "--exclude-standard", "-z").orElse(List.of());
    }

    /** The files that differ from the last commit or are new to git; none where there is no commit. */
    public List<String> uncommitted() {
        return names("diff", "--name-only", "--no-renames", "--relative", "-z", "HEAD", "--")
                .map(changed ->
                        Stream.concat(changed.stream(), untracked().stream()).toList())
                .orElse(List.of());
    }

    /** The files that the commits after one, up to the last, have changed; empty if the clone lacks that commit. */
    public Optional<List<String>> committedSince(String commit) {
        return git.commitId(commit)
                .flatMap(id -> names("diff", "--name-only", "--no-renames", "--relative", "-z", id, "HEAD", "--"));
    }

    /** None if the clone lacks the commit. */
    public Set<String> filesAt(String commit) {
        return Set.copyOf(git.commitId(commit)
                .flatMap(id -> names("ls-tree", "-r", "--name-only", "-z", id))
                .orElse(List.of()));
    }

    private Optional<List<String>> names(String... arguments) {
        return git.read(
                List.of(arguments),
                output -> Arrays.stream(new String(output.readAllBytes(), UTF_8).split("\0", -1))
                        .filter(name -> !name.isEmpty())
                        .toList());
    }

    /** The newest commit of this branch that is not younger than a moment. */
    public Optional<String> commitAt(Instant moment) {
        return git.ask("rev-list", "-1", "--min-age=" + moment.getEpochSecond(), "HEAD", "--")
                .filter(id -> !id.isEmpty());
    }

    public Optional<String> textAt(String commit, String path) {
        return git.read(
                List.of("cat-file", "blob", commit + ":./" + path),
                output -> Text.normalise(Text.decode(output.readAllBytes())));
    }
}
