/** Reads the JSON of Xcode's xccov. */
@NullMarked
package dev.canopy.internal.format.xcode;

import org.jspecify.annotations.NullMarked;
