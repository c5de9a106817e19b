/** The command line: thin commands that parse options, start a run and print. */
@NullMarked
package dev.canopy.internal.cli;

import org.jspecify.annotations.NullMarked;
