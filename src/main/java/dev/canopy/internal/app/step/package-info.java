/** The steps from reports to verdicts. Each is given what it needs, and knows nothing of the others' order. */
@NullMarked
package dev.canopy.internal.app.step;

import org.jspecify.annotations.NullMarked;
