package dev.canopy.internal.app.step;

import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.gate.Gate;
import dev.canopy.internal.gate.GateEvaluator;
import dev.canopy.internal.gate.GateOptions;
import dev.canopy.internal.gate.Ratchet;
import dev.canopy.internal.gate.Rule;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.history.RunScope;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.text.VerdictWording;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Gathers the gates, applies them, and says why one could not be applied. */
public record GateRunner(GateOptions options, Environment environment, Diagnostics diagnostics) {
    public Ratchet ratchet() {
        return Ratchet.open(options.ratchet(), environment.shown(options.ratchet()));
    }

    /** The user's gates, and then the ratchet's. */
    public List<Gate> gather(Project project, Supplier<RunScope> measured) {
        options.gates().forEach(this::warnIfRatio);
        Ratchet ratchet = ratchet();
        if (ratchet.isEmpty() && options.ratchetNamed()) {
            diagnostics.warn(WarningCode.RATCHET_MISSING.warning(
                    ratchet.name() + " does not exist yet; `canopy check --update-ratchet` writes it"));
        }
        if (ratchet.isEmpty()) {
            return options.gates();
        }
        RunScope scope = forRatchet(measured.get());
        List<Gate> floors = ratchet.gates(project, scope, options.ratchetTolerance());
        if (!scope.missing().isEmpty() && !floors.isEmpty()) {
            diagnostics.warn(WarningCode.RATCHET_UNLIKE.warning(
                    ratchet.name() + " is applied to figures that lack " + String.join(" and ", scope.missing())
                            + "\nMeasure all of the project before you trust its verdict."));
        } else if (!ratchet.knows(scope)) {
            diagnostics.warn(WarningCode.RATCHET_UNLIKE.warning(ratchet.name()
                    + " has no figures for a run of this project " + scope.describe()
                    + (floors.isEmpty() ? ", so it is not applied" : ", so the latest of the whole project are applied")
                    + "\n`canopy check --update-ratchet` with the same flags gives it figures of its own."));
        }
        return Stream.concat(options.gates().stream(), floors.stream()).toList();
    }

    /** A ratchet that lies in the root is that project's, wherever the root is moved. Only a named one can be shared. */
    public RunScope forRatchet(RunScope scope) {
        return options.ratchetNamed() ? scope : scope.of("");
    }

    public List<Verdict> apply(List<Gate> gates, GateEvaluator evaluator) {
        Change change = evaluator.change();
        if (change != null && gates.stream().anyMatch(Gate::needsChange)) {
            noteUnreported(change.unreported());
        }
        return gates.stream().map(gate -> judge(gate, evaluator)).toList();
    }

    /** JaCoCo and Gradle write 80% as 0.8, which here would be a gate that can hardly fail. */
    private void warnIfRatio(Gate gate) {
        if (gate.rule() instanceof Rule.Minimum minimum && minimum.basis() == Rule.Basis.LIKE_A_RATIO) {
            String bound = minimum.bound().toPlainString();
            diagnostics.warn(WarningCode.GATE_RATIO.warning(gate.place() + ": " + bound + " is taken as " + bound
                    + "%\nWrite " + minimum.bound().movePointRight(2).toPlainString() + " if you mean a ratio, or "
                    + bound + "% if you do not."));
        }
    }

    /** A gate that cannot be measured stops a command that must judge; one that only shows verdicts shows it as skipped. */
    private Verdict judge(Gate gate, GateEvaluator evaluator) {
        try {
            Change change = evaluator.change();
            if (change != null && gate.needsChange()) {
                change.requirePlaced();
            }
            Verdict verdict = evaluator.judge(gate);
            Verdict.Skip skip = verdict.skip();
            if (skip != null) {
                explain(skip, verdict);
            }
            return verdict;
        } catch (Refusal unmeasurable) {
            if (options.enforced()) {
                throw unmeasurable;
            }
            diagnostics.warn(WarningCode.GATE_SKIPPED.warning(String.valueOf(unmeasurable.getMessage())));
            return GateEvaluator.skipped(gate, Verdict.Lack.FIGURE, "");
        }
    }

    /** A gate on changed code has nothing to do on the main branch, but a pull request must not slip past it. */
    private void explain(Verdict.Skip skip, Verdict verdict) {
        VerdictWording words = new VerdictWording(verdict);
        if (skip.lack() != Verdict.Lack.CHANGE) {
            diagnostics.warn(WarningCode.GATE_SKIPPED.warning("\"" + words.rule() + "\" is " + words.figure()
                    + ". Keep the history from run to run, or pass --baseline."));
        } else if (diagnostics.has(WarningCode.BASE_MISSING)) {
            throw new Refusal(
                            ErrorCode.BASE_UNREACHABLE,
                            "\"" + words.rule()
                                    + "\" cannot be applied, because the pull request's base is not in this clone, or not known")
                    .at(verdict.gate().place());
        }
    }

    /** A new file that no test loads is in no report, and so passes every gate on changed code. */
    private void noteUnreported(List<String> paths) {
        if (!paths.isEmpty()) {
            diagnostics.note("The gates do not see " + Text.plural(paths.size(), "changed source file")
                    + " that no report covers, such as " + paths.getFirst() + "; --all counts such files at 0%.");
        }
    }
}
