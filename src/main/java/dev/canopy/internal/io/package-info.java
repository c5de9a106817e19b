/** Small tools for files, text, JSON, globs and threads that know nothing of coverage. */
@NullMarked
package dev.canopy.internal.io;

import org.jspecify.annotations.NullMarked;
