/** Answers coding agents over the Model Context Protocol. */
@NullMarked
package dev.canopy.internal.mcp;

import org.jspecify.annotations.NullMarked;
