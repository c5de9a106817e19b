package dev.canopy.internal.cli.reportgenerator;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.risk.Hotspots;
import dev.canopy.internal.io.Lazy;
import dev.canopy.internal.load.AssemblyFilters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The functions that the risk hotspot filters let in, each by its own class. */
final class RiskScope {
    /** A function and its row. One that is linked into several assemblies has the first that the filters let in. */
    record Method(ClassPart owner, AnalysedFunction function) {}

    private record Identity(String path, int line, String name) {
        static Identity of(AnalysedFile file, AnalysedFunction function) {
            return new Identity(file.path(), function.line(), function.name());
        }
    }

    private final List<List<ClassPart>> files;
    private final AssemblyFilters filters;
    private final Lazy<List<Method>> methods = new Lazy<>(this::findMethods);

    RiskScope(List<List<ClassPart>> files, AssemblyFilters filters) {
        this.files = files;
        this.filters = filters;
    }

    /** By path and line. */
    List<Method> methods() {
        return methods.get();
    }

    Hotspots narrow(Hotspots all) {
        if (filters.isEmpty()) {
            return all;
        }
        Set<Identity> functions = methods().stream()
                .map(method -> Identity.of(method.owner().file(), method.function()))
                .collect(Collectors.toSet());
        Set<String> paths = files.stream()
                .flatMap(List::stream)
                .filter(part -> part.isAcceptedBy(filters))
                .map(part -> part.file().path())
                .collect(Collectors.toSet());
        return all.keeping(
                risky -> functions.contains(Identity.of(risky.file(), risky.function())),
                file -> paths.contains(file.path()));
    }

    private List<Method> findMethods() {
        return files.stream()
                .filter(parts -> !parts.isEmpty())
                .flatMap(this::methodsIn)
                .toList();
    }

    /** A function that no part has is judged if any part is, so that a doubt never passes a threshold. */
    private Stream<Method> methodsIn(List<ClassPart> parts) {
        AnalysedFile file = parts.getFirst().file();
        Map<Identity, List<ClassPart>> owners = new HashMap<>();
        for (ClassPart part : parts) {
            part.part()
                    .functions()
                    .forEach(function -> owners.computeIfAbsent(Identity.of(file, function), _ -> new ArrayList<>())
                            .add(part));
        }
        return file.functions().stream()
                .filter(RiskScope::isMeasured)
                .flatMap(function -> owners.getOrDefault(Identity.of(file, function), parts).stream()
                        .filter(part -> part.isAcceptedBy(filters))
                        .limit(1)
                        .map(owner -> new Method(owner, function)));
    }

    /** The source also has the functions of classes that were filtered out. */
    private static boolean isMeasured(AnalysedFunction function) {
        return function.reported() != null || !function.lines().isEmpty();
    }
}
