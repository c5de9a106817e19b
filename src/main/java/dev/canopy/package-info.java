/**
 * Canopy as a library: start from {@link dev.canopy.Canopy}. This package and {@link dev.canopy.api} are the public
 * API; everything under {@code dev.canopy.internal} may change in any release.
 */
@NullMarked
package dev.canopy;

import org.jspecify.annotations.NullMarked;
