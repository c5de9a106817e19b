/** Writes results for terminals, Markdown and spreadsheets. */
@NullMarked
package dev.canopy.internal.text;

import org.jspecify.annotations.NullMarked;
