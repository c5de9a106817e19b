/** Reads the reports of gcov and gcovr. */
@NullMarked
package dev.canopy.internal.format.gcc;

import org.jspecify.annotations.NullMarked;
