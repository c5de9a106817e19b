/** Reads the XML formats. */
@NullMarked
package dev.canopy.internal.format.xml;

import org.jspecify.annotations.NullMarked;
