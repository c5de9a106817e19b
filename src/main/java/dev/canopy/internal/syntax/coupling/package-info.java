/** Finds what in a source stands in the way of a unit test. */
@NullMarked
package dev.canopy.internal.syntax.coupling;

import org.jspecify.annotations.NullMarked;
