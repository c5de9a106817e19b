package dev.canopy.internal.format.lcov;

import dev.canopy.internal.format.cursor.LineCursor;
import dev.canopy.internal.format.reader.DeferredCoverage;
import dev.canopy.internal.format.reader.ReadContext;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.model.FileCoverage;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads the sections that the shards of one run repeat, by comparing bytes instead of parsing them. It knows two kinds of
 * repeat, {@link UncoveredSection} and {@link SectionTemplate}, and leaves all else to {@link LcovSection}, whose results
 * and messages it never changes. Without it a merge of shards takes about twice the CPU time. Threads share it.
 */
final class ShardShortcuts {
    private static final int LONGEST_SECTION = 1 << 20;

    /** A template costs about two parses, so one is made only for a file that has already been parsed twice. */
    private static final int PARSES_BEFORE_A_TEMPLATE = 2;

    private final Map<String, UncoveredSection> uncovered = new ConcurrentHashMap<>();
    private final Map<String, Optional<SectionTemplate>> templates = new ConcurrentHashMap<>();
    private final Map<String, Integer> parses = new ConcurrentHashMap<>();

    /** Reads from the line after the {@code SF:} record up to and including the end mark. */
    DeferredCoverage readSection(String path, LineCursor cursor, ReportBuilder report) {
        UncoveredSection known = uncovered.get(path);
        if (known != null && cursor.passIfAhead(known.text())) {
            return known;
        }
        cursor.mark();
        DeferredCoverage counts = readByTemplate(path, cursor, report.context());
        if (counts != null) {
            return counts;
        }
        FileCoverage file = LcovSection.read(path, cursor, report);
        // A section that is only recognised would not raise its warnings again.
        UncoveredSection section = report.hasWarnings() ? null : UncoveredSection.of(file, cursor);
        if (section == null || uncovered.putIfAbsent(path, section) != null) {
            parses.merge(path, 1, Integer::sum);
            return DeferredCoverage.of(file);
        }
        return section;
    }

    /** Null, without moving the cursor, if the file has no template or the section does not fit it. */
    private @Nullable DeferredCoverage readByTemplate(String path, LineCursor cursor, ReadContext context) {
        if (parses.getOrDefault(path, 0) < PARSES_BEFORE_A_TEMPLATE) {
            return null;
        }
        // All threads must get the same template, because only the counts of one template add up.
        Optional<SectionTemplate> template = templates.computeIfAbsent(
                path, _ -> SectionTemplate.of(path, cursor.linesBefore(LcovSection.END, LONGEST_SECTION), context));
        return template.isEmpty() ? null : template.get().read(cursor);
    }
}
