package dev.canopy.internal.gate;

import static dev.canopy.internal.analysis.SampleFile.file;
import static dev.canopy.internal.analysis.SampleFile.project;
import static dev.canopy.internal.analysis.change.SampleChanges.change;
import static dev.canopy.internal.analysis.change.SampleChanges.edit;
import static dev.canopy.internal.gate.SampleGates.PLACE;
import static dev.canopy.internal.gate.SampleGates.TODAY;
import static dev.canopy.internal.gate.SampleGates.assertRefuses;
import static dev.canopy.internal.gate.SampleGates.fraction;
import static dev.canopy.internal.gate.SampleGates.gate;
import static dev.canopy.internal.gate.SampleGates.judge;
import static dev.canopy.internal.gate.SampleGates.rule;
import static dev.canopy.internal.gate.SampleGates.scope;
import static dev.canopy.internal.gate.SampleGates.scores;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.gate.Verdict.Outcome;
import dev.canopy.internal.io.ErrorCode;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("direct")
class GateEvaluatorTest {
    private final Project shop = project(
            file("web/a", 1, 0, 1, 0, 0, 1)
                    .branches(1, 1, 2)
                    .branches(5, 0, 4)
                    .function("first", 1, 3, 2, 7, 1)
                    .function("second", 4, 6, 3, 1, 1)
                    .component("web")
                    .unit("ui", "", "")
                    .label("unit"),
            file("web/b", 1, 1, 1, 0)
                    .function("third", 1, 4, 4, 0, 1)
                    .component("web")
                    .unit("core", "", "")
                    .label("e2e"),
            file("api/c", 0, 0, 0, 0, 1)
                    .branches(2, 2, 2)
                    .function("fourth", 1, 5, 1, 2, 1)
                    .component("api")
                    .unit("core", "", "")
                    .label("unit"));
    private final Change change = change(shop, edit("web/a", " 1", " 2", " 3", " 4", "+5"), edit("web/b", "+1"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        total                           | lines    | c+a+b 7/15
        total                           | branches | c+a+b 3/8
        total                           | combined | c+a+b 10/23
        total component=web             | lines    | a+b 6/10
        total module=core               | lines    | c+b 4/9
        total label=unit                | lines    | c+a 4/11
        total paths=api/**              | lines    | c 1/5
        total component=web module=core | lines    | b 3/4
        each-file                       | lines    | c 1/5, a 3/6, b 3/4
        each-file                       | branches | a 1/6, c 2/2
        each-function                   | lines    | fourth 1/5, second 1/3, first 2/3, third 3/4
        each-function                   | branches | second 0/4, first 1/2, fourth 2/2
        each-function label=unit        | lines    | fourth 1/5, second 1/3, first 2/3
        changed-lines                   | lines    | a+b 1/2
        changed-lines                   | branches | a+b 0/4
        changed-lines label=e2e         | lines    | b 1/1
        changed-files                   | lines    | a 3/6, b 3/4
        changed-functions               | lines    | second 1/3, third 3/4
        changed-functions               | branches | second 0/4
        """)
    void eachScopeJudgesItsOwnSubjectsWorstFirst(String scope, String metric, String expected) {
        Verdict verdict = judge(gate(scope, "min " + metric + " 100"), shop, change, null);

        assertThat(scores(verdict, score -> fraction(score.coverage()))).isEqualTo(expected);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "COMBINED")
    void eachMetricCanHaveAMinimum(Metric metric) {
        Verdict verdict = judge(
                gate("total", "min " + metric.key() + " 50"), project(file("a").counted(metric, 1, 4)));

        assertThat(verdict.worstValue().orElseThrow()).isEqualByComparingTo("25");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        total             | complexity | third 4, second 3, first 2, fourth 1
        total             | cognitive  | first 7, fourth 2, second 1, third 0
        total module=core | crap       | third 4.25, fourth 1.512
        changed-files     | complexity | third 4, second 3, first 2
        changed-functions | complexity | third 4, second 3
        total             | risk       | c 0.4, a 0.3, b 0.1
        changed-files     | risk       | a 0.3, b 0.1
        each-file         | missed-lines | c 4, a 3, b 1
        """)
    void eachMaximumJudgesItsOwnMeasureHighestFirst(String scope, String measure, String expected) {
        Verdict verdict = judge(gate(scope, "max " + measure + " 0"), shop, change, null);

        assertThat(scores(verdict, score -> score.value().stripTrailingZeros().toPlainString()))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "total component=web, min lines 60, 0, 0, 60",
        "total component=web, min lines 60.001, 1, 1, 60",
        "each-file, min lines 75, 2, 5, 20",
        "total, max missed-lines 8, 0, 0, 8",
        "total, max missed-lines 7, 1, 1, 8",
        "each-file, max missed-lines 2, 2, 3, 4",
        "total, max complexity 4, 0, 0, 4",
        "total, max complexity 3, 1, 0, 4",
        "total module=core, max complexity 1, 1, 0, 4",
        "total, max cognitive 7, 0, 0, 7",
        "total, max cognitive 6, 1, 0, 7",
        "total component=web, max risk 0.3, 0, 0, 0.3",
        "total component=web, max risk 0.29, 1, 0, 0.3",
        "total component=api, max crap 1.512, 0, 0, 1.512",
        "total component=api, max crap 1.511, 1, 1, 1.512",
        "total component=api, max crap 1, 1, 4, 1.512",
        "total component=api, max crap 0.9, 1, 0, 1.512",
        "total component=api, max complexity 1, 0, 0, 1"
    })
    void aBoundPassesAtItsValueAndBreaksBeyondIt(
            String scope, String rule, int broken, long missing, BigDecimal worst) {
        Verdict verdict = judge(gate(scope, rule), shop);

        assertThat(verdict.outcome()).isEqualTo(broken == 0 ? Outcome.PASSED : Outcome.FAILED);
        assertThat(verdict.broken()).hasSize(broken);
        assertThat(verdict.missing()).isEqualTo(missing);
        assertThat(verdict.worstValue().orElseThrow()).isEqualByComparingTo(worst);
    }

    @Test
    void underALabelAFunctionHasOnlyThatLabelsLines() {
        Project project = project(file("a", 1, 1, 1).function("f", 1, 2, 1).under("unit", 1, 0, 0));

        Verdict verdict = judge(gate("each-function label=unit", "min lines 100"), project);

        assertThat(scores(verdict, score -> fraction(score.coverage()))).isEqualTo("f 1/2");
    }

    @ParameterizedTest
    @CsvSource({"risk", "missed-lines"})
    void aMaximumOnFilesNeedsNoFunctions(String measure) {
        assertThat(judge(gate("total", "max " + measure + " 0"), project(file("a", 0)))
                        .outcome())
                .isEqualTo(Outcome.FAILED);
    }

    @Test
    void aPercentageIsNotRoundedUpToItsBound() {
        Project project = project(file("a", new Counter(79_999, 100_000)));

        assertThat(judge(gate("total", "min lines 80"), project).outcome()).isEqualTo(Outcome.FAILED);
    }

    @ParameterizedTest
    @CsvSource({"crap", "complexity", "cognitive"})
    void aFunctionWithoutTheMeasureIsNotJudged(String measure) {
        Project project =
                project(file("a", 0, 0).function("known", 1, 1, 1, 0, 1).function("unknown", 2, 2, 0, -1, 0));

        assertThat(scores(judge(gate("total", "max " + measure + " 9"), project), score -> fraction(score.coverage())))
                .isEqualTo("known 0/1");
    }

    @ParameterizedTest
    @CsvSource({
        "100, 1, false, WAIVED, false",
        "100, 0, false, WAIVED, false",
        "100, -1, false, FAILED, true",
        "100, 0, true, WAIVED, false",
        "100, -1, true, WARNED, true",
        "10, 0, false, PASSED, false",
        "10, -1, true, PASSED, true"
    })
    void aWaiverHoldsThroughItsLastDay(int minimum, int daysLeft, boolean onlyWarns, Outcome outcome, boolean expired) {
        Gate.Waiver waiver = new Gate.Waiver("rewrite under way", TODAY.plusDays(daysLeft));

        Verdict verdict =
                judge(new Gate(rule("min lines " + minimum), scope("total"), PLACE, onlyWarns, waiver, false), shop);

        assertThat(verdict.outcome()).isEqualTo(outcome);
        assertThat(verdict.waiverExpired()).isEqualTo(expired);
    }

    @ParameterizedTest
    @EnumSource
    void onlyAFailedGateFailsTheRun(Outcome outcome) {
        Gate gate = gate("total", "min lines 0");

        assertThat(Verdict.anyFailed(List.of(
                        judge(gate, shop), new Verdict(gate, outcome, List.of(), null, false, Verdict.Reach.NONE))))
                .isEqualTo(outcome == Outcome.FAILED);
    }

    @Test
    void aChangeWithNothingToCoverPasses() {
        Verdict verdict = judge(gate("changed-lines", "min lines 100"), shop, change(shop), null);

        assertThat(verdict.outcome()).isEqualTo(Outcome.PASSED);
        assertThat(verdict.worstValue()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"changed-lines", "changed-files", "changed-functions"})
    void withoutAChangeAGateIsSkippedUnlessItIsAFlag(String scope) {
        Gate flag = new Gate(rule("min lines 0"), scope(scope), "--min", false, null, true);

        Verdict verdict = judge(gate(scope, "min lines 100"), shop);

        assertThat(verdict.outcome()).isEqualTo(Outcome.SKIPPED);
        assertThat(verdict.skip()).isEqualTo(new Verdict.Skip(Verdict.Lack.CHANGE, ""));
        assertRefuses(ErrorCode.NO_CHANGE, () -> judge(flag, shop)).hasMessageStartingWith("--min: ");
        assertThat(judge(flag, shop, change, null).outcome()).isEqualTo(Outcome.PASSED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        total paths=lib/**   | min lines 0    | UNMEASURABLE | no covered file lies in the scope
        total                | min mutants 0  | UNMEASURABLE | the reports have lines, branches
        total label=e2e      | min branches 0 | UNMEASURABLE | no input carries the figure for "branch coverage
        total component=shop | min lines 0    | UNKNOWN_NAME | no file has the component "shop"
        total label=smoke    | min lines 0    | UNKNOWN_NAME | no file has the label "smoke"
        """)
    void aGateOnWhatIsNotThereIsRefused(String scope, String rule, ErrorCode code, String problem) {
        assertRefuses(code, () -> judge(gate(scope, rule), shop))
                .hasMessageStartingWith(PLACE + ": ")
                .hasMessageContaining(problem);
    }

    @ParameterizedTest
    @CsvSource({
        "changed-lines, min lines 0",
        "each-function, min lines 0",
        "total, max crap 9",
        "total, max cognitive 9"
    })
    void bareCountsCannotBeJudgedByLineOrFunction(String scope, String rule) {
        Project project = project(file("a").counted(Metric.LINES, 1, 2).function("f", 1, 2, 0, -1, 0));

        assertRefuses(ErrorCode.UNMEASURABLE, () -> judge(gate(scope, rule), project))
                .hasMessageContaining("no input carries the figure");
    }
}
