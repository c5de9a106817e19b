/** A report's bytes: unpacked, decoded, previewed for recognition, and held within limits. */
@NullMarked
package dev.canopy.internal.format.input;

import org.jspecify.annotations.NullMarked;
