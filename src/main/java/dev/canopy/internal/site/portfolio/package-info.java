/** Reads how a project stands from the files of its site, which anyone may have written. */
@NullMarked
package dev.canopy.internal.site.portfolio;

import org.jspecify.annotations.NullMarked;
