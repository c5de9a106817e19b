package dev.canopy.internal.format.js;

import dev.canopy.internal.format.js.Mappings.OriginalRange;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Numbering;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Counts the ranges of a compiled script in the sources that it was made from. */
final class MappedScript {
    /** A function is known by its place in the original, which is the same in every bundle that holds it. */
    private static final Numbering NUMBERING = Numbering.stable("v8-mapped");

    /** A function's name is among its first tokens, after at most {@code async function *}. */
    private static final int TOKENS_TO_NAME = 4;

    record Original(FileCoverageBuilder file, V8Lines lines) {}

    private final Mappings mappings;
    private final LineOffsets generated;
    private final String text;
    private final Map<Integer, Original> originals;
    private final NavigableMap<Position, Integer> sourceByFirstPosition = new TreeMap<>();
    private final Map<Integer, Position> lastPositionBySource = new HashMap<>();

    /**
     * @param text the script's; empty if only the lengths of its lines are known
     * @param originals the sources that count, by their index in the map
     */
    MappedScript(Mappings mappings, LineOffsets generated, String text, Map<Integer, Original> originals) {
        this.mappings = mappings;
        this.generated = generated;
        this.text = text;
        this.originals = originals;
        for (Mapping mapping : mappings.all()) {
            if (lastPositionBySource.put(mapping.source(), mapping.generated()) == null) {
                sourceByFirstPosition.put(mapping.generated(), mapping.source());
            }
        }
    }

    /** Takes ranges outermost first. */
    void count(V8Script.Range range) {
        Position start = generated.positionAt(Math.min(range.start(), generated.length()));
        Position end = generated.positionAt(Math.min(range.end(), generated.length()));
        mappings.original(start, end)
                .ifPresentOrElse(
                        original -> count(range, original, mappings.between(start, end)),
                        () -> countWholeSources(range, start, end));
    }

    private void count(V8Script.Range range, OriginalRange place, List<Mapping> inside) {
        Original original = originals.get(place.source());
        if (original == null) {
            return;
        }
        LineOffsets offsets = original.lines().offsets();
        int start = offsets.offsetAt(place.start());
        int end = offsets.offsetAt(place.end());
        original.lines().count(start, end, range.count());
        // A range with no mapping inside is the compiler's own code, such as esbuild's __name.
        if (inside.isEmpty() || start >= offsets.length()) {
            return;
        }
        if (range.count() == 0) {
            original.lines().markPartly(start, end);
        }
        if (!range.function().isEmpty()) {
            String name = originalName(range.function(), inside);
            int line = place.start().line() + 1;
            int endLine = Math.max(line, offsets.lineAt(end) + 1);
            String key = line + ":" + place.start().column() + " " + name;
            original.file().function(NUMBERING, new FunctionCoverage(key, name, line, endLine, range.count()));
        }
    }

    /** A bundler wraps each module in a function of its own making. If that never ran, nothing in the module did. */
    private void countWholeSources(V8Script.Range range, Position start, Position end) {
        if (range.count() > 0) {
            return;
        }
        for (int source : sourceByFirstPosition.subMap(start, end).values()) {
            Original original = originals.get(source);
            if (original != null
                    && lastPositionBySource.getOrDefault(source, end).compareTo(end) < 0) {
                original.lines().count(0, original.lines().offsets().length(), 0);
            }
        }
    }

    /** Undoes a minifier's renaming. */
    private String originalName(String name, List<Mapping> inside) {
        return inside.stream()
                .limit(TOKENS_TO_NAME)
                .takeWhile(mapping -> !text.startsWith("(", generated.offsetAt(mapping.generated()) - 1))
                .filter(mapping -> text.startsWith(name + "(", generated.offsetAt(mapping.generated())))
                .map(Mapping::name)
                .filter(original -> !original.isEmpty())
                .findFirst()
                .orElse(name);
    }
}
