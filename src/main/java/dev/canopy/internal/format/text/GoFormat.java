package dev.canopy.internal.format.text;

import dev.canopy.api.CanopyException;
import dev.canopy.api.Metric;
import dev.canopy.internal.format.DistinctIds;
import dev.canopy.internal.format.Faults;
import dev.canopy.internal.format.Head;
import dev.canopy.internal.format.Numbers;
import dev.canopy.internal.format.Reading;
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
    public boolean recognises(Head head) {
        return head.text().startsWith("mode:")
                && Pattern.compile("mode: *(set|count|atomic)[ \t]*([\r\n]|$)")
                        .matcher(head.text())
                        .lookingAt();
    }

    @Override
    protected void parse(LineCursor line, Reading reading) {
        // Each test binary repeats the blocks, and their counts must be added before the lines are marked.
        Map<String, Map<Span, Probe>> files = new LinkedHashMap<>();
        boolean counted = true;
        while (line.next()) {
            if (line.take(MODE)) {
                counted &= !line.rest().strip().equals("set");
                continue;
            }
            try {
                String path = line.textToLast(':');
                if (!line.hasMore()) {
                    throw Faults.expected("a block such as main.go:3.13,5.2 1 0", path);
                }
                readBlock(line, path, files.computeIfAbsent(path, unused -> new TreeMap<>()), reading);
            } catch (CanopyException e) {
                throw line.isCutOff() ? Faults.truncated() : e;
            }
        }
        for (Map.Entry<String, Map<Span, Probe>> file : files.entrySet()) {
            addFile(file.getKey(), file.getValue(), counted, reading);
        }
    }

    private static void readBlock(LineCursor line, String path, Map<Span, Probe> blocks, Reading reading) {
        Span span = new Span(
                Numbers.line(line.number('.')),
                Numbers.index(line.number(',') - 1),
                Numbers.line(line.number('.')),
                Numbers.index(line.number(' ') - 1));
        line.skipBlanks();
        int statements = (int) Numbers.counter(0, line.number(' ')).total();
        line.skipBlanks();
        long hits = reading.hits(line.number('\n'), path);
        if (statements > 0) {
            Probe earlier = blocks.get(span);
            long sum = earlier == null ? hits : Hits.add(earlier.hits(), hits);
            blocks.put(span, new Probe(DistinctIds.of(span), sum, statements, span, ""));
        }
    }

    private static void addFile(String path, Map<Span, Probe> blocks, boolean counted, Reading reading) {
        Unit unit = new Unit("", path.substring(0, Math.max(0, path.lastIndexOf('/'))), "");
        if (!reading.context().includes(unit)) {
            return;
        }
        FileCoverageBuilder file = reading.file(path, IMPORT_PATH).unit(unit);
        if (!counted) {
            file.withoutHitCounts();
        }
        blocks.forEach((span, block) -> {
            file.probe(Metric.STATEMENTS, span.startLine(), NUMBERING, block);
            reading.range(file, span.startLine(), span.endLine(), block.hits());
        });
        reading.finishFiles();
    }
}
