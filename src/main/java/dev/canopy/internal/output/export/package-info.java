/** Writes the merged coverage in the formats that other tools read. */
@NullMarked
package dev.canopy.internal.output.export;

import org.jspecify.annotations.NullMarked;
