/** Reads the JSON formats. */
@NullMarked
package dev.canopy.internal.format.json;

import org.jspecify.annotations.NullMarked;
