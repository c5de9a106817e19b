/** One definition for each programming language, and the list of them all. */
@NullMarked
package dev.canopy.internal.syntax.language;

import org.jspecify.annotations.NullMarked;
