package dev.canopy.internal.format.go;

import dev.canopy.api.Metric;
import dev.canopy.internal.format.cursor.LineCursor;
import dev.canopy.internal.format.input.Limits;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.input.ReportFaults;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.DistinctIds;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.reader.TextFormat;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.Hits;
import dev.canopy.internal.model.Numbering;
import dev.canopy.internal.model.PathHint;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.Span;
import dev.canopy.internal.model.Unit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Go's cover profiles. They count statements by the block; a block marks every line that it spans. */
public final class GoFormat extends TextFormat {
    private static final Numbering NUMBERING = Numbering.positional("go");
    private static final PathHint IMPORT_PATH = new PathHint(PathHint.PathKind.GO_IMPORT, List.of(), "");
    private static final byte[] MODE = LineCursor.ascii("mode:");

    public GoFormat() {
        super("gocover", 60);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        return preview.text().startsWith("mode:")
                && Pattern.compile("mode: *(set|count|atomic)[ \t]*([\r\n]|$)")
                        .matcher(preview.text())
                        .lookingAt();
    }

    @Override
    protected void parse(LineCursor line, ReportBuilder report) {
        // Each test binary repeats the blocks, and their counts must be added before the lines are marked.
        Map<String, Map<Span, Probe>> files = new LinkedHashMap<>();
        boolean hitsAreCounts = true;
        while (line.next()) {
            if (line.take(MODE)) {
                hitsAreCounts &= !line.rest().strip().equals("set");
                continue;
            }
            report.readRecord("", () -> readBlock(line, files, report));
        }
        for (Map.Entry<String, Map<Span, Probe>> file : files.entrySet()) {
            addFile(file.getKey(), file.getValue(), hitsAreCounts, report);
        }
    }

    private static void readBlock(LineCursor line, Map<String, Map<Span, Probe>> files, ReportBuilder report) {
        String path = line.textToLast(':');
        if (!line.hasMore() || path.isBlank()) {
            throw ReportFaults.expected("a block such as main.go:3.13,5.2 1 0", path);
        }
        Span span = new Span(
                Numbers.line(line.number('.')),
                Numbers.index(line.number(',') - 1),
                Numbers.line(line.number('.')),
                Numbers.index(line.number(' ') - 1));
        line.skipBlanks();
        int statements = (int) Numbers.counter(0, line.number(' ')).total();
        line.skipBlanks();
        long hits = report.hits(line.number('\n'), path);
        Limits.checkRange(span.startLine(), span.endLine());
        Map<Span, Probe> blocks = files.computeIfAbsent(path, _ -> new TreeMap<>());
        if (statements > 0) {
            Probe earlier = blocks.get(span);
            long sum = earlier == null ? hits : Hits.add(earlier.hits(), hits);
            blocks.put(span, new Probe(DistinctIds.of(span), sum, statements, span, ""));
        }
    }

    private static void addFile(String path, Map<Span, Probe> blocks, boolean hitsAreCounts, ReportBuilder report) {
        Unit unit = new Unit("", path.substring(0, Math.max(0, path.lastIndexOf('/'))), "");
        if (!report.includes(unit)) {
            return;
        }
        FileCoverageBuilder file = report.file(path, IMPORT_PATH).unit(unit);
        if (!hitsAreCounts) {
            file.withoutHitCounts();
        }
        blocks.forEach((span, block) -> {
            file.probe(Metric.STATEMENTS, span.startLine(), NUMBERING, block);
            report.range(file, span.startLine(), span.endLine(), block.hits());
        });
        report.finishFiles();
    }
}
