package dev.canopy.internal.analysis.risk;

import java.util.List;
import java.util.function.Predicate;

/**
 * What to test, most urgent first.
 *
 * @param changed those of them with gaps on lines that changed lately, each with only those gaps
 * @param since completes "changed", such as "since v1.2"; empty if there is nothing to count from
 */
record TestPlan(List<Suggestion> next, List<Suggestion> changed, String since) {
    static final TestPlan NONE = new TestPlan(List.of(), List.of(), "");

    TestPlan keeping(Predicate<Suggestion> wanted) {
        return new TestPlan(
                next.stream().filter(wanted).toList(),
                changed.stream().filter(wanted).toList(),
                since);
    }
}
