/** Lists the formats, and tells which one a file is written in. */
@NullMarked
package dev.canopy.internal.format;

import org.jspecify.annotations.NullMarked;
