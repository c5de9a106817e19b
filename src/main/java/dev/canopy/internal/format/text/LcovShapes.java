package dev.canopy.internal.format.text;

import dev.canopy.internal.format.ReadContext;
import dev.canopy.internal.model.FileCoverage;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The shape of each file's section in the reports read so far. A file that comes only once is not worth one. */
final class LcovShapes {
    private static final int LONGEST_SECTION = 1 << 20;

    private final Set<String> seen = ConcurrentHashMap.newKeySet();
    private final Map<String, Optional<LcovShape>> shapes = new ConcurrentHashMap<>();

    /** Reads the section at the cursor if it has the file's known shape; else null, and the cursor has not moved. */
    @Nullable
    FileCoverage read(String path, LineCursor cursor, ReadContext context) {
        Optional<LcovShape> shape = shapes.get(path);
        if (shape == null) {
            if (seen.add(path)) {
                return null;
            }
            // Made under the map's lock: only coverage from the very same shape merges quickly.
            shape = shapes.computeIfAbsent(
                    path, unused -> LcovShape.of(path, cursor.linesBefore(LcovFormat.END, LONGEST_SECTION), context));
        }
        return shape.isEmpty() ? null : shape.get().read(cursor);
    }
}
