/** Reads the reports of JaCoCo, PIT and scoverage. */
@NullMarked
package dev.canopy.internal.format.jvm;

import org.jspecify.annotations.NullMarked;
