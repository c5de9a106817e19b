/** What every reader extends, what it may ask of the project, and the result that it builds. */
@NullMarked
package dev.canopy.internal.format.reader;

import org.jspecify.annotations.NullMarked;
