/** The goals {@code report}, {@code check} and {@code publish}. Its classes are no API. */
@NullMarked
package dev.canopy.maven;

import org.jspecify.annotations.NullMarked;
