package dev.canopy.internal.load;

import dev.canopy.internal.format.jvm.JvmNames;
import dev.canopy.internal.model.Parts;
import dev.canopy.internal.model.Unit;
import dev.canopy.internal.project.Modules;
import dev.canopy.internal.project.SourceFile;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Gives a Maven module one name. Its own JaCoCo report calls it by the POM's {@code <name>}, while execution data and the
 * groups of an aggregate report call it by its artifact. Where a run has both, the first stands.
 */
record ModuleTitles(Modules modules) {
    List<LoadedFile> join(List<LoadedFile> files) {
        Set<String> titled = files.stream()
                .filter(file ->
                        titleOf(file).filter(title -> names(file, title)).isPresent())
                .map(this::artifactOf)
                .collect(Collectors.toSet());
        return titled.isEmpty()
                ? files
                : files.stream().map(file -> renamed(file, titled)).toList();
    }

    private LoadedFile renamed(LoadedFile file, Set<String> titled) {
        String artifact = artifactOf(file);
        return titleOf(file)
                .filter(_ -> titled.contains(artifact) && names(file, artifact))
                .map(title -> file.withCoverage(Parts.renameModule(file.coverage(), artifact, title)))
                .orElse(file);
    }

    private Optional<String> titleOf(LoadedFile file) {
        SourceFile source = file.source();
        return source == null || !JvmNames.isSource(file.path()) ? Optional.empty() : modules.titleFor(source.file());
    }

    private String artifactOf(LoadedFile file) {
        SourceFile source = file.source();
        return source == null ? "" : modules.nameFor(source.file());
    }

    private static boolean names(LoadedFile file, String module) {
        return file.coverage().origin().units().stream().map(Unit::module).anyMatch(module::equals);
    }
}
