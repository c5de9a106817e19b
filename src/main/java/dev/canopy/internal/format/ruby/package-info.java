/** Reads the reports of SimpleCov. */
@NullMarked
package dev.canopy.internal.format.ruby;

import org.jspecify.annotations.NullMarked;
