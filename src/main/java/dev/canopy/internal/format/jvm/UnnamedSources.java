package dev.canopy.internal.format.jvm;

import dev.canopy.api.Metric;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the source files of classes in the reports of JaCoCo before 0.8.2, which do not name them. */
final class UnnamedSources {
    private final Map<String, List<JacocoLine>> sourceFiles;

    /** The instructions of each file that no class has claimed yet. */
    private final Map<String, Long> unclaimed = new HashMap<>();

    private UnnamedSources(Map<String, List<JacocoLine>> sourceFiles) {
        this.sourceFiles = sourceFiles;
        sourceFiles.forEach((file, lines) -> unclaimed.put(
                file,
                lines.stream().mapToLong(line -> line.instructions().total()).sum()));
    }

    /** The classes of each file; under the empty name, those for which none was found. */
    static Map<String, List<JacocoClass>> place(List<JacocoClass> classes, Map<String, List<JacocoLine>> sourceFiles) {
        UnnamedSources sources = new UnnamedSources(sourceFiles);
        Map<String, List<JacocoClass>> byFile = new LinkedHashMap<>();
        sourceFiles.keySet().forEach(file -> byFile.put(file, new ArrayList<>()));
        Map<Unit, List<JacocoClass>> secondary = new LinkedHashMap<>();
        for (JacocoClass type : classes) {
            String file = type.sourceFile().isEmpty() ? sources.namedAfter(type) : type.sourceFile();
            if (file.isEmpty()) {
                secondary.computeIfAbsent(type.unit(), _ -> new ArrayList<>()).add(type);
            } else {
                sources.claim(file, List.of(type), byFile);
            }
        }
        secondary.values().forEach(types -> sources.claim(sources.withRoomFor(types), types, byFile));
        return byFile;
    }

    private void claim(String file, List<JacocoClass> types, Map<String, List<JacocoClass>> byFile) {
        byFile.computeIfAbsent(file, _ -> new ArrayList<>()).addAll(types);
        unclaimed.merge(file, -instructions(types), Long::sum);
    }

    private String namedAfter(JacocoClass type) {
        String stem = type.outerName() + ".";
        return sourceFiles.keySet().stream()
                .filter(file -> file.startsWith(stem))
                .findFirst()
                .orElse(sourceFiles.isEmpty() ? stem + "java" : "");
    }

    /** A second class of a file has instructions there that the first does not, and its methods start on that file's lines. */
    private String withRoomFor(List<JacocoClass> types) {
        long needed = instructions(types);
        Set<Integer> firstLines = types.stream()
                .flatMap(type -> type.methods().stream())
                .map(FunctionCoverage::line)
                .filter(line -> line > 0)
                .collect(Collectors.toSet());
        return sourceFiles.keySet().stream()
                .filter(file -> unclaimed.getOrDefault(file, 0L) >= needed && hasLines(file, firstLines))
                .min(Comparator.comparingLong(file -> unclaimed.getOrDefault(file, 0L)))
                .orElse("");
    }

    private boolean hasLines(String file, Set<Integer> numbers) {
        return sourceFiles.getOrDefault(file, List.of()).stream()
                .map(JacocoLine::number)
                .collect(Collectors.toSet())
                .containsAll(numbers);
    }

    private static long instructions(List<JacocoClass> types) {
        return Counters.sum(types, JacocoClass::counters)
                .get(Metric.INSTRUCTIONS)
                .total();
    }
}
