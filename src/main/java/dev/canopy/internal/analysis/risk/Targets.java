package dev.canopy.internal.analysis.risk;

import static java.util.Objects.requireNonNull;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.model.LineStatus;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.model.Mutant;
import dev.canopy.internal.model.Probes;
import dev.canopy.internal.syntax.measure.SourceFunction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Divides the gaps in a file's product code among its functions. */
final class Targets {
    /** A target while its lines are collected. */
    private static final class Collected {
        private final @Nullable AnalysedFunction function;
        private final LineRange extent;
        private final List<LineRange> ownLines = new ArrayList<>(1);
        private final SortedSet<Integer> partial = new TreeSet<>();
        private final List<Integer> missed = new ArrayList<>();
        private Target.Shortfall shortfall = Target.Shortfall.NONE;
        private int callbacks;
        private int complexity;
        private int coverable;

        Collected(@Nullable AnalysedFunction function, LineRange extent) {
            this.function = function;
            this.extent = extent;
            this.complexity = function == null ? 0 : function.complexity();
        }

        Target target() {
            Counter covered = new Counter(coverable - missed.size(), coverable);
            if (function != null && (callbacks == 0 || function.hits() == 0 || coverable == 0)) {
                covered = function.hasCrap() ? function.covered() : Counter.EMPTY;
            }
            return new Target(
                    function, ownLines, callbacks, complexity, covered, missed, List.copyOf(partial), shortfall);
        }
    }

    private final AnalysedFile file;
    private final FileCoverage coverage;
    private final List<Collected> functions = new ArrayList<>();
    private final Collected outside = new Collected(null, new LineRange(0, 0));

    /** From each line on, the innermost function there. */
    private final NavigableMap<Integer, Collected> owners = new TreeMap<>(Map.of(0, outside));

    /** A minified file has thousands of callbacks on one line, whose status depends on all of its branches. */
    private final Map<Integer, LineStatus> statuses = new HashMap<>();

    private Targets(AnalysedFile file) {
        this.file = file;
        this.coverage = file.coverage().withoutExceptionBranches();
    }

    /** Those with a gap, in line order, and last what lies outside the functions. */
    static List<Target> of(AnalysedFile file) {
        if (file.counters().present().stream()
                .allMatch(metric -> file.counters().get(metric).missed() == 0)) {
            return List.of();
        }
        Targets targets = new Targets(file);
        targets.collectFunctions();
        targets.collectOwnLines();
        targets.collectLines();
        targets.collectPartialLines();
        List<Target> found = new ArrayList<>(targets.functions.stream()
                .map(Collected::target)
                .filter(Target::hasGap)
                .toList());
        // Without the source, a function's extent is a guess, and so is what lies outside.
        if (found.isEmpty() || !file.facts().functions().isEmpty()) {
            Optional.of(targets.rest()).filter(Target::hasGap).ifPresent(found::add);
        }
        return List.copyOf(found);
    }

    private Target rest() {
        Counters counters = file.counters();
        if (!coverage.lines().isEmpty() || !coverage.mutants().isEmpty()) {
            return outside.target();
        }
        boolean explained =
                functions.stream().anyMatch(function -> function.target().hasGap());
        return new Target(
                null,
                List.of(),
                0,
                0,
                explained ? Counter.EMPTY : counters.get(counters.present().getFirst()),
                List.of(),
                List.of(),
                Target.Shortfall.NONE);
    }

    private void collectFunctions() {
        Set<String> anonymous = file.facts().functions().stream()
                .filter(SourceFunction::anonymous)
                .map(SourceFunction::name)
                .collect(Collectors.toSet());
        for (AnalysedFunction function : file.functions()) {
            if (function.complexity() == 0 || isTest(function.line())) {
                continue;
            }
            Collected around = ownerOf(function.line());
            boolean callback = anonymous.contains(function.name())
                    || function.name().startsWith("lambda in ")
                    || function.name().startsWith("(anonymous");
            if (callback && around.function != null && function.line() > 0) {
                fold(function, around);
            } else {
                open(new Collected(function, file.extentOf(function)), around);
            }
        }
    }

    private void fold(AnalysedFunction callback, Collected into) {
        into.callbacks++;
        into.complexity += callback.complexity() - 1;
        boolean hidesOnLineThatRan = callback.hits() == 0
                && coverage.lines()
                                .counter(callback.line(), Math.max(callback.line(), callback.endLine()))
                                .missed()
                        == 0;
        if (hidesOnLineThatRan) {
            addPartial(callback.line(), new Target.Shortfall(0, 0, 0, 1));
        }
    }

    /** The line on which a nested function is declared runs with the function around it. */
    private void open(Collected inner, Collected around) {
        functions.add(inner);
        LineRange extent = inner.extent;
        if (requireNonNull(inner.function).line() > 0) {
            Collected after = ownerOf(extent.last() + 1);
            int first = extent.first() + (around.function != null && extent.last() > extent.first() ? 1 : 0);
            owners.subMap(first, extent.last() + 1).clear();
            owners.put(first, inner);
            owners.put(extent.last() + 1, after);
        }
    }

    private Collected ownerOf(int line) {
        return requireNonNull(owners.floorEntry(line)).getValue();
    }

    private void collectOwnLines() {
        owners.forEach((first, owner) -> {
            Integer next = owners.higherKey(first);
            if (owner.function != null && next != null) {
                owner.ownLines.add(new LineRange(first, next - 1));
            }
        });
    }

    private void collectLines() {
        Lines lines = coverage.lines();
        for (int i = 0; i < lines.size(); i++) {
            if (!isTest(lines.number(i))) {
                Collected owner = ownerOf(lines.number(i));
                owner.coverable++;
                if (lines.hits(i) == 0) {
                    owner.missed.add(lines.number(i));
                }
            }
        }
    }

    private void collectPartialLines() {
        Probes conditions = coverage.probes(Metric.CONDITIONS);
        for (int line : coverage.branches().lines()) {
            addPartial(line, new Target.Shortfall(coverage.branches().at(line).missed(), 0, 0, 0));
        }
        for (int line : conditions.lines()) {
            addPartial(line, new Target.Shortfall(0, conditions.at(line).missed(), 0, 0));
        }
        coverage.mutants().stream()
                .filter(mutant -> mutant.outcome() != Mutant.Fate.DETECTED)
                .forEach(mutant -> addPartial(mutant.line(), new Target.Shortfall(0, 0, 1, 0)));
    }

    private void addPartial(int line, Target.Shortfall shortfall) {
        if (!shortfall.equals(Target.Shortfall.NONE)
                && line > 0
                && !isTest(line)
                && statuses.computeIfAbsent(line, coverage::status) != LineStatus.MISSED) {
            Collected owner = ownerOf(line);
            owner.partial.add(line);
            owner.shortfall = owner.shortfall.plus(shortfall);
        }
    }

    private boolean isTest(int line) {
        return file.facts().isInlineTest(line);
    }
}
