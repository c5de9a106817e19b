package dev.canopy.internal.analysis.change;

import static java.util.Objects.requireNonNullElse;

import dev.canopy.api.Metric;
import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.git.Hunk;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.Probes;
import dev.canopy.internal.model.Span;
import dev.canopy.internal.syntax.SourceAnalysis;
import dev.canopy.internal.syntax.measure.Statements;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Most producers list only one line of a statement, which then has to answer for a change to any of the others. */
final class ChangedStatements {
    private final FileDiff diff;
    private final Lines coverable;
    private final @Nullable Statements statements;
    private final BitSet code = new BitSet();

    /** By line, the start of the innermost of the report's statements that go on to it. */
    private final Map<Integer, Integer> spanStarts = new HashMap<>();

    /** By the line on which a statement starts, its coverable lines. */
    private final Map<Integer, NavigableSet<Integer>> coverableByStart = new HashMap<>();

    /** Without a source, the report's spans and the diff's own text have to do. */
    ChangedStatements(FileDiff diff, FileCoverage coverage, @Nullable SourceAnalysis source) {
        this.diff = diff;
        this.coverable = coverage.lines();
        this.statements = source == null ? null : source.statements();
        if (source != null) {
            code.or(source.codeLines());
        } else {
            diffLines().stream()
                    .filter(line -> line.kind() != Hunk.LineKind.REMOVED && EditMapping.looksLikeCode(line.text()))
                    .forEach(line -> code.set(line.newNumber()));
        }
        readSpans(coverage.probes(Metric.STATEMENTS));
        for (int i = 0; i < coverable.size(); i++) {
            coverableByStart
                    .computeIfAbsent(startOf(coverable.number(i)), _ -> new TreeSet<>())
                    .add(coverable.number(i));
        }
    }

    /** The changed lines, and a coverable line for each statement that is changed only on its later lines. */
    Set<Integer> lines() {
        Set<Integer> changed = diff.changedLines();
        Set<Integer> counted = new TreeSet<>(changed);

        IntStream later = changed.stream().mapToInt(line -> line).filter(line -> code.get(line) && !isCoverable(line));
        IntStream.concat(later, linesAfterCuts()).filter(this::mayContinue).forEach(line -> {
            Integer bySpan = spanStarts.get(line);
            int start = startOf(line);
            if (bySpan != null && isCoverable(bySpan) && (start == line || start <= bySpan)) {
                counted.add(bySpan);
            } else if (start != Statements.NONE && start < line) {
                counted.add(answerFor(line, start));
            }
        });
        counted.remove(Statements.NONE);
        return counted;
    }

    /** The statement's nearest coverable line above, as one arm of a condition may have run and the next not; else its first. */
    private int answerFor(int line, int start) {
        NavigableSet<Integer> lines = coverableByStart.get(start);
        return lines == null ? Statements.NONE : requireNonNullElse(lines.floor(line), lines.first());
    }

    /** The span of a compound statement takes in its blocks, whose braces and declarations are no part of it. */
    private boolean mayContinue(int line) {
        int start = startOf(line);
        return statements == null || !statements.areCertain() || (start != Statements.NONE && start < line);
    }

    /** The lines before which code was taken out of a statement, with nothing in its place. */
    private IntStream linesAfterCuts() {
        Set<Integer> changed = diff.changedLines();
        return diffLines().stream()
                .filter(line -> line.kind() == Hunk.LineKind.REMOVED && EditMapping.looksLikeCode(line.text()))
                .mapToInt(Hunk.DiffLine::newNumber)
                .filter(line -> !changed.contains(line) && statements != null && statements.resumesAt(line));
    }

    private void readSpans(Probes probes) {
        int last = diffLines().stream().mapToInt(Hunk.DiffLine::newNumber).max().orElse(0);
        List<Span> spans = Arrays.stream(probes.lines())
                .boxed()
                .flatMap(line -> probes.detailAt(line).stream())
                .map(Probe::span)
                .filter(Objects::nonNull)
                .sorted(Comparator.naturalOrder())
                .toList();
        for (Span span : spans) {
            for (int line = span.startLine() + 1; line <= Math.min(span.endLine(), last); line++) {
                spanStarts.put(line, span.startLine());
            }
        }
    }

    private List<Hunk.DiffLine> diffLines() {
        return diff.hunks().stream().flatMap(hunk -> hunk.lines().stream()).toList();
    }

    private int startOf(int line) {
        return statements == null ? Statements.NONE : statements.startOf(line);
    }

    private boolean isCoverable(int line) {
        return coverable.indexOf(line) >= 0;
    }
}
