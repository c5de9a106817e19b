/** Reads the line-oriented formats. */
@NullMarked
package dev.canopy.internal.format.text;

import org.jspecify.annotations.NullMarked;
