package dev.canopy.internal.site;

import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.site.badge.BadgeOptions;
import dev.canopy.internal.site.page.Appearance;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/**
 * Where a site goes and what it holds.
 *
 * @param force whether to overwrite files that Canopy did not write
 * @param singleFile whether all the pages go into one self-contained file: {@code out} if that is an HTML file's name, else index.html in it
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
    /** Whether {@code out} names the single file itself, and not a folder for it. */
    public static boolean namesTheFile(Path out, boolean singleFile) {
        String name = out.toString().toLowerCase(Locale.ROOT);
        return singleFile && (name.endsWith(".html") || name.endsWith(".htm")) && !Files.isDirectory(out);
    }

    public SiteOptions withExtraFiles(Map<String, AtomicFile.Content> files) {
        return new SiteOptions(out, force, singleFile, withSource, appearance, badges, files);
    }

    public SiteOptions inFolder(Path folder, boolean showsSource) {
        return new SiteOptions(folder, force, singleFile, showsSource, appearance, badges, extraFiles);
    }
}
