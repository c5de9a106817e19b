package dev.canopy.api;

import java.util.OptionalDouble;

/**
 * The coverage of one function.
 *
 * @param path its file, relative to the root
 * @param name as the site shows it
 * @param line its first line
 * @param lines empty if they are not known
 * @param branches empty if it has none, or no report carries them
 * @param complexity its cyclomatic complexity; 0 if that is not known
 * @param crap its CRAP score, if its complexity is known
 */
public record CoveredFunction(
        String path, String name, int line, Counter lines, Counter branches, int complexity, OptionalDouble crap) {}
