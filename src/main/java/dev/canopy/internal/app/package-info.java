/** One run from settings to results: the steps that the commands, the MCP server and the library share. */
@NullMarked
package dev.canopy.internal.app;

import org.jspecify.annotations.NullMarked;
