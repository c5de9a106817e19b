package dev.canopy.internal.analysis;

import dev.canopy.api.Warning;
import dev.canopy.internal.io.Glob;
import dev.canopy.internal.model.WarningCode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Puts files into the configured components. */
public final class ComponentMatcher {
    private final List<Component> components;
    private final ComponentIndex index;

    public ComponentMatcher(List<Component> components) {
        this.components = components;
        this.index = new ComponentIndex(components);
    }

    /** The components whose globs match a path, sorted. */
    public List<String> of(String path) {
        if (components.isEmpty()) {
            return List.of();
        }
        return index.candidates(path).stream()
                .filter(component -> Glob.selects(component.paths(), path))
                .map(Component::name)
                .sorted()
                .toList();
    }

    List<Warning> warnings(List<AnalysedFile> files) {
        List<Warning> warnings = new ArrayList<>();
        Set<String> used = new HashSet<>();
        Set<List<String>> overlaps = new HashSet<>();
        for (AnalysedFile file : files) {
            used.addAll(file.components());
            if (file.components().size() > 1 && overlaps.add(file.components())) {
                warnings.add(WarningCode.COMPONENT_OVERLAP.warning(
                        "the components " + String.join(" and ", file.components()) + " overlap, as in " + file.path()
                                + ", which counts in each. Narrow their paths in canopy.yml."));
            }
        }
        for (Component component : components) {
            if (!used.contains(component.name())) {
                warnings.add(WarningCode.COMPONENT_EMPTY.warning(
                        "the component " + component.name() + " matches no file. Its paths " + component.paths()
                                + " are compared with paths relative to the root."));
            }
        }
        return warnings;
    }
}
