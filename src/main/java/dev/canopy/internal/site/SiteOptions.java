package dev.canopy.internal.site;

import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.site.badge.BadgeOptions;
import dev.canopy.internal.site.page.Appearance;
import java.nio.file.Path;
import java.util.Map;

/**
 * Where a site goes and what it holds.
 *
 * @param force whether to overwrite files that Canopy did not write
 * @param singleFile whether all the pages go into one self-contained index.html
 * @param withSource false to publish figures without code
 * @param extraFiles more files to write beside the pages and to remove when they go stale, by name
 */
public record SiteOptions(
        Path out,
        boolean force,
        boolean singleFile,
        boolean withSource,
        Appearance appearance,
        BadgeOptions badges,
        Map<String, AtomicFile.Content> extraFiles) {
    /** The usual site. */
    public static SiteOptions of(Path out, String title) {
        return new SiteOptions(out, false, false, true, Appearance.titled(title), BadgeOptions.DEFAULT, Map.of());
    }
}
