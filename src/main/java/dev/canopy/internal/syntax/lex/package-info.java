/** Splits a source text into tokens, by a description of its language. */
@NullMarked
package dev.canopy.internal.syntax.lex;

import org.jspecify.annotations.NullMarked;
