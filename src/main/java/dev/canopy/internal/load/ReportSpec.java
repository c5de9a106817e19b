package dev.canopy.internal.load;

import java.nio.file.Path;
import java.util.List;

/**
 * A file, folder or glob that the user names as input.
 *
 * @param base what a relative pattern starts from
 * @param prefix the folder below the root that its paths belong to; may be empty
 */
public record ReportSpec(String pattern, Path base, List<String> labels, String prefix) {
    public static final String STANDARD_INPUT = "-";

    /** Stands for the reports that Canopy finds by itself. A user's pattern is never empty. */
    static ReportSpec searchOf(Path root) {
        return new ReportSpec("", root, List.of(), "");
    }

    boolean isSearch() {
        return pattern.isEmpty();
    }
}
