package dev.canopy.internal.format.lcov;

import dev.canopy.internal.format.cursor.LineBuffer;
import dev.canopy.internal.format.cursor.LineCursor;
import dev.canopy.internal.format.reader.DeferredCoverage;
import dev.canopy.internal.model.FileCoverage;
import org.jspecify.annotations.Nullable;

/**
 * The section of a file in which nothing ran. A shard runs a small part of a project and lists the rest with zeros, byte
 * for byte as the other shards do, so such a section is parsed once and adds nothing when it comes again.
 */
record UncoveredSection(LineBuffer.RawLines text, FileCoverage outline) implements DeferredCoverage {

    /** The section that the cursor has read since its mark; null if anything in it ran or its text is gone. */
    static @Nullable UncoveredSection of(FileCoverage file, LineCursor cursor) {
        LineBuffer.RawLines text = anythingRan(file) ? null : cursor.sinceMark();
        return text == null ? null : new UncoveredSection(text, file);
    }

    private static boolean anythingRan(FileCoverage file) {
        return file.lines().counter().covered() > 0
                || file.functions().counter().covered() > 0
                || file.probes().values().stream()
                        .anyMatch(probes -> probes.counter().covered() > 0);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public @Nullable DeferredCoverage plus(DeferredCoverage other) {
        return other == this ? this : null;
    }

    @Override
    public FileCoverage build() {
        return outline;
    }
}
