package dev.canopy.internal.format.text;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.names.DotNetNames;
import dev.canopy.internal.format.names.Symbols;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Hits;
import dev.canopy.internal.model.Numbering;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Joins the function records of one LCOV section, which come in any order and refer to each other by name. */
final class LcovFunctions {
    private static final class Entry {
        final String name;
        int line;
        int endLine;
        long hits;
        boolean declared;

        Entry(String name) {
            this.name = name;
        }
    }

    /** The functions that share a name. Istanbul writes their counts in the order of their declarations. */
    private static final class Namesakes {
        final List<Entry> entries = new ArrayList<>(1);
        int counted;
    }

    private record Place(int line, int endLine) {}

    private final Map<String, Namesakes> byName = new LinkedHashMap<>();
    private final Map<Long, Place> places = new HashMap<>();
    private @Nullable Entry justDeclared;
    private long expected;
    private int size;

    void declare(String name, int line, int endLine) {
        justDeclared = declared(name, line, endLine);
    }

    private Entry declared(String name, int line, int endLine) {
        List<Entry> entries = namesakes(name).entries;
        Entry entry = entries.get(entries.size() - 1);
        if (entry.declared && entry.line != line) {
            entry = new Entry(name);
            entries.add(entry);
            size++;
        }
        entry.declared = true;
        entry.line = line;
        entry.endLine = endLine;
        return entry;
    }

    void count(String name, long hits) {
        Namesakes namesakes = namesakes(name);
        Entry entry = namesakes.entries.get(Math.min(namesakes.counted++, namesakes.entries.size() - 1));
        entry.hits = Hits.add(entry.hits, hits);
    }

    private Namesakes namesakes(String name) {
        Namesakes namesakes = byName.get(name);
        if (namesakes == null) {
            namesakes = new Namesakes();
            namesakes.entries.add(new Entry(name));
            byName.put(name, namesakes);
            size++;
        }
        return namesakes;
    }

    void locate(long index, int line, int endLine) {
        places.put(index, new Place(line, endLine));
    }

    void alias(long index, long hits, String name) {
        Place place = places.get(index);
        if (place == null) {
            throw new CanopyException("no FNL record comes before this FNA record with index " + index);
        }
        Entry entry = declared(name, place.line(), place.endLine());
        entry.hits = Hits.add(entry.hits, hits);
    }

    /** Takes the section's own count of its functions. */
    void expect(long count) {
        expected = count;
    }

    /** Coverlet declares a method on the line before its first, and lists its lines at once. */
    void sawLine(int line) {
        if (justDeclared != null) {
            if (justDeclared.line == line - 1 && DotNetNames.isSignature(justDeclared.name)) {
                justDeclared.line = line;
            }
            justDeclared = null;
        }
    }

    void addTo(FileCoverageBuilder file) {
        boolean byLine = countsInstantiationsOnce();
        Numbering numbering = byLine ? Numbering.positional("lcov-lines") : Symbols.numbering(byName.keySet());
        for (Namesakes namesakes : byName.values()) {
            for (int i = 0; i < namesakes.entries.size(); i++) {
                Entry entry = namesakes.entries.get(i);
                String key = byLine ? Integer.toString(entry.line) : i == 0 ? entry.name : entry.name + "#" + (i + 1);
                String name = Symbols.readable(entry.name);
                file.function(numbering, new FunctionCoverage(key, name, entry.line, entry.endLine, entry.hits));
            }
        }
    }

    /** llvm-cov lists each instantiation of a generic function, but counts those that share a line as one. */
    private boolean countsInstantiationsOnce() {
        return expected > 0
                && expected < size
                && expected
                        == byName.values().stream()
                                .flatMap(namesakes -> namesakes.entries.stream())
                                .mapToInt(entry -> entry.line)
                                .distinct()
                                .count();
    }
}
