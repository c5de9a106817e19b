/** What a change did to coverage: patch coverage, and the comparison with a baseline. */
@NullMarked
package dev.canopy.internal.analysis.change;

import org.jspecify.annotations.NullMarked;
