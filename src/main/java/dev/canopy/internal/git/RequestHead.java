package dev.canopy.internal.git;

import dev.canopy.internal.model.LineRange;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A pull request's own last commit, when the tests ran on a {@link TrialMerge}. Reviewers see this commit's files, whose
 * lines lack what the target has gained since.
 *
 * @param differences from the measured files to this commit's, by the measured path
 */
public record RequestHead(String commit, Map<String, FileDiff> differences) {
    /** Empty if the clone lacks the commit. */
    public static Optional<RequestHead> of(Git git, TrialMerge merge) {
        return git.commitId(merge.head()).map(commit -> {
            Map<String, FileDiff> differences = new HashMap<>();
            new WorkingTree(git).changesSince(commit).forEach(diff -> differences.put(diff.path(), diff.reversed()));
            return new RequestHead(commit, differences);
        });
    }

    /** What a measured file is called in the request. */
    public String path(String measured) {
        FileDiff difference = differences.get(measured);
        return difference == null ? measured : difference.path();
    }

    /** Where measured lines lie in the request; empty if they all came from the target. */
    public Optional<LineRange> lines(String path, LineRange measured) {
        FileDiff difference = differences.get(path);
        if (difference == null) {
            return Optional.of(measured);
        }
        IntUnaryOperator inRequest = difference.oldToNew();
        int[] lines = IntStream.rangeClosed(measured.first(), measured.last())
                .map(inRequest)
                .filter(line -> line > 0)
                .toArray();
        return difference.isDeleted() || lines.length == 0
                ? Optional.empty()
                : Optional.of(new LineRange(lines[0], lines[lines.length - 1]));
    }
}
