/** Reads the JSON of coverage.py. */
@NullMarked
package dev.canopy.internal.format.python;

import org.jspecify.annotations.NullMarked;
