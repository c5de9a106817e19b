package dev.canopy.internal.format.llvm;

import dev.canopy.api.Metric;
import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.reader.DistinctIds;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/** One file of an llvm-cov export. Its lines follow from its segments, each of which sets the count from a place on. */
final class LlvmFile {
    private record Segment(int line, long count, boolean hasCount, boolean startsRegion, boolean gap) {
        boolean startsCode() {
            return hasCount && startsRegion && !gap;
        }
    }

    private record LineHits(int first, int last, long hits) {}

    private final List<LineHits> lineHits = new ArrayList<>();
    private final List<long[]> branches = new ArrayList<>();
    private String path = "";
    private JsonValue summary = JsonValue.NULL;

    LlvmFile(JsonCursor json, ReportBuilder report) {
        List<Segment> segments = new ArrayList<>();
        for (String field : json.fields()) {
            switch (field) {
                case "filename" -> path = json.text();
                case "summary" -> summary = JsonValue.read(json);
                case "segments" -> JsonValue.readEach(json, entry -> segments.add(segment(entry, report)));
                case "branches" -> JsonValue.readEach(json, entry -> branches.add(LlvmFunction.numbers(entry)));
                default -> {}
            }
        }
        findLines(segments);
    }

    private Segment segment(JsonValue entry, ReportBuilder report) {
        long count = report.hits(entry.at(2).count(), path);
        return new Segment(
                entry.at(0).line(),
                count,
                entry.at(3).flag(),
                entry.at(4).flag(),
                entry.at(5).flag());
    }

    String path() {
        return path;
    }

    private void findLines(List<Segment> segments) {
        Segment before = new Segment(0, 0, false, false, false);
        int start = 0;
        while (start < segments.size()) {
            int line = segments.get(start).line();
            int end = start;
            while (end < segments.size() && segments.get(end).line() == line) {
                end++;
            }
            if (before.hasCount() && before.line() + 1 < line) {
                lineHits.add(new LineHits(before.line() + 1, line - 1, before.count()));
            }
            markLine(line, before, segments.subList(start, end));
            before = segments.get(end - 1);
            start = end;
        }
    }

    /** As llvm-cov does, a line takes the highest count of the region that reaches it and those that start on it. */
    private void markLine(int line, Segment before, List<Segment> onLine) {
        boolean startsSkipped = !onLine.get(0).hasCount() && onLine.get(0).startsRegion();
        if (before.hasCount() && !startsSkipped) {
            // A region that only ends here, without having run, does not make the line partial.
            boolean startsCode = onLine.stream().anyMatch(Segment::startsCode);
            if (before.count() > 0 || !startsCode) {
                lineHits.add(new LineHits(line, line, before.count()));
            }
        }
        for (Segment segment : onLine) {
            if (segment.startsCode()) {
                lineHits.add(new LineHits(line, line, segment.count()));
            }
        }
    }

    void addTo(ReportBuilder report, Collection<LlvmFunction> functions) {
        FileCoverageBuilder file = report.file(path);
        BitSet inFunctions = new BitSet();
        for (LlvmFunction function : functions) {
            function.addTo(file);
            inFunctions.set(function.line(), function.endLine() + 1);
        }
        for (LineHits range : lineHits) {
            // What lies outside every function is a macro's definition, which llvm-cov does not count.
            if (functions.isEmpty() || inFunctions.get(range.first())) {
                report.range(file, range.first(), range.last(), range.hits());
            }
        }
        if (functions.isEmpty()) {
            addWithoutFunctions(file, report);
        }
    }

    /** For an export made with --skip-functions or --summary-only. */
    private void addWithoutFunctions(FileCoverageBuilder file, ReportBuilder report) {
        for (long[] branch : branches) {
            Span span = LlvmFunction.span(branch);
            for (Probe arm : LlvmFunction.arms(branch, span, DistinctIds.of(span) << 1, path, report)) {
                file.probe(Metric.BRANCHES, span.startLine(), LlvmFunction.NUMBERING, arm);
            }
        }
        if (lineHits.isEmpty()) {
            for (Metric metric :
                    List.of(Metric.LINES, Metric.BRANCHES, Metric.FUNCTIONS, Metric.REGIONS, Metric.CONDITIONS)) {
                JsonValue counts = summary.get(metric == Metric.CONDITIONS ? "mcdc" : metric.key());
                file.countOnly(
                        metric,
                        Numbers.counter(
                                counts.get("covered").count(),
                                counts.get("count").count()));
            }
        }
    }
}
