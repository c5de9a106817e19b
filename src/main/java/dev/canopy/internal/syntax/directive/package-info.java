/** Reads what comments ask of Canopy, such as to ignore some lines. */
@NullMarked
package dev.canopy.internal.syntax.directive;

import org.jspecify.annotations.NullMarked;
