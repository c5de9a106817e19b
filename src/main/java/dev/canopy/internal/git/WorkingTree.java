package dev.canopy.internal.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Compares the files as they are now with an earlier commit. Paths are relative to git's folder. */
public record WorkingTree(Git git) {
    /** These undo whatever the user's settings would do to a diff. */
    static final List<String> PLAIN_DIFF = List.of(
            "--no-color",
            "--no-ext-diff",
            "--no-textconv",
            "--ignore-cr-at-eol",
            "--unified=3",
            "--src-prefix=a/",
            "--dst-prefix=b/");

    /** What changed since a commit in the files that git tracks, committed or not. */
    public List<FileDiff> changesSince(String commit) {
        return diff(List.of(commit));
    }

    /** The arguments are those by which {@code git diff} is told what to compare, and how. */
    List<FileDiff> diff(List<String> compared) {
        List<String> arguments =
                new ArrayList<>(List.of("diff", "--ignore-submodules", "--relative", "--find-renames"));
        arguments.addAll(PLAIN_DIFF);
        arguments.addAll(compared);
        arguments.add("--");
        byte[] diff = git.read(arguments, InputStream::readAllBytes)
                .orElseThrow(() -> new Refusal(
                        ErrorCode.BASE_UNREACHABLE,
                        "`git diff " + String.join(" ", compared) + "` failed",
                        "run it to see why"));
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

    Optional<List<String>> names(String... arguments) {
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
