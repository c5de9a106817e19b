package dev.canopy.internal.format.reader;

import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.PathHint;

/** A file as one report names it, before its source is looked for. */
public record ReportedFile(FileCoverage coverage, PathHint hint) {}
