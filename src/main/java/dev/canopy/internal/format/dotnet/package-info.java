/** Reads the reports of the .NET coverage tools. */
@NullMarked
package dev.canopy.internal.format.dotnet;

import org.jspecify.annotations.NullMarked;
