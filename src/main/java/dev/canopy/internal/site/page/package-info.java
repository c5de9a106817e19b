/** The view record of each kind of page, and what builds it from a review. */
@NullMarked
package dev.canopy.internal.site.page;

import org.jspecify.annotations.NullMarked;
