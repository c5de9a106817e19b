package dev.canopy.internal.gate;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.gate.Scope.Kind;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One rule for one scope.
 *
 * @param place where the user gave it, for messages
 * @param onlyWarns whether breaking it still lets the run pass
 * @param demanded whether it was given as a flag, so that it must not be skipped for want of a change
 */
public record Gate(
        Rule rule,
        Scope scope,
        String place,
        boolean onlyWarns,
        @Nullable Waiver waiver,
        boolean demanded) {
    /** Excuses a broken rule up to and including a day. */
    public record Waiver(String reason, LocalDate expires) {}

    /** Gives a measure that belongs to single files or functions the scope that it implies, and refuses nonsense. */
    public Gate {
        boolean changed = scope.kind().needsChange();
        if (rule instanceof Rule.Maximum maximum && maximum.measure() != Rule.Measure.MISSED_LINES) {
            boolean ofFunctions = maximum.measure().isOfFunctions();
            if (!scope.label().isEmpty() || (!ofFunctions && scope.kind().isPerFunction())) {
                throw new CanopyException(place + ": " + maximum.measure().words() + " is not known for " + scope);
            }
            Kind perFunction = changed ? Kind.CHANGED_FUNCTIONS : Kind.EACH_FUNCTION;
            Kind perFile = changed ? Kind.CHANGED_FILES : Kind.EACH_FILE;
            scope = scope.kind() == Kind.CHANGED_FILES && ofFunctions
                    ? scope
                    : scope.as(ofFunctions ? perFunction : perFile);
        }
        if (rule instanceof Rule.MaximumDrop && (scope.kind().isPerFunction() || scope.kind() == Kind.CHANGED_LINES)) {
            throw new CanopyException(
                    place + ": a baseline has no figure for " + scope + "; use total, each-file or changed-files");
        }
    }

    public Gate(Rule rule, Scope scope, String place) {
        this(rule, scope, place, false, null, false);
    }

    /** Whether the two bound the same thing. */
    public boolean competesWith(Gate other) {
        return rule.subject().equals(other.rule.subject()) && scope.toString().equals(other.scope.toString());
    }

    public String describe() {
        return rule.describe(scope);
    }
}
