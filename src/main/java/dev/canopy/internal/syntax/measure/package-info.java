/** Finds the functions and statements among tokens, and counts their complexity. */
@NullMarked
package dev.canopy.internal.syntax.measure;

import org.jspecify.annotations.NullMarked;
