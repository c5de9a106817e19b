package dev.canopy.internal.gate;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.syntax.language.Language;
import dev.canopy.internal.syntax.measure.SourceFunction;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells a file whose report does not carry a measure from one that merely has nothing of the kind, such as no branch. */
final class MeasuredFiles {
    private MeasuredFiles() {}

    static Verdict.Reach among(List<Slice> judged, List<Slice> all, Gate gate) {
        Set<String> reportsWithIt = all.stream()
                .filter(file -> carries(file, gate))
                .map(file -> file.file().facts().report())
                .collect(Collectors.toSet());
        long lacking = judged.stream()
                .filter(file -> !carries(file, gate) && lacks(file.file(), gate.rule(), reportsWithIt))
                .count();
        return new Verdict.Reach(judged.size() - lacking, judged.size());
    }

    static boolean carries(Slice file, Gate gate) {
        List<AnalysedFunction> functions = file.file().functions();
        if (gate.rule() instanceof Rule.Maximum maximum && maximum.measure().isOfFunctions()) {
            return functions.stream().anyMatch(function -> RiskScores.isKnown(maximum.measure(), function));
        }
        Metric metric = gate.rule().metric();
        if (!file.counters().has(metric)) {
            return false;
        }
        return switch (gate.scope().target()) {
            // A report of bare counts cannot say which changed lines ran.
            case CHANGED_LINES ->
                file.coverage().retain(line -> line > 0).counters().has(metric);
            case EACH_FUNCTION, CHANGED_FUNCTIONS ->
                functions.stream().anyMatch(function -> !function.lines().isEmpty());
            default -> true;
        };
    }

    private static boolean lacks(AnalysedFile file, Rule rule, Set<String> reportsWithIt) {
        boolean understood = file.source() != null
                && Language.of(file.path()).filter(Language::isMeasured).isPresent();
        if (rule instanceof Rule.Maximum maximum && maximum.measure().isOfFunctions()) {
            return !understood && !reportsWithIt.contains(file.facts().report());
        }
        List<SourceFunction> functions = file.facts().functions();
        boolean hasNone = switch (rule.metric()) {
            case BRANCHES, CONDITIONS -> functions.stream().allMatch(function -> function.cyclomatic() <= 1);
            case FUNCTIONS -> functions.isEmpty();
            default -> file.counters().has(rule.metric()) && functions.isEmpty();
        };
        return !reportsWithIt.contains(file.facts().report()) && !(understood && hasNone);
    }
}
