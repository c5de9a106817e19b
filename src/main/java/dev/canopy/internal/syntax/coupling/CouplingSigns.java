package dev.canopy.internal.syntax.coupling;

import java.util.List;

/**
 * What in a file stands in the way of a unit test.
 *
 * @param dependencies the parts of the outside world that it uses directly
 * @param built the concrete collaborators that it creates itself, sorted
 * @param taken the concrete collaborators that its constructors ask for, sorted
 * @param abstractTypes the interfaces that it declares, which other files may take freely
 */
public record CouplingSigns(
        List<OutsideResource> dependencies, List<String> built, List<String> taken, List<String> abstractTypes) {
    public static final CouplingSigns NONE = new CouplingSigns(List.of(), List.of(), List.of(), List.of());
}
