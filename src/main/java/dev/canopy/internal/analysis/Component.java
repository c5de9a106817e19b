package dev.canopy.internal.analysis;

import dev.canopy.internal.io.Glob;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named set of files.
 *
 * @param minimum the percentage of lines that it should reach, if it has one
 */
public record Component(
        String name, List<Glob> paths, @Nullable BigDecimal minimum) {}
