/** Gates and their verdicts. */
@NullMarked
package dev.canopy.internal.gate;

import org.jspecify.annotations.NullMarked;
