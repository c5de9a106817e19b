/** Reads Canopy's own export. */
@NullMarked
package dev.canopy.internal.format.canopy;

import org.jspecify.annotations.NullMarked;
