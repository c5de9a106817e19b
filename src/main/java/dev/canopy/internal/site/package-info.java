/** Turns a review into a static site: its options, its list of files and the way in. */
@NullMarked
package dev.canopy.internal.site;

import org.jspecify.annotations.NullMarked;
