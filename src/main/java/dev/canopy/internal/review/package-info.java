/** Everything that one run found out, gathered for the site and the printed outputs. */
@NullMarked
package dev.canopy.internal.review;

import org.jspecify.annotations.NullMarked;
