package dev.canopy.internal.gate;

import static dev.canopy.internal.analysis.SampleFile.file;
import static dev.canopy.internal.analysis.SampleFile.project;
import static dev.canopy.internal.analysis.change.SampleChanges.change;
import static dev.canopy.internal.analysis.change.SampleChanges.edit;
import static dev.canopy.internal.analysis.change.SampleChanges.exportOf;
import static dev.canopy.internal.analysis.change.SampleChanges.snapshotOf;
import static dev.canopy.internal.analysis.change.SampleChanges.totalsOf;
import static dev.canopy.internal.gate.SampleGates.fraction;
import static dev.canopy.internal.gate.SampleGates.gate;
import static dev.canopy.internal.gate.SampleGates.judge;
import static dev.canopy.internal.gate.SampleGates.scores;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.SampleFile;
import dev.canopy.internal.analysis.change.Baseline;
import dev.canopy.internal.gate.Verdict.Lack;
import dev.canopy.internal.gate.Verdict.Outcome;
import dev.canopy.internal.gate.Verdict.Skip;
import dev.canopy.internal.git.FileDiff;
import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("direct")
class DropTest {
    private final Project now = project(
            file("web/a", 1, 0).component("web").unit("ui", "", "").label("unit"),
            file("web/new", 0).component("web").label("e2e"),
            file("api/b", 1, 1).branches(1, 1, 2).component("api").label("unit"));
    private final SampleFile[] before = {
        file("web/a", 1, 1).component("web").label("unit"),
        file("web/gone", 1, 0, 0, 0).component("web").label("e2e"),
        file("api/b", 1, 0, 0).component("api").label("unit")
    };

    private Verdict against(String detail, String scope, String metric) {
        Map<String, Baseline> baselines =
                Map.of("totals", totalsOf(before), "files", snapshotOf(before), "export", exportOf(before));
        return judge(gate(scope, "max-drop " + metric + " 0"), now, null, baselines.get(detail));
    }

    @ParameterizedTest
    @CsvSource({
        "3, 4, 1, 2, 25, 0, 25",
        "3, 4, 1, 2, 24.99, 1, 25",
        "3, 4, 2, 20, 10, 11, 65",
        "1, 3, 2, 6, 0, 0, 0",
        "1, 2, 3, 4, 0, 0, -25"
    })
    void aDropIsInExactPoints(int was, int wasOf, int is, int isOf, String bound, long missing, BigDecimal fallen) {
        Verdict verdict = judge(
                gate("total", "max-drop lines " + bound),
                project(file("a", new Counter(is, isOf))),
                null,
                snapshotOf(file("a", new Counter(was, wasOf))));

        assertThat(verdict.outcome()).isEqualTo(missing == 0 ? Outcome.PASSED : Outcome.FAILED);
        assertThat(verdict.missing()).isEqualTo(missing);
        assertThat(verdict.worstValue().orElseThrow()).isEqualByComparingTo(fallen);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        totals | total                            | b+a+new 4/9
        totals | total component=web              | a+new 3/6
        totals | total label=unit                 | b+a 3/5
        files  | total paths=web/**               | a+new 3/6
        files  | total paths=api/**               | b 1/3
        files  | total module=ui                  | a 2/2
        files  | total component=api paths=**     | b 1/3
        files  | each-file                        | a 2/2, b 1/3
        export | total component=web label=unit   | a 2/2
        export | total paths=web/** label=unit    | a 2/2
        export | each-file label=unit             | a 2/2, b 1/3
        """)
    void eachScopeHasItsOwnFigureInTheBaseline(String detail, String scope, String expected) {
        assertThat(scores(against(detail, scope, "lines"), score -> fraction(score.before())))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "totals, each-file, lines",
        "totals, total paths=web/**, lines",
        "files, each-file label=unit, lines",
        "files, total component=web label=unit, lines",
        "export, total, branches"
    })
    void aBaselineWithoutTheFigureSkipsTheGate(String detail, String scope, String metric) {
        Verdict verdict = against(detail, scope, metric);

        assertThat(verdict.outcome()).isEqualTo(Outcome.SKIPPED);
        assertThat(verdict.skip()).isEqualTo(new Skip(Lack.FIGURE_IN_BASELINE, "before"));
    }

    @Test
    void withoutABaselineTheGateIsSkipped() {
        assertThat(judge(gate("total", "max-drop lines 0"), now).skip()).isEqualTo(new Skip(Lack.BASELINE, ""));
    }

    @Test
    void aRenamedFileIsComparedUnderItsOldName() {
        FileDiff renamed =
                new FileDiff("web/gone", "web/new", edit("web/new", "+x").hunks());

        Verdict verdict =
                judge(gate("changed-files", "max-drop lines 0"), now, change(now, renamed), snapshotOf(before));

        assertThat(scores(verdict, score -> fraction(score.before()))).isEqualTo("new 1/4");
    }

    @Test
    void aChangeOfNoCoveredFilePasses() {
        Verdict verdict = judge(gate("changed-files", "max-drop lines 0"), now, change(now), snapshotOf(before));

        assertThat(verdict.outcome()).isEqualTo(Outcome.PASSED);
    }
}
