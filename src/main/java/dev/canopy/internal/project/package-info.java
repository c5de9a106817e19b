/** Turns a report's path into a project file, and reads that file's text. */
@NullMarked
package dev.canopy.internal.project;

import org.jspecify.annotations.NullMarked;
