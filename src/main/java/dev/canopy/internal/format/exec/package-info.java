/** Reads JaCoCo's execution data, with the classes that it describes. */
@NullMarked
package dev.canopy.internal.format.exec;

import org.jspecify.annotations.NullMarked;
