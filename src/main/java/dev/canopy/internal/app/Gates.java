package dev.canopy.internal.app;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.risk.RiskyFile;
import dev.canopy.internal.config.GateKeys;
import dev.canopy.internal.config.Ratchet;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.gate.Gate;
import dev.canopy.internal.gate.GateEvaluator;
import dev.canopy.internal.gate.Rule;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.WarningCode;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Gathers a run's gates and applies them. */
final class Gates {
    private Gates() {}

    static List<Verdict> apply(Run run) {
        Settings settings = run.settings();
        Ratchet ratchet = Ratchet.of(settings);
        if (ratchet.isEmpty() && settings.find(GateKeys.RATCHET).isPresent()) {
            run.warn(WarningCode.RATCHET_MISSING.warning(
                    ratchet.name() + " does not exist yet; `canopy check --update-ratchet` writes it"));
        }
        List<Gate> gates = new ArrayList<>(GateKeys.gates(settings));
        gates.addAll(ratchet.gates(run.project(), settings.get(GateKeys.RATCHET_TOLERANCE)));
        boolean comparing = gates.stream().anyMatch(gate -> gate.rule() instanceof Rule.MaximumDrop);
        boolean reviewing =
                comparing || gates.stream().anyMatch(gate -> gate.scope().kind().needsChange());
        GateEvaluator judge = new GateEvaluator(
                run.project(),
                reviewing ? run.change().orElse(null) : null,
                comparing ? run.baseline().orElse(null) : null,
                riskOf(run),
                LocalDate.now(ZoneOffset.UTC));
        if (gates.stream().anyMatch(gate -> gate.scope().kind().needsChange())) {
            run.change().ifPresent(change -> noteUnreported(change.unreported(), run));
        }
        List<Verdict> verdicts = new ArrayList<>();
        for (Gate gate : gates) {
            judge(judge, gate, run).ifPresent(verdicts::add);
        }
        return verdicts;
    }

    /** A gate that cannot be measured stops a command that must judge; one that only shows verdicts goes on without it. */
    private static Optional<Verdict> judge(GateEvaluator judge, Gate gate, Run run) {
        try {
            Verdict verdict = judge.judge(gate);
            if (verdict.outcome() == Verdict.Outcome.SKIPPED) {
                explainSkip(gate, verdict, run);
            }
            return Optional.of(verdict);
        } catch (CanopyException unmeasurable) {
            if (GateKeys.enforced(run.settings())) {
                throw unmeasurable;
            }
            run.warn(WarningCode.GATE_SKIPPED.warning(String.valueOf(unmeasurable.getMessage())));
            return Optional.empty();
        }
    }

    /** A gate on changed code has nothing to do on the main branch, but a pull request must not slip past it. */
    private static void explainSkip(Gate gate, Verdict verdict, Run run) {
        if (gate.scope().kind().needsChange() && run.change().isEmpty()) {
            if (run.warnings().stream().anyMatch(warning -> WarningCode.of(warning) == WarningCode.BASE_MISSING)) {
                throw new CanopyException(gate.place() + ": \"" + verdict.rule()
                        + "\" cannot be applied, because the pull request's base is not in this clone");
            }
        } else {
            run.warn(WarningCode.GATE_SKIPPED.warning("\"" + verdict.rule() + "\" is " + verdict.figure()
                    + ". Keep the history from run to run, or pass --baseline."));
        }
    }

    /** A new file that no test loads is in no report, and so passes every gate on changed code. */
    private static void noteUnreported(List<String> paths, Run run) {
        if (!paths.isEmpty()) {
            run.host()
                    .note("The gates do not see " + Text.plural(paths.size(), "changed source file")
                            + " that no report covers, such as " + paths.get(0) + "; --all counts such files at 0%.");
        }
    }

    /** Only a gate on risk pays for the ranking. A file that is not ranked has none. */
    private static ToDoubleFunction<AnalysedFile> riskOf(Run run) {
        Lazy<Map<String, Double>> byPath = new Lazy<>(
                () -> run.hotspots().files().stream().collect(Collectors.toMap(RiskyFile::path, RiskyFile::risk)));
        return file -> byPath.get().getOrDefault(file.path(), 0.0);
    }
}
