package dev.canopy.internal.format.llvm;

import static java.util.Objects.requireNonNull;

import dev.canopy.api.Metric;
import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.input.ReportFaults;
import dev.canopy.internal.format.reader.DistinctIds;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.symbol.Symbols;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Hits;
import dev.canopy.internal.model.Numbering;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * A function of an llvm-cov export, with its regions, branches and conditions. As in llvm-cov, the instantiations that
 * start at one place are one function, and for each metric the best of them counts.
 */
final class LlvmFunction {
    static final Numbering NUMBERING = Numbering.positional("llvm");

    /** A region is its span, count, file, expanded file and kind; a branch has two counts. */
    private static final int COUNT = 4;

    private static final int REGION_FILE = 5;
    private static final int EXPANDED_FILE = 6;
    private static final int KIND = 7;
    static final int BRANCH_FILE = 6;
    private static final int NUMBERS = 9;
    private static final int CODE = 0;
    private static final int EXPANSION = 1;

    private final String path;
    private final Span body;
    private final Map<Metric, List<Probe>> probes = new EnumMap<>(Metric.class);
    private String symbol;
    private long hits;

    LlvmFunction(JsonValue entry, ReportBuilder report) {
        List<long[]> regions =
                entry.get("regions").items().stream().map(LlvmFunction::numbers).toList();
        path = entry.get("filenames")
                .at(Numbers.index(regions.getFirst()[REGION_FILE]))
                .text();
        symbol = entry.get("name").text();
        hits = report.hits(entry.get("count").count(), path);
        body = extent(regions);
        if (path.isBlank()) {
            throw ReportFaults.nameless();
        }
        Map<Long, Span> macroUses = macroUses(regions);
        DistinctIds ids = new DistinctIds();
        for (long[] region : regions) {
            if (region[KIND] == CODE) {
                Span span = macroUses.getOrDefault(region[REGION_FILE], span(region));
                long id = ids.next(span.startLine(), DistinctIds.of(span));
                listOf(Metric.REGIONS).add(new Probe(id, report.hits(region[COUNT], path), 1, span, ""));
            }
        }
        DistinctIds branchIds = new DistinctIds();
        for (JsonValue item : entry.get("branches").items()) {
            long[] branch = numbers(item);
            Span span = macroUses.getOrDefault(branch[BRANCH_FILE], span(branch));
            long id = branchIds.next(span.startLine(), DistinctIds.of(span) << 1);
            listOf(Metric.BRANCHES).addAll(arms(branch, span, id, path, report));
        }
        readConditions(entry.get("mcdc_records").items(), regions, macroUses);
    }

    /** Clang's first region spans the function; Rust's regions lie one after the other. */
    private static Span extent(List<long[]> regions) {
        Span first = span(regions.getFirst());
        int endLine = first.endLine();
        for (long[] region : regions) {
            if (region[REGION_FILE] == regions.getFirst()[REGION_FILE]) {
                endLine = Math.max(endLine, span(region).endLine());
            }
        }
        return new Span(first.startLine(), first.startColumn(), endLine, Span.END_OF_LINE);
    }

    /** What lies in a macro counts where the function uses it. Each use has a file number of its own. */
    private static Map<Long, Span> macroUses(List<long[]> regions) {
        Map<Long, Span> uses = new HashMap<>();
        for (long[] region : regions) {
            if (region[KIND] == EXPANSION) {
                uses.put(region[EXPANDED_FILE], uses.getOrDefault(region[REGION_FILE], span(region)));
            }
        }
        return uses;
    }

    /** The conditions of a macro count on the line that uses it. */
    private void readConditions(List<JsonValue> records, List<long[]> regions, Map<Long, Span> macroUses) {
        DistinctIds ids = new DistinctIds();
        Map<Span, Iterator<Long>> unnamedUses = new HashMap<>();
        for (JsonValue record : records) {
            LlvmDecision decision = new LlvmDecision(record);
            Span written = decision.span();
            long file = decision.file().orElseGet(() -> {
                Iterator<Long> files = unnamedUses.computeIfAbsent(written, span -> filesWith(span, regions));
                return files.hasNext() ? files.next() : -1;
            });
            boolean inBody = written.startLine() >= line() && written.startLine() <= endLine();
            Span place = macroUses.getOrDefault(file, inBody ? written : new Span(line(), 0, line(), 0));
            listOf(Metric.CONDITIONS).addAll(decision.conditions(place, ids, hits > 0));
        }
    }

    /**
     * Older exports do not say where a decision is written. Its last condition is a region that ends with it, in each use of
     * its macro, and they list the decisions in the order of those uses.
     */
    private static Iterator<Long> filesWith(Span decision, List<long[]> regions) {
        return regions.stream()
                .filter(region -> span(region).endLine() == decision.endLine()
                        && span(region).endColumn() == decision.endColumn())
                .map(region -> region[REGION_FILE])
                .distinct()
                .iterator();
    }

    static long[] numbers(JsonValue array) {
        long[] numbers = new long[NUMBERS];
        for (int i = 0; i < NUMBERS; i++) {
            numbers[i] = array.at(i).count();
        }
        return numbers;
    }

    static Span span(long[] region) {
        int line = Numbers.line(region[0]);
        return new Span(
                line,
                Numbers.index(region[1] - 1),
                Math.max(line, Numbers.line(region[2])),
                Numbers.index(region[3] - 1));
    }

    /** The two arms of a branch, with an even id and the next. */
    static List<Probe> arms(long[] branch, Span span, long id, String path, ReportBuilder report) {
        return List.of(
                new Probe(id, report.hits(branch[COUNT], path), 1, span, "true"),
                new Probe(id + 1, report.hits(branch[COUNT + 1], path), 1, span, "false"));
    }

    private List<Probe> listOf(Metric metric) {
        return probes.computeIfAbsent(metric, _ -> new ArrayList<>());
    }

    String path() {
        return path;
    }

    long start() {
        return Probe.id(body.startLine(), body.startColumn());
    }

    int line() {
        return body.startLine();
    }

    int endLine() {
        return body.endLine();
    }

    LlvmFunction withInstantiation(LlvmFunction other) {
        if (hits == 0 && other.hits > 0) {
            // Rust lists a generic function that some crate never used under a name with placeholders.
            symbol = other.symbol;
        }
        hits = Hits.add(hits, other.hits);
        other.probes.forEach((metric, list) -> probes.merge(metric, list, LlvmFunction::better));
        return this;
    }

    private static List<Probe> better(List<Probe> first, List<Probe> second) {
        Comparator<List<Probe>> order = Comparator.<List<Probe>>comparingLong(
                        list -> list.stream().filter(probe -> probe.hits() > 0).count())
                .thenComparingInt(List::size);
        return order.compare(first, second) >= 0 ? first : second;
    }

    void addTo(FileCoverageBuilder file) {
        String key = body.startLine() + ":" + body.startColumn();
        file.function(NUMBERING, new FunctionCoverage(key, Symbols.readable(symbol), line(), endLine(), hits));
        // A closure may start where a region of the function around it does, so the function is part of an identity.
        int salt = key.hashCode() << 8;
        probes.forEach((metric, list) -> {
            for (Probe probe : list) {
                Span span = requireNonNull(probe.span());
                file.probe(metric, span.startLine(), NUMBERING, probe.withId(probe.id() ^ (salt & 0xFFFFFFFFL)));
            }
        });
    }
}
