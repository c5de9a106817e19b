/** Reads the JSON of cargo-tarpaulin. */
@NullMarked
package dev.canopy.internal.format.rust;

import org.jspecify.annotations.NullMarked;
