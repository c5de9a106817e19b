package dev.canopy.internal.app;

import dev.canopy.internal.gate.Ratchet;
import dev.canopy.internal.gate.Verdict;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import java.util.List;

/** Applies the gates for a caller that will act on the outcome. */
public final class CheckGates {
    private CheckGates() {}

    /** Refuses if there is no gate, because nothing to fail must not look like a pass. */
    public static List<Verdict> run(Assessment assessment) {
        if (assessment.verdicts().isEmpty()) {
            throw new Refusal(
                    ErrorCode.NO_GATES,
                    "there is no gate to apply",
                    "Pass one, such as --min lines=80, or let `canopy init` suggest some.");
        }
        return runIfAny(assessment);
    }

    public static List<Verdict> runIfAny(Assessment assessment) {
        List<Verdict> verdicts = assessment.verdicts();
        assessment.diagnostics().stopIfStrict();
        return verdicts;
    }

    /** Raises the ratchet to today's figures, unless a gate failed or the run lacks a report. */
    public static void raiseRatchet(Assessment assessment) {
        if (!assessment.scope().missing().isEmpty()) {
            assessment
                    .diagnostics()
                    .note("The ratchet is not raised, because the figures lack "
                            + String.join(" and ", assessment.scope().missing()));
        } else if (!Verdict.anyFailed(assessment.verdicts())) {
            Ratchet ratchet = assessment.gateRunner().ratchet();
            assessment
                    .diagnostics()
                    .note("Raised "
                            + Text.plural(
                                    ratchet.raise(
                                            assessment.project(),
                                            assessment.gateRunner().forRatchet(assessment.scope())),
                                    "figure")
                            + " in " + ratchet.name());
        }
    }
}
