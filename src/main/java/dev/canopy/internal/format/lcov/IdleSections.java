package dev.canopy.internal.format.lcov;

import dev.canopy.internal.format.cursor.LineBuffer;
import dev.canopy.internal.format.cursor.LineCursor;
import dev.canopy.internal.model.FileCoverage;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The LCOV sections of files in which nothing ran. A shard runs a small part of a project and lists the rest with zeros,
 * byte for byte as the other shards do, so such a section is read once and afterwards only recognised.
 */
final class IdleSections {
    private record Section(LineBuffer.Passage text, FileCoverage coverage) {}

    private final Map<String, Section> byPath = new ConcurrentHashMap<>();

    /** Passes the section at the cursor if it is the known one; else null, and the cursor has not moved. */
    @Nullable
    FileCoverage read(String path, LineCursor cursor) {
        Section known = byPath.get(path);
        return known != null && cursor.passIfAhead(known.text()) ? known.coverage() : null;
    }

    /** Keeps the section that the cursor has read since its mark, if nothing in it ran, and says whether it did so. */
    boolean keep(FileCoverage coverage, LineCursor cursor) {
        LineBuffer.Passage text = coverage.isIdle() ? cursor.sinceMark() : null;
        if (text != null) {
            byPath.putIfAbsent(coverage.path(), new Section(text, coverage));
        }
        return text != null;
    }
}
