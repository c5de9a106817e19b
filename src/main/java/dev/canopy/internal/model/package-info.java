/** Immutable coverage of files, lines, branches and functions, and its merge. No I/O. */
@NullMarked
package dev.canopy.internal.model;

import org.jspecify.annotations.NullMarked;
