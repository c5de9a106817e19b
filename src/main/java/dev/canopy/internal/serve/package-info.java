/** Previews a site on loopback, and notices when its inputs change. */
@NullMarked
package dev.canopy.internal.serve;

import org.jspecify.annotations.NullMarked;
