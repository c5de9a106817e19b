package dev.canopy.internal.format.lcov;

import dev.canopy.internal.format.cursor.LineCursor;
import dev.canopy.internal.format.reader.ReadContext;
import dev.canopy.internal.model.FileCoverage;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The shape of each file's section in the reports read so far. Making one costs two readings, so a file must earn it. */
final class LcovShapes {
    private static final int LONGEST_SECTION = 1 << 20;
    private static final int READINGS_BEFORE_A_SHAPE = 2;

    private final Map<String, Integer> readings = new ConcurrentHashMap<>();
    private final Map<String, Optional<LcovShape>> shapes = new ConcurrentHashMap<>();

    /** Counts a reading that a shape could have saved. */
    void countReading(String path) {
        readings.merge(path, 1, Integer::sum);
    }

    /** Reads the section at the cursor if it has the file's known shape; else null, and the cursor has not moved. */
    @Nullable
    FileCoverage read(String path, LineCursor cursor, ReadContext context) {
        Optional<LcovShape> shape = shapes.get(path);
        if (shape == null) {
            if (readings.getOrDefault(path, 0) < READINGS_BEFORE_A_SHAPE) {
                return null;
            }
            // Made under the map's lock: only coverage from the very same shape merges quickly.
            shape = shapes.computeIfAbsent(
                    path, unused -> LcovShape.of(path, cursor.linesBefore(LcovFormat.END, LONGEST_SECTION), context));
        }
        return shape.isEmpty() ? null : shape.get().read(cursor);
    }
}
