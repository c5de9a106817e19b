/** The values and extension points of Canopy's public API. Start from {@code dev.canopy.Canopy}. */
@NullMarked
package dev.canopy.api;

import org.jspecify.annotations.NullMarked;
