package dev.canopy.internal.site.page;

import dev.canopy.api.Metric;
import dev.canopy.internal.model.Watermarks;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user adds to a site, or changes about its look.
 *
 * @param intro a Markdown file for the overview
 * @param stylesheet a CSS file that follows the built-in one
 * @param templates a folder of templates and assets that replace the built-in ones
 * @param headline the figure that leads; lines, or the first there is, if no report carries it
 * @param notes a Markdown file for each folder that has one, by the folder's path
 */
public record Appearance(
        String title,
        @Nullable Path intro,
        @Nullable Path logo,
        @Nullable Path stylesheet,
        @Nullable Path templates,
        Watermarks watermarks,
        Metric headline,
        Map<String, Path> notes) {}
