package dev.canopy.api;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/**
 * Teaches Canopy to write one more format. Name the class in {@code META-INF/services/dev.canopy.api.ExportPlugin}.
 */
public interface ExportPlugin {
    /** Returns the name that {@code export --format} takes. A built-in format keeps its name. */
    String name();

    /** Returns what the file is called when it is written beside the site. */
    String fileName();

    /** Writes the files, which are sorted by path. Canopy closes the writer. */
    void write(List<CoveredFile> files, Writer out) throws IOException;
}
