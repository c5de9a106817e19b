package dev.canopy.internal.load.raw;

import dev.canopy.internal.io.Text;
import dev.canopy.internal.project.FileWalk;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

/**
 * Raw data of one kind, and the command that makes a report of it.
 *
 * @param command for a shell in the root
 * @param obstacle what the user must fill in before the command can run; empty if nothing
 */
public record Conversion(RawKind kind, List<Path> data, String command, Path report, String obstacle) {
    Conversion(RawKind kind, List<Path> data, String command, Path report) {
        this(kind, data, command, report, "");
    }

    /** Whether the report that the command writes is there, and no older than the data. */
    public boolean isDone() {
        return !RawFiles.written(report).isBefore(written());
    }

    public Instant written() {
        return RawFiles.newest(data);
    }

    /** Such as "build/a.gcda and 3 more files". */
    public String name(Path root) {
        return FileWalk.shown(root, kind == RawKind.XCODE ? RawFiles.folderOf(data.getFirst()) : data.getFirst())
                + (data.size() > 1 ? " and " + Text.plural(data.size() - 1, "more file") : "");
    }

    /** The command has a line of its own, so that it can be copied. */
    public String advice() {
        return "Convert it with: " + command + (obstacle.isEmpty() ? "" : "\n" + obstacle);
    }
}
