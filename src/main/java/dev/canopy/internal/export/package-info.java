/** Writes the merged coverage in the formats that other tools read. */
@NullMarked
package dev.canopy.internal.export;

import org.jspecify.annotations.NullMarked;
