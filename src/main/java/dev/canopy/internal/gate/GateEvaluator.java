package dev.canopy.internal.gate;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.analysis.change.Move;
import dev.canopy.internal.gate.Verdict.Lack;
import dev.canopy.internal.gate.Verdict.Outcome;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.Counters;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Applies gates to one project.
 *
 * @param today by the real clock, whatever date the run is given, so that a waiver cannot be kept alive
 * @param ignoresUnstable whether gates on lines leave out those that the baseline shows to be unstable
 */
public record GateEvaluator(
        Project project,
        @Nullable Change change,
        @Nullable Baseline baseline,
        ToDoubleFunction<AnalysedFile> riskOf,
        LocalDate today,
        boolean ignoresUnstable) {
    private static final int BOUND_DECIMALS = 12;

    /**
     * Judges one gate.
     *
     * @throws Refusal if no input carries what it measures, which must never look like a pass
     */
    public Verdict judge(Gate gate) {
        try {
            requireMeasurable(gate);
        } catch (Refusal unmeasurable) {
            throw unmeasurable.at(gate.place());
        }
        if (gate.needsChange() && change == null) {
            return skipped(gate, Lack.CHANGE, "");
        }
        List<Subject> subjects = Subject.of(gate.scope(), project, change).stream()
                .map(unstableLines(gate)::leaveOutOf)
                .toList();
        if (gate.needsBaseline()) {
            return gate.rule() instanceof Rule.Minimum ? judgeAgainstTotal(gate, subjects) : judgeDrop(gate, subjects);
        }
        if (gate.rule() instanceof Rule.Maximum maximum && maximum.limitsRisk()) {
            return verdict(gate, new RiskScores(maximum, riskOf).of(subjects));
        }
        return verdict(gate, CoverageScores.of(gate.rule(), subjects, subject -> Counter.EMPTY));
    }

    /** The bound is cut off far beyond any decimal in which two ratios of real counts could differ. */
    private Verdict judgeAgainstTotal(Gate gate, List<Subject> subjects) {
        if (baseline == null) {
            return skipped(gate, Lack.BASELINE, "");
        }
        Scope whole = gate.scope().as(Scope.Target.TOTAL);
        BaselineFigures figures = new BaselineFigures(baseline, whole, project, Map.of());
        Counter before = figures.suffice()
                ? figures.of(Subject.ofSlices(List.of()), gate.rule().metric())
                : Counter.EMPTY;
        if (before.isEmpty()) {
            return skipped(gate, Lack.FIGURE_IN_BASELINE, baseline.name());
        }
        BigDecimal bound = BigDecimal.valueOf(before.covered())
                .movePointRight(2)
                .divide(BigDecimal.valueOf(before.total()), BOUND_DECIMALS, RoundingMode.FLOOR)
                .stripTrailingZeros();
        Gate bounded = gate.with(new Rule.Minimum(gate.rule().metric(), bound, Rule.Basis.BASELINE));
        return verdict(bounded, CoverageScores.of(bounded.rule(), subjects, subject -> Counter.EMPTY));
    }

    private Verdict judgeDrop(Gate gate, List<Subject> subjects) {
        if (baseline == null) {
            return skipped(gate, Lack.BASELINE, "");
        }
        BaselineFigures figures =
                new BaselineFigures(baseline, gate.scope(), project, change == null ? Map.of() : change.oldPaths());
        Function<Subject, Counter> before = subject ->
                unstableLines(gate).leaveOutOf(figures.of(subject, gate.rule().metric()), subject);
        List<Subject> comparable = subjects.stream()
                .map(figures::comparablePartOf)
                .filter(subject -> !subject.slices().isEmpty())
                .filter(subject -> figures.suffice() && !before.apply(subject).isEmpty())
                .toList();
        if (comparable.isEmpty() && !subjects.isEmpty()) {
            return skipped(gate, Lack.FIGURE_IN_BASELINE, baseline.name());
        }
        return verdict(gate, CoverageScores.of(gate.rule(), comparable, before));
    }

    private UnstableLines unstableLines(Gate gate) {
        boolean applies = ignoresUnstable
                && gate.rule().metric() == Metric.LINES
                && !gate.rule().limitsRisk()
                && gate.scope().label().isEmpty()
                && !gate.scope().target().isPerFunction();
        Move move = applies && baseline != null ? baseline.move() : null;
        return new UnstableLines(move == null ? Map.of() : move.excused());
    }

    private void requireMeasurable(Gate gate) {
        List<Slice> files = Subject.slices(gate.scope(), project);
        String rule = "\"" + gate.describe() + "\"";
        if (files.isEmpty()) {
            throw new Refusal(
                    ErrorCode.UNMEASURABLE,
                    "no covered file lies in the scope of " + rule,
                    "correct it or drop the gate");
        }
        if (gate.scope().target() == Scope.Target.EACH_COMPONENT
                && files.stream().allMatch(file -> file.file().components().isEmpty())) {
            throw new Refusal(
                    ErrorCode.UNMEASURABLE,
                    "no component lies in the scope of " + rule,
                    "define components in canopy.yml, or use each-module");
        }
        if (files.stream().noneMatch(file -> MeasuredFiles.carries(file, gate))) {
            String present = Counters.sum(files, Slice::counters).present().stream()
                    .map(Metric::key)
                    .collect(Collectors.joining(", "));
            throw new Refusal(
                    ErrorCode.UNMEASURABLE,
                    "no input carries the figure for " + rule + "; the reports have " + present,
                    "Turn it on in the test tool, make the sources available, or drop the gate.");
        }
        if (gate.needsChange() && gate.fromFlag() && change == null) {
            throw new Refusal(ErrorCode.NO_CHANGE, rule + " needs a change", "pass --base REF or --patch FILE");
        }
    }

    public static Verdict skipped(Gate gate, Lack lack, String baseline) {
        return new Verdict(
                gate, Outcome.SKIPPED, List.of(), new Verdict.Skip(lack, baseline), false, Verdict.Reach.NONE);
    }

    private Verdict verdict(Gate gate, List<Score> scores) {
        Gate.Waiver waiver = gate.waiver();
        boolean expired = waiver != null && today.isAfter(waiver.expires());
        return new Verdict(
                gate, outcome(gate, scores, waiver != null && !expired), scores, null, expired, reachOf(gate));
    }

    private Verdict.Reach reachOf(Gate gate) {
        List<Slice> all = Subject.slices(gate.scope(), project);
        Set<String> changed =
                gate.needsChange() && change != null ? change.oldPaths().keySet() : null;
        return MeasuredFiles.among(
                all.stream()
                        .filter(file -> changed == null || changed.contains(file.path()))
                        .toList(),
                all,
                gate);
    }

    private static Outcome outcome(Gate gate, List<Score> scores, boolean waived) {
        if (scores.stream().noneMatch(Score::broken)) {
            return Outcome.PASSED;
        }
        if (waived) {
            return Outcome.WAIVED;
        }
        return gate.onlyWarns() ? Outcome.WARNED : Outcome.FAILED;
    }
}
