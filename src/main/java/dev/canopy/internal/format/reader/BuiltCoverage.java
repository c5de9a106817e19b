package dev.canopy.internal.format.reader;

import dev.canopy.internal.model.FileCoverage;
import org.jspecify.annotations.Nullable;

/** Coverage that a reader has already built, which adds up by merging. */
record BuiltCoverage(FileCoverage outline) implements DeferredCoverage {
    @Override
    public @Nullable DeferredCoverage plus(DeferredCoverage other) {
        return other instanceof BuiltCoverage built ? new BuiltCoverage(outline.merge(built.outline)) : null;
    }

    @Override
    public FileCoverage build() {
        return outline;
    }
}
