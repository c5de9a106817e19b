/** Cursors that walk a report's lines, JSON or XML, and know the place of a fault. */
@NullMarked
package dev.canopy.internal.format.cursor;

import org.jspecify.annotations.NullMarked;
