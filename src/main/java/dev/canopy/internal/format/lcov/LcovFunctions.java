package dev.canopy.internal.format.lcov;

import dev.canopy.internal.format.dotnet.DotNetNames;
import dev.canopy.internal.format.jvm.JvmNames;
import dev.canopy.internal.format.symbol.Symbols;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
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
    private static final class LcovFunction {
        final String name;
        int line;
        int endLine;
        long hits;
        boolean declared;

        LcovFunction(String name) {
            this.name = name;
        }
    }

    /** The functions that share a name. Istanbul writes their counts in the order of their declarations. */
    private static final class SameName {
        final List<LcovFunction> functions = new ArrayList<>(1);
        int counted;
    }

    private record Extent(int line, int endLine) {}

    private final Map<String, SameName> byName = new LinkedHashMap<>();
    private final Map<Long, Extent> extents = new HashMap<>();
    private @Nullable LcovFunction justDeclared;
    private long expected;
    private int size;

    void declare(String name, int line, int endLine) {
        justDeclared = addDeclaration(name, line, endLine);
    }

    private LcovFunction addDeclaration(String name, int line, int endLine) {
        List<LcovFunction> functions = sameName(name).functions;
        LcovFunction function = functions.getLast();
        if (function.declared && function.line != line) {
            function = new LcovFunction(name);
            functions.add(function);
            size++;
        }
        function.declared = true;
        function.line = line;
        function.endLine = endLine;
        return function;
    }

    void count(String name, long hits) {
        SameName sameName = sameName(name);
        LcovFunction function = sameName.functions.get(Math.min(sameName.counted++, sameName.functions.size() - 1));
        function.hits = Hits.add(function.hits, hits);
    }

    private SameName sameName(String name) {
        SameName sameName = byName.get(name);
        if (sameName == null) {
            sameName = new SameName();
            sameName.functions.add(new LcovFunction(name));
            byName.put(name, sameName);
            size++;
        }
        return sameName;
    }

    void locate(long index, int line, int endLine) {
        extents.put(index, new Extent(line, endLine));
    }

    void alias(long index, long hits, String name) {
        Extent extent = extents.get(index);
        if (extent == null) {
            throw new Refusal(ErrorCode.BAD_RECORD, "no FNL record comes before this FNA record with index " + index);
        }
        LcovFunction function = addDeclaration(name, extent.line(), extent.endLine());
        function.hits = Hits.add(function.hits, hits);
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

    boolean isEmpty() {
        return size == 0;
    }

    void addTo(FileCoverageBuilder file) {
        boolean byLine = countsInstantiationsOnce();
        Numbering numbering = byLine ? Numbering.positional("lcov-lines") : Symbols.numbering(byName.keySet());
        for (SameName sameName : byName.values()) {
            for (int i = 0; i < sameName.functions.size(); i++) {
                LcovFunction function = sameName.functions.get(i);
                String numberedName = i == 0 ? function.name : function.name + "#" + (i + 1);
                String key = byLine ? Integer.toString(function.line) : numberedName;
                String name = readable(function.name);
                file.function(
                        numbering, new FunctionCoverage(key, name, function.line, function.endLine, function.hits));
            }
        }
    }

    /** Bazel names a method as in {@code shop/Cart::add (I)V}. */
    private static String readable(String name) {
        int descriptor = name.indexOf(" (");
        int colons = descriptor < 0 ? -1 : name.lastIndexOf("::", descriptor);
        if (colons < 0 || !name.substring(descriptor + 1).matches("\\([^ ()]*\\)[^ ()]+")) {
            return Symbols.readable(name);
        }
        return JvmNames.readable(
                name.substring(0, colons), name.substring(colons + 2, descriptor), name.substring(descriptor + 1));
    }

    /** llvm-cov lists each instantiation of a generic function, but counts those that share a line as one. */
    private boolean countsInstantiationsOnce() {
        return expected > 0
                && expected < size
                && expected
                        == byName.values().stream()
                                .flatMap(sameName -> sameName.functions.stream())
                                .mapToInt(function -> function.line)
                                .distinct()
                                .count();
    }
}
