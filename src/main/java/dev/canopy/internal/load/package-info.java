/** Finds the reports, reads them, finds their sources and merges them. */
@NullMarked
package dev.canopy.internal.load;

import org.jspecify.annotations.NullMarked;
