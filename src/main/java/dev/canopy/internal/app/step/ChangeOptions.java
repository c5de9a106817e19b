package dev.canopy.internal.app.step;

import dev.canopy.internal.io.ConfigValue;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the work is compared with. The files are kept as they were given, so that a fault in one can name its place.
 *
 * @param base a git reference; null for the target of the CI's pull request, or {@link #NO_BASE}
 * @param patch a unified diff; {@code -} is standard input
 * @param baseline an export or a snapshot; null to choose one from the archive
 * @param staged whether the change ends at git's index, and not at the files as they are
 */
public record ChangeOptions(
        @Nullable String base,
        @Nullable ConfigValue patch,
        @Nullable ConfigValue baseline,
        boolean staged,
        boolean ignoresWhitespace) {
    /** As a base, this turns off the one that the CI would give. */
    public static final String NO_BASE = "none";

    public Optional<Path> baselineFile() {
        return Optional.ofNullable(baseline).map(ConfigValue::path);
    }
}
