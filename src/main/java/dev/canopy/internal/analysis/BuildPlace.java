package dev.canopy.internal.analysis;

import dev.canopy.internal.format.jvm.JvmNames;
import dev.canopy.internal.load.LoadedFile;
import dev.canopy.internal.model.Unit;
import dev.canopy.internal.project.Classifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The module that the build puts a file in.
 *
 * @param module empty if there is none
 * @param overrules whether the name in the report is only that of the report, which covers several modules
 */
public record BuildPlace(String module, boolean overrules) {
    public static final BuildPlace NONE = new BuildPlace("", false);

    /** By path. JaCoCo names a module only by naming its report, which Gradle's aggregation and the command line do for many. */
    static Map<String, BuildPlace> of(List<LoadedFile> files, Classifier classifier) {
        Map<String, String> modules = new HashMap<>();
        Map<String, Set<String>> spanned = new HashMap<>();
        for (LoadedFile file : files) {
            String module = classifier.moduleOf(file.source());
            modules.put(file.path(), module);
            if (!module.isEmpty()) {
                reportsOf(file)
                        .forEach(name -> spanned.computeIfAbsent(name, _ -> new HashSet<>())
                                .add(module));
            }
        }
        Map<String, BuildPlace> places = new HashMap<>();
        for (LoadedFile file : files) {
            String module = modules.getOrDefault(file.path(), "");
            boolean overrules = !module.isEmpty()
                    && reportsOf(file)
                            .anyMatch(
                                    name -> spanned.getOrDefault(name, Set.of()).size() > 1);
            places.put(file.path(), new BuildPlace(module, overrules));
        }
        return places;
    }

    private static Stream<String> reportsOf(LoadedFile file) {
        return JvmNames.isSource(file.path())
                ? file.coverage().origin().units().stream().map(Unit::module).filter(name -> !name.isEmpty())
                : Stream.empty();
    }
}
