/** canopy.yml and flags, resolved into one typed value. */
@NullMarked
package dev.canopy.internal.config;

import org.jspecify.annotations.NullMarked;
