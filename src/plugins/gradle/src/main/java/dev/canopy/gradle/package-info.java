/** The tasks {@code canopyReport}, {@code canopyCheck} and {@code canopyPublish}. Its classes are no API. */
@NullMarked
package dev.canopy.gradle;

import org.jspecify.annotations.NullMarked;
