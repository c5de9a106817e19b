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

    /** A branch with the place where it counts, which for one in a macro is where the macro is used. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Branch(long[] numbers, Span place, int position) {}

    private final List<LineHits> lineHits = new ArrayList<>();
    private final List<Branch> branches = new ArrayList<>();
    private String path = "";
    private JsonValue summary = JsonValue.NULL;

    LlvmFile(JsonCursor json, ReportBuilder report) {
        List<Segment> segments = new ArrayList<>();
        for (String field : json.fields()) {
            switch (field) {
                case "filename" -> path = json.text();
                case "summary" -> summary = JsonValue.read(json);
                case "segments" -> JsonValue.readEach(json, entry -> segments.add(segment(entry, report)));
                case "branches" -> JsonValue.readEach(json, entry -> report.readRecord(path, () -> addBranch(entry)));
                case "expansions" -> {
                    for (json.enterArray(); json.nextItem(); ) {
                        report.readRecord(path, () -> readExpansion(json));
                    }
                }
                default -> {}
            }
        }
        findLines(segments);
    }

    private void addBranch(JsonValue entry) {
        long[] numbers = LlvmFunction.numbers(entry);
        if (numbers[LlvmFunction.BRANCH_FILE] == 0) {
            branches.add(new Branch(numbers, LlvmFunction.span(numbers), 0));
        }
    }

    private void readExpansion(JsonCursor json) {
        JsonValue inside = JsonValue.NULL;
        JsonValue use = JsonValue.NULL;
        for (String field : json.fields()) {
            switch (field) {
                case "branches" -> inside = JsonValue.read(json);
                case "source_region" -> use = JsonValue.read(json);
                default -> {}
            }
        }
        Span place = LlvmFunction.span(LlvmFunction.numbers(use));
        for (int i = 0; i < inside.items().size(); i++) {
            branches.add(new Branch(LlvmFunction.numbers(inside.at(i)), place, i));
        }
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
        boolean startsSkipped =
                !onLine.getFirst().hasCount() && onLine.getFirst().startsRegion();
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
        if (functions.isEmpty() && holdsOnlyMacros()) {
            return;
        }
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

    /** Such a header has segments and branches, but they count where its macros are used. */
    private boolean holdsOnlyMacros() {
        JsonValue lines = summary.get("lines");
        return lines.has("count") && lines.get("count").count() == 0;
    }

    /** For an export made with --skip-functions or --summary-only. */
    private void addWithoutFunctions(FileCoverageBuilder file, ReportBuilder report) {
        for (Branch branch : branches) {
            Span span = branch.place();
            long id = (DistinctIds.of(span) << 1) + ((long) branch.position() << 48);
            for (Probe arm : LlvmFunction.arms(branch.numbers(), span, id, path, report)) {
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
