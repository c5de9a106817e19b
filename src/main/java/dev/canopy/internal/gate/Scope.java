package dev.canopy.internal.gate;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.analysis.UnitGroup;
import dev.canopy.internal.io.Glob;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * What a gate is applied to. Each of the narrowing parts is empty when it is not used.
 *
 * @param paths only the files that match one of these
 */
public record Scope(Target target, String component, String module, String label, List<Glob> paths) {

    public enum Target {
        TOTAL("the project"),
        EACH_MODULE("each module"),
        EACH_PACKAGE("each package"),
        EACH_CLASS("each class"),
        EACH_COMPONENT("each component"),
        EACH_FILE("each file"),
        EACH_FUNCTION("each function"),
        CHANGED_LINES("the changed lines"),
        CHANGED_FILES("each changed file"),
        CHANGED_FUNCTIONS("each changed function");

        private final String words;

        Target(String words) {
            this.words = words;
        }

        public boolean needsChange() {
            return this == CHANGED_LINES || this == CHANGED_FILES || this == CHANGED_FUNCTIONS;
        }

        /** Whether all of it is judged together, not each file or function by itself. */
        public boolean isWhole() {
            return this == TOTAL || this == CHANGED_LINES;
        }

        public boolean isPerFunction() {
            return this == EACH_FUNCTION || this == CHANGED_FUNCTIONS;
        }

        /** One of what it judges, such as "module". */
        public String noun() {
            return words.substring(words.lastIndexOf(' ') + 1);
        }

        public boolean isPerFile() {
            return this == EACH_FILE || this == CHANGED_FILES;
        }
    }

    public static Scope ofComponent(String component) {
        return new Scope(Target.TOTAL, component, "", "", List.of());
    }

    Scope as(Target other) {
        return new Scope(other, component, module, label, paths);
    }

    boolean holds(AnalysedFile file) {
        return partOf(Slice.whole(file)).isPresent();
    }

    /** What lies in the scope of a file or a slice of it. A file that two modules compile has a part in each. */
    Optional<Slice> partOf(Slice slice) {
        AnalysedFile file = slice.file();
        if (!(component.isEmpty() || file.components().contains(component)) || !holdsPath(file.path())) {
            return Optional.empty();
        }
        if (module.isEmpty()) {
            return Optional.of(slice);
        }
        boolean reportedInIt = file.coverage().origin().units().stream()
                .anyMatch(unit -> unit.module().equals(module));
        return UnitGroup.of(List.of(slice), UnitGroup.Level.MODULE).stream()
                .filter(group -> group.name().equals(module))
                .map(group -> group.slices().getFirst())
                .findFirst()
                .or(() -> Optional.of(slice)
                        .filter(whole -> reportedInIt && file.facts().build().overrules()));
    }

    boolean holdsPath(String path) {
        return paths.isEmpty() || Glob.selects(paths, path);
    }

    /** Such as "each file in component web under label unit". */
    @Override
    public String toString() {
        return label.isEmpty() ? filesInWords() : filesInWords() + " under label " + label;
    }

    private String filesInWords() {
        StringJoiner narrowed = new StringJoiner(" and ");
        if (!component.isEmpty()) {
            narrowed.add("component " + component);
        }
        if (!module.isEmpty()) {
            narrowed.add("module " + module);
        }
        if (!paths.isEmpty()) {
            narrowed.add(paths.stream().map(Glob::toString).collect(Collectors.joining(" or ")));
        }
        if (narrowed.length() == 0) {
            return target.words;
        }
        return target == Target.TOTAL ? narrowed.toString() : target.words + " in " + narrowed;
    }
}
