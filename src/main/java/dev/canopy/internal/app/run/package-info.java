/** The commands that run a project's tests with coverage. Nothing here starts one. */
@NullMarked
package dev.canopy.internal.app.run;

import org.jspecify.annotations.NullMarked;
