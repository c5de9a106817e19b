/** Reads the reports of Istanbul and V8. */
@NullMarked
package dev.canopy.internal.format.js;

import org.jspecify.annotations.NullMarked;
