package dev.canopy.internal.load;

import dev.canopy.api.Counter;
import dev.canopy.internal.model.LineRange;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry on the one list of what is not in the figures.
 *
 * @param path that of a file, a report or a module's folder
 * @param lines null unless only some lines of a file went
 * @param coverable the coverable lines that went with it; empty if there were none or they are not known
 * @param by the marker or setting as users write it, such as {@code canopy:ignore-next}; empty if Canopy decided
 * @param reason the author's words, or Canopy's; may be empty
 */
public record LeftOut(String path, @Nullable LineRange lines, Counter coverable, Kind kind, String by, String reason) {
    public static final Comparator<LeftOut> BY_PATH = Comparator.comparing(LeftOut::path);

    /** The one producer whose report says which lines it was told to leave out. It does not say which of them are code. */
    public static final String PRODUCER = "coverage.py";

    public enum Kind {
        FILE,
        LINES,
        /** A class, package or module, or a kind of branch, that shares its file with code that counts. */
        PART_OF_FILE,
        REPORT,
        /** A module of the build that has code, but no report. */
        MODULE,
        /** A source that no report mentions, and that {@code --all} did not add. */
        UNREPORTED_FILE;

        /** Whether a report measured this code. */
        public boolean isExclusion() {
            return this == FILE || this == LINES || this == PART_OF_FILE;
        }
    }

    public static LeftOut of(Kind kind, String path, String by, String reason) {
        return new LeftOut(path, null, Counter.EMPTY, kind, by, reason);
    }

    public static LeftOut file(String path, Counter coverable, String by, String reason) {
        return new LeftOut(path, null, coverable, Kind.FILE, by, reason);
    }

    public static LeftOut lines(String path, LineRange lines, Counter coverable, String by, String reason) {
        return new LeftOut(path, lines, coverable, Kind.LINES, by, reason);
    }

    /** Whether the report never counted it, so that its coverable lines are not known. */
    public boolean isByProducer() {
        return by.equals(PRODUCER);
    }

    public static List<String> paths(List<LeftOut> entries, Kind kind) {
        return entries.stream()
                .filter(entry -> entry.kind == kind)
                .map(LeftOut::path)
                .distinct()
                .toList();
    }
}
