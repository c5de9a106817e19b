package dev.canopy.internal.analysis.change;

import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.analysis.Totals;
import dev.canopy.internal.git.RequestHead;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The change under review, with its coverage.
 *
 * @param base what it is counted from, such as {@code main} or a patch file's name
 * @param files sorted by path
 * @param totals the patch coverage; empty when there is nothing to cover
 * @param unreported changed source files that no report covers, sorted
 * @param unplaced changed files that a report seems to cover under a path that has no source
 * @param head null unless the tests ran on a merge of the pull request and its target
 */
public record Change(
        String base,
        List<ChangedFile> files,
        Counters totals,
        List<String> unreported,
        List<String> unplaced,
        @Nullable RequestHead head) {
    public Change(String base, List<ChangedFile> files, Counters totals, List<String> unreported) {
        this(base, files, totals, unreported, List.of(), null);
    }

    public Change seenAt(@Nullable RequestHead requestHead) {
        return new Change(base, files, totals, unreported, unplaced, requestHead);
    }

    /** Refuses to go on if the patch coverage lacks files whose coverage was measured. */
    public void requirePlaced() {
        if (!unplaced.isEmpty()) {
            throw new Refusal(
                    ErrorCode.UNMEASURABLE,
                    "the change cannot be measured: the reports seem to cover "
                            + Text.plural(unplaced.size(), "changed file") + ", such as " + unplaced.getFirst()
                            + ", under a path that could not be placed",
                    "Say where their paths start with --prefix, --source or --path-map.");
        }
    }

    /** A function that the change touches. */
    public record TouchedFunction(String path, AnalysedFunction function) {}

    /** The changed lines of each file that has any to cover. */
    public List<Slice> slices() {
        return files.stream()
                .filter(file -> !file.counters().isEmpty())
                .map(ChangedFile::slice)
                .toList();
    }

    /** What each changed file was called before; empty for a new one. */
    public Map<String, String> oldPaths() {
        Map<String, String> oldPaths = new HashMap<>();
        files.forEach(file -> oldPaths.put(file.path(), file.diff().oldPath()));
        return oldPaths;
    }

    public Optional<ChangedFile> file(String path) {
        return files.stream().filter(file -> file.path().equals(path)).findFirst();
    }

    /** The touched functions whose CRAP is over a threshold, worst first. */
    public List<TouchedFunction> riskyFunctions(double threshold) {
        return files.stream()
                .flatMap(file -> file.functions().stream().map(function -> new TouchedFunction(file.path(), function)))
                .filter(touched -> touched.function().crapExceeds(threshold))
                .sorted(Comparator.comparingDouble(
                        touched -> -touched.function().crap()))
                .toList();
    }

    /** The patch coverage of the product code alone; empty unless the change holds both that and other code. */
    public Counters product() {
        return Totals.of(slices()).product();
    }
}
