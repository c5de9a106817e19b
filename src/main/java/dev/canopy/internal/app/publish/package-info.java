/** Publishes a run to a branch of a remote, and comments on its pull request. */
@NullMarked
package dev.canopy.internal.app.publish;

import org.jspecify.annotations.NullMarked;
