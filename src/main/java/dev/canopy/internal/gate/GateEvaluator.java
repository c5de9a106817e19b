package dev.canopy.internal.gate;

import dev.canopy.api.CanopyException;
import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Component;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.gate.Rule.Measure;
import dev.canopy.internal.gate.Verdict.Outcome;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.Percent;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Applies gates to one run.
 *
 * @param today by the real clock, whatever date the run is given, so that a waiver cannot be kept alive
 */
public record GateEvaluator(
        Project project,
        @Nullable Change change,
        @Nullable Baseline baseline,
        ToDoubleFunction<AnalysedFile> riskOf,
        LocalDate today) {

    /** How far each component that has a minimum is from it. */
    public static List<Debt> debts(Project project, List<Component> components) {
        List<Debt> debts = new ArrayList<>();
        for (Component component : components) {
            Counter lines = project.components()
                    .getOrDefault(component.name(), Counters.EMPTY)
                    .lines();
            BigDecimal target = component.minimum();
            if (target != null && !lines.isEmpty()) {
                debts.add(new Debt(component.name(), lines, target, Shortfall.below(lines, target)));
            }
        }
        debts.sort(Comparator.comparingLong(debt -> -debt.missing()));
        return debts;
    }

    /**
     * Judges one gate.
     *
     * @throws CanopyException if no input carries what it measures, which must never look like a pass
     */
    public Verdict judge(Gate gate) {
        requireMeasurable(gate);
        if (gate.scope().kind().needsChange() && change == null) {
            if (gate.demanded()) {
                throw new CanopyException(
                        gate.place() + ": \"" + gate.describe() + "\" needs a change; pass --base REF or --patch FILE");
            }
            return skipped(gate, "no change is under review");
        }
        List<Subject> subjects = Subject.of(gate.scope(), project, change);
        if (gate.rule() instanceof Rule.MaximumDrop drop) {
            return judgeDrop(gate, drop, subjects);
        }
        if (gate.rule() instanceof Rule.Minimum minimum) {
            return verdict(gate, atLeast(minimum).apply(gate.scope(), subjects));
        }
        Rule.Maximum maximum = (Rule.Maximum) gate.rule();
        return verdict(
                gate,
                maximum.measure() == Measure.MISSED_LINES
                        ? missedAtMost(maximum.bound().longValue()).apply(gate.scope(), subjects)
                        : new CeilingCheck(maximum, riskOf).apply(subjects));
    }

    private static CoverageCheck atLeast(Rule.Minimum rule) {
        return new CoverageCheck(
                rule.metric(),
                subject -> Shortfall.below(subject.counter(rule.metric()), rule.percent()),
                subject -> Shortfall.figure(subject.counter(rule.metric()), rule.percent()));
    }

    private static CoverageCheck missedAtMost(long bound) {
        return new CoverageCheck(
                Metric.LINES,
                subject -> Math.max(0, subject.counter(Metric.LINES).missed() - bound),
                subject -> Text.grouped(subject.counter(Metric.LINES).missed()) + " missed");
    }

    private Verdict judgeDrop(Gate gate, Rule.MaximumDrop rule, List<Subject> subjects) {
        if (baseline == null) {
            return skipped(gate, "there is no baseline yet");
        }
        BaselineFigures figures =
                new BaselineFigures(baseline, gate.scope(), project, change == null ? Map.of() : change.oldPaths());
        Function<Subject, Counter> before = subject -> figures.of(subject).get(rule.metric());
        List<Subject> comparable = subjects.stream()
                .filter(subject -> figures.suffice() && !before.apply(subject).isEmpty())
                .toList();
        if (comparable.isEmpty() && !subjects.isEmpty()) {
            return skipped(gate, "the baseline (" + baseline.name() + ") has no such figure");
        }
        CoverageCheck check = new CoverageCheck(
                rule.metric(),
                subject -> Shortfall.below(subject.counter(rule.metric()), before.apply(subject), rule.points()),
                subject -> Percent.text(subject.counter(rule.metric())) + ", was " + Percent.text(before.apply(subject))
                        + " (" + Percent.change(before.apply(subject), subject.counter(rule.metric())) + ")");
        return verdict(gate, check.apply(gate.scope(), comparable));
    }

    private void requireMeasurable(Gate gate) {
        List<Slice> files;
        try {
            files = Subject.slices(gate.scope(), project);
        } catch (CanopyException unknownName) {
            throw new CanopyException(gate.place() + ": " + unknownName.getMessage(), unknownName);
        }
        if (files.isEmpty()) {
            throw new CanopyException(gate.place() + ": no covered file lies in the scope of \"" + gate.describe()
                    + "\"; correct it or drop the gate");
        }
        if (files.stream().noneMatch(file -> carries(file, gate))) {
            throw new CanopyException(
                    gate.place() + ": no input carries the figure for \"" + gate.describe() + "\"; the reports have "
                            + Counters.sum(files, Slice::counters).present().stream()
                                    .map(Metric::key)
                                    .collect(Collectors.joining(", "))
                            + ". Turn it on in the test tool, make the sources available, or drop the gate.");
        }
    }

    private static boolean carries(Slice file, Gate gate) {
        List<AnalysedFunction> functions = file.file().functions();
        if (gate.rule() instanceof Rule.Maximum maximum && maximum.measure().isOfFunctions()) {
            return functions.stream().anyMatch(function -> CeilingCheck.isKnown(maximum.measure(), function));
        }
        Metric metric = Metric.LINES;
        if (gate.rule() instanceof Rule.Minimum minimum) {
            metric = minimum.metric();
        } else if (gate.rule() instanceof Rule.MaximumDrop drop) {
            metric = drop.metric();
        }
        // A report of bare counts cannot say which changed lines ran.
        boolean placed = gate.scope().kind() != Scope.Kind.CHANGED_LINES
                || file.coverage().retain(line -> line > 0).counters().has(metric);
        return file.counters().has(metric)
                && placed
                && (!gate.scope().kind().isPerFunction()
                        || functions.stream()
                                .anyMatch(function -> !function.lines().isEmpty()));
    }

    private static Verdict skipped(Gate gate, String why) {
        return new Verdict(gate.describe(), Outcome.SKIPPED, "not applied: " + why, "", List.of(), "");
    }

    private Verdict verdict(Gate gate, Finding finding) {
        Gate.Waiver waiver = gate.waiver();
        boolean excused = waiver != null && !today.isAfter(waiver.expires());
        String note = waiver == null
                ? ""
                : (excused ? "waived until " : "the waiver expired on ") + waiver.expires() + ": " + waiver.reason();
        Outcome broken = excused ? Outcome.WAIVED : gate.onlyWarns() ? Outcome.WARNED : Outcome.FAILED;
        return new Verdict(
                gate.describe(),
                finding.isBroken() ? broken : Outcome.PASSED,
                finding.figure(),
                finding.remedy(),
                finding.places(),
                note);
    }
}
