/** What code hosts are told: annotations, job summaries and step outputs. */
@NullMarked
package dev.canopy.internal.forge;

import org.jspecify.annotations.NullMarked;
