/** What `init` takes over from the settings of other coverage tools. */
@NullMarked
package dev.canopy.internal.app.init;

import org.jspecify.annotations.NullMarked;
