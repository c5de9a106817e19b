/** Puts a site's files into a folder without harming anything else there. */
@NullMarked
package dev.canopy.internal.site.disk;

import org.jspecify.annotations.NullMarked;
