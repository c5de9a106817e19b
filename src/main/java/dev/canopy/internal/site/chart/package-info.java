/** The geometry of charts, which templates draw as SVG. */
@NullMarked
package dev.canopy.internal.site.chart;

import org.jspecify.annotations.NullMarked;
