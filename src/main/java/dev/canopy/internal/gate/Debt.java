package dev.canopy.internal.gate;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.Component;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.model.Counters;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * How far a component is from its target.
 *
 * @param target the percentage of lines that it should reach
 * @param missing how many more lines must run to reach it
 */
public record Debt(String component, Counter lines, BigDecimal target, long missing) {
    /** How far each component that has a minimum is from it, the furthest first. */
    public static List<Debt> of(Project project, List<Component> components) {
        List<Debt> debts = new ArrayList<>();
        for (Component component : components) {
            Counter lines = project.components()
                    .getOrDefault(component.name(), Counters.EMPTY)
                    .lines();
            BigDecimal target = component.minimum();
            if (target != null && !lines.isEmpty()) {
                debts.add(new Debt(component.name(), lines, target, CoverageScores.missingFor(lines, target)));
            }
        }
        debts.sort(Comparator.comparingLong(debt -> -debt.missing()));
        return debts;
    }
}
