/** Turns the names that compilers give functions into those that people wrote. */
@NullMarked
package dev.canopy.internal.format.names;

import org.jspecify.annotations.NullMarked;
