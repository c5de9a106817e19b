package dev.canopy.internal.site.page;

import dev.canopy.api.Metric;
import dev.canopy.internal.model.Watermarks;
import dev.canopy.internal.project.PrivateFiles;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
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
        Map<String, Path> notes,
        PrivateFiles privateFiles) {
    /** Refuses to publish a private file. The theme sees to the files among the templates. */
    public void requirePublic() {
        Stream.concat(Stream.of(intro, logo, stylesheet).filter(Objects::nonNull), notes.values().stream())
                .forEach(privateFiles::require);
    }
}
