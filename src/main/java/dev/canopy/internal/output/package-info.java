/** Writes results for terminals, Markdown and spreadsheets. */
@NullMarked
package dev.canopy.internal.output;

import org.jspecify.annotations.NullMarked;
