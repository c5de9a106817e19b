/** Gates and their verdicts. */
@NullMarked
package dev.canopy.internal.policy;

import org.jspecify.annotations.NullMarked;
