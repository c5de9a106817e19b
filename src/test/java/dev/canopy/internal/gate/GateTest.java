package dev.canopy.internal.gate;

import static dev.canopy.internal.gate.SampleGates.PLACE;
import static dev.canopy.internal.gate.SampleGates.assertRefuses;
import static dev.canopy.internal.gate.SampleGates.gate;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.io.ErrorCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("direct")
class GateTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        total                     | min lines 79.5      | line coverage of the project at least 79.5%
        each-function             | min branches 50     | branch coverage of each function at least 50%
        changed-lines             | min combined 50     | combined coverage of the changed lines at least 50%
        total label=unit          | min mutants 50      | mutation score of the project under label unit at least 50%
        total component=a module=b | max missed-lines 3 | missed lines of component a and module b at most 3
        each-file paths=a/**,b/** | max missed-lines 3  | missed lines of each file in a/** or b/** at most 3
        total                     | max-drop regions 1  | region coverage of the project at most 1 point below the baseline
        changed-files             | max-drop lines 0.5  | line coverage of each changed file at most 0.5 points below the baseline
        """)
    void aGateIsPutIntoWords(String scope, String rule, String words) {
        assertThat(gate(scope, rule).describe()).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource({
        "total, max crap 30, EACH_FUNCTION",
        "each-file, max complexity 30, EACH_FUNCTION",
        "changed-lines, max cognitive 30, CHANGED_FUNCTIONS",
        "changed-files, max crap 30, CHANGED_FILES",
        "total, max risk 30, EACH_FILE",
        "changed-lines, max risk 30, CHANGED_FILES",
        "total, max missed-lines 30, TOTAL"
    })
    void aLimitOnRiskAppliesToEachThingThatHasIt(String scope, String rule, Scope.Target target) {
        assertThat(gate(scope, rule).scope().target()).isEqualTo(target);
    }

    @ParameterizedTest
    @CsvSource({
        "each-function, max-drop lines 1, a baseline has no figure for each function",
        "changed-functions, max-drop lines 1, a baseline has no figure for each changed function",
        "changed-lines, max-drop lines 1, a baseline has no figure for the changed lines",
        "each-function, max risk 1, risk is not known for each function",
        "total label=unit, max crap 1, CRAP is not known for the project under label unit"
    })
    void aRuleThatItsScopeCannotMeasureIsRefused(String scope, String rule, String problem) {
        assertRefuses(ErrorCode.BAD_SETTING, () -> gate(scope, rule)).hasMessageStartingWith(PLACE + ": " + problem);
    }

    @ParameterizedTest
    @CsvSource({
        "min lines 80, total, min lines 10, true",
        "min lines 80, total, min branches 80, false",
        "min lines 80, total, max-drop lines 80, false",
        "min lines 80, total component=web, min lines 80, false",
        "max crap 30, each-function, max crap 10, true",
        "max crap 30, total, max complexity 30, false"
    })
    void gatesCompeteIfTheyBoundTheSameThing(String rule, String otherScope, String otherRule, boolean competes) {
        assertThat(gate("total", rule).competesWith(gate(otherScope, otherRule)))
                .isEqualTo(competes);
    }

    @ParameterizedTest
    @CsvSource({"max crap 1, true", "max risk 1, true", "max missed-lines 1, false", "min lines 1, false"})
    void aRuleLimitsEitherRiskOrCoverage(String rule, boolean limitsRisk) {
        assertThat(gate("total", rule).rule().limitsRisk()).isEqualTo(limitsRisk);
    }

    @ParameterizedTest
    @CsvSource({"TOTAL, true", "CHANGED_LINES, true", "EACH_FILE, false", "CHANGED_FUNCTIONS, false"})
    void onlySomeTargetsAreJudgedAsAWhole(Scope.Target target, boolean whole) {
        assertThat(target.isWhole()).isEqualTo(whole);
    }
}
