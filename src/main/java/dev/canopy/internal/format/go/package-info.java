/** Reads Go's cover profiles. */
@NullMarked
package dev.canopy.internal.format.go;

import org.jspecify.annotations.NullMarked;
