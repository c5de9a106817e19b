/** The project as every output shows it: files, folders, components and trends. */
@NullMarked
package dev.canopy.internal.analysis;

import org.jspecify.annotations.NullMarked;
