/** The use cases and their guards, which the commands, the MCP server and the library share. */
@NullMarked
package dev.canopy.internal.app;

import org.jspecify.annotations.NullMarked;
