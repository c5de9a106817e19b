/** What code hosts are told: the comment on a pull request, annotations, job summaries and step outputs. */
@NullMarked
package dev.canopy.internal.forge;

import org.jspecify.annotations.NullMarked;
