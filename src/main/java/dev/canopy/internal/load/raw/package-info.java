/** Binary coverage data that Canopy does not read, and the commands that turn it into reports. */
@NullMarked
package dev.canopy.internal.load.raw;

import org.jspecify.annotations.NullMarked;
