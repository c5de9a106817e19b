/** Reads LCOV tracefiles, and adds up the shards of a run without parsing each one. */
@NullMarked
package dev.canopy.internal.format.lcov;

import org.jspecify.annotations.NullMarked;
