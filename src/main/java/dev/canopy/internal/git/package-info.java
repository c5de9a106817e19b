/** Commit, remote, diff and churn, by calling git. Everything else works without it. */
@NullMarked
package dev.canopy.internal.git;

import org.jspecify.annotations.NullMarked;
