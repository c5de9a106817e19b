/** Writes the files that set a CI up to run the tests and publish their coverage. */
@NullMarked
package dev.canopy.internal.app.ci;

import org.jspecify.annotations.NullMarked;
