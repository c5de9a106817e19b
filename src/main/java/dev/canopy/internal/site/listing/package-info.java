/** Annotated source, written without a template because it is most of a site's bytes. */
@NullMarked
package dev.canopy.internal.site.listing;

import org.jspecify.annotations.NullMarked;
