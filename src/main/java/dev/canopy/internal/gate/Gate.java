package dev.canopy.internal.gate;

import dev.canopy.internal.gate.Scope.Target;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One rule for one scope.
 *
 * @param place where the user gave it, for messages
 * @param onlyWarns whether breaking it still lets the run pass
 * @param fromFlag whether it was given as a flag, in which case it is never skipped because there is no change
 */
public record Gate(
        Rule rule,
        Scope scope,
        String place,
        boolean onlyWarns,
        @Nullable Waiver waiver,
        boolean fromFlag) {
    /** Excuses a broken rule up to and including a day. */
    public record Waiver(String reason, LocalDate expires) {}

    /** Refuses a rule that cannot be measured in the scope. */
    public Gate {
        if (rule instanceof Rule.Maximum maximum && rule.limitsRisk()) {
            scope = impliedScope(maximum.measure(), scope, place);
        }
        if (rule instanceof Rule.MaximumDrop
                && (scope.target().isPerFunction() || scope.target() == Target.CHANGED_LINES)) {
            throw new Refusal(
                            ErrorCode.BAD_SETTING,
                            "a baseline has no figure for " + scope,
                            "use a scope of whole files, such as total or each-file")
                    .at(place);
        }
    }

    public Gate(Rule rule, Scope scope, String place) {
        this(rule, scope, place, false, null, false);
    }

    /** Whether the two bound the same thing. */
    public boolean competesWith(Gate other) {
        return bounded().equals(other.bounded());
    }

    /** What it bounds, as a key that is equal for gates that compete. */
    public List<String> bounded() {
        return List.of(rule.boundType().name(), rule.measureKey(), scope.toString());
    }

    public boolean needsChange() {
        return scope.target().needsChange();
    }

    public boolean needsBaseline() {
        return rule instanceof Rule.MaximumDrop
                || (rule instanceof Rule.Minimum minimum && minimum.basis() == Rule.Basis.AUTO);
    }

    Gate asIfInFile() {
        return new Gate(rule, scope, place, onlyWarns, waiver, false);
    }

    Gate with(Rule other) {
        return new Gate(other, scope, place, onlyWarns, waiver, fromFlag);
    }

    public String describe() {
        return rule.describe(scope);
    }

    /** CRAP and complexity belong to single functions, and risk to single files, so "the project" means each of those. */
    private static Scope impliedScope(Rule.Measure measure, Scope scope, String place) {
        Target target = scope.target();
        if (!scope.label().isEmpty() || (!measure.isOfFunctions() && target.isPerFunction())) {
            throw new Refusal(ErrorCode.BAD_SETTING, measure.words() + " is not known for " + scope).at(place);
        }
        if (target == Target.CHANGED_FILES) {
            return scope;
        }
        if (measure.isOfFunctions()) {
            return scope.as(target.needsChange() ? Target.CHANGED_FUNCTIONS : Target.EACH_FUNCTION);
        }
        return scope.as(target.needsChange() ? Target.CHANGED_FILES : Target.EACH_FILE);
    }
}
