/** Reads the formats that the tools of many ecosystems write, such as Cobertura and Clover. */
@NullMarked
package dev.canopy.internal.format.generic;

import org.jspecify.annotations.NullMarked;
