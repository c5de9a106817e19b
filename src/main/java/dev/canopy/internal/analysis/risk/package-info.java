/** Ranks functions and files by how much they need tests. */
@NullMarked
package dev.canopy.internal.analysis.risk;

import org.jspecify.annotations.NullMarked;
