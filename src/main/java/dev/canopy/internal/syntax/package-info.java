/** Tokens, functions, complexity and directives of a source text. No I/O. */
@NullMarked
package dev.canopy.internal.syntax;

import org.jspecify.annotations.NullMarked;
