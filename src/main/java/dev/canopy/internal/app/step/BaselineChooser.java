package dev.canopy.internal.app.step;

import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.git.Ancestry;
import dev.canopy.internal.history.Archive;
import dev.canopy.internal.io.ConfigValue;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes as the baseline what the user names; else the snapshot of the change's base; else that of the nearest ancestor. */
public record BaselineChooser(
        BaselineFinder finder, SnapshotComparer comparer, MeasureOptions options, Environment environment) {
    public Optional<Baseline> choose(@Nullable ConfigValue named, Optional<Diff> diff, Supplier<Ancestry> ancestry) {
        if (named != null) {
            return Optional.of(archivedAs(named)
                    .orElseGet(() -> new BaselineReader(
                                    options,
                                    comparer.now(),
                                    diff.map(Diff::files).orElse(List.of()),
                                    comparer,
                                    environment)
                            .read(named)));
        }
        String mergeBase = diff.map(Diff::mergeBase).orElse("");
        return (mergeBase.isEmpty() ? finder.before(ancestry.get()) : finder.atBase(mergeBase)).flatMap(this::compare);
    }

    /** A file wins over a commit or tag of the same name. */
    private Optional<Baseline> archivedAs(ConfigValue named) {
        return Files.isRegularFile(named.path())
                ? Optional.empty()
                : finder.named(named.text()).flatMap(this::compare);
    }

    private Optional<Baseline> compare(Archive.StoredSnapshot stored) {
        Archive archive = finder.archive();
        return archive.whole(stored)
                .map(whole -> comparer.compare(
                        whole,
                        archive.lines().read(stored.file()),
                        options.load().filters()));
    }
}
