/** The archive of snapshots. */
@NullMarked
package dev.canopy.internal.history;

import org.jspecify.annotations.NullMarked;
