/** Recognises and reads a report: one class for each format. */
@NullMarked
package dev.canopy.internal.format;

import org.jspecify.annotations.NullMarked;
