/** SVG badges and their shields.io endpoint JSON. */
@NullMarked
package dev.canopy.internal.site.badge;

import org.jspecify.annotations.NullMarked;
