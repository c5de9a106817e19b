/** Reads the export of llvm-cov. */
@NullMarked
package dev.canopy.internal.format.llvm;

import org.jspecify.annotations.NullMarked;
