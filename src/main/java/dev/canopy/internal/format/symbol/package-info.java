/** Turns mangled C++ and Rust symbols, and other compilers' function names, into the names that people wrote. */
@NullMarked
package dev.canopy.internal.format.symbol;

import org.jspecify.annotations.NullMarked;
