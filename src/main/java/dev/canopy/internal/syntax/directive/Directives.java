package dev.canopy.internal.syntax.directive;

import java.util.List;
import java.util.Optional;

/**
 * What a file's comments ask of Canopy.
 *
 * @param component the name after {@code canopy:component}
 * @param problems the markers that could not be followed
 */
public record Directives(List<IgnoredRange> ignores, Optional<String> component, List<Problem> problems) {
    public static final Directives NONE = new Directives(List.of(), Optional.empty(), List.of());

    public record Problem(int line, String message) {}
}
