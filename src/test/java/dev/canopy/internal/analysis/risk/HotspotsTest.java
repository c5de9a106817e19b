package dev.canopy.internal.analysis.risk;

import static dev.canopy.internal.analysis.SampleFile.file;
import static dev.canopy.internal.analysis.SampleFile.project;
import static dev.canopy.internal.analysis.risk.SampleRankings.NO_HISTORY;
import static dev.canopy.internal.analysis.risk.SampleRankings.ROUNDING;
import static dev.canopy.internal.analysis.risk.SampleRankings.building;
import static dev.canopy.internal.analysis.risk.SampleRankings.churn;
import static dev.canopy.internal.analysis.risk.SampleRankings.rank;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.SampleFile;
import dev.canopy.internal.model.Counters;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("direct")
class HotspotsTest {
    @Test
    void riskIsChurnTimesTheMissedShareTimesOnePlusComplexity() {
        Hotspots hotspots = rank(
                churn(Map.of("a.js", 50, "b.js", 200)),
                file("a.js", 1, 0, 0, 0)
                        .function("f", 1, 2, 1)
                        .function("g", 3, 4, 2)
                        .coupled(building("Mailer", "Queue")),
                file("b.js", 1).function("h", 1, 1, 6));

        RiskyFile file = hotspots.file("a.js").orElseThrow();

        assertThat(file.complexity()).isEqualTo(3);
        assertThat(file.risk()).isCloseTo(0.25 * 0.75 * 1.5, ROUNDING);
        assertThat(file.priority()).isCloseTo(0.25 * 0.75 * 1.5 * 0.8, ROUNDING);
        assertThat(hotspots.churnNote()).isEmpty();
    }

    @Test
    void churnIsOneWithoutAHistoryOrWithoutChanges() {
        Hotspots shallow = rank(file("a.js", 1, 0));
        Hotspots still = rank(churn(Map.of()), file("a.js", 1, 0));

        assertThat(List.of(shallow, still))
                .extracting(hotspots -> hotspots.files().getFirst().risk())
                .containsOnly(0.5);
        assertThat(shallow.churnNote())
                .isEqualTo(
                        "Churn is taken as 1 for every file: this is a shallow clone. What to test next goes by complexity and gaps alone.");
        assertThat(still.churnNote()).endsWith("none changed by more than two lines in the last year.");
    }

    @Test
    void impactIsTheWeightedGapTimesTheLogarithmOfTheSize() {
        RiskyFile file =
                only(file("a.js", new Counter(66, 99)).branches(1, 1, 4).functionsRun(3, 5));

        assertThat(file.impact()).isCloseTo((0.5 * 75 + 0.3 * 40 + 0.2 * 100 / 3) * 2, ROUNDING);
    }

    @Test
    void theWeightOfAMetricThatNoReportHasGoesToTheOthers() {
        RiskOptions.Weights withBranches =
                only(file("a.js", 1).branches(1, 1, 2)).weights();
        RiskOptions.Weights withFunctions =
                only(file("a.js", 1).functionsRun(1, 2)).weights();

        assertThat(withBranches.branches()).isCloseTo(5.0 / 7, ROUNDING);
        assertThat(withBranches.lines()).isCloseTo(2.0 / 7, ROUNDING);
        assertThat(withFunctions.functions()).isCloseTo(0.6, ROUNDING);
        assertThat(only(file("a.js", 1)).weights()).isEqualTo(new RiskOptions.Weights(0, 0, 1));
        assertThat(new RiskOptions.Weights(1, 0, 0).forMetricsOf(Counters.EMPTY))
                .isEqualTo(new RiskOptions.Weights(0, 0, 0));
    }

    @Test
    void aFileUnderTheMinimumSizeHasNoImpact() {
        Hotspots hotspots = rank(file("nine.js", new Counter(0, 9)), file("ten.js", new Counter(0, 10)));

        assertThat(hotspots.file("nine.js").orElseThrow().impact()).isZero();
        assertThat(hotspots.file("ten.js").orElseThrow().impact()).isCloseTo(100 * Math.log10(11), ROUNDING);
        assertThat(hotspots.files(Hotspots.Order.IMPACT))
                .extracting(RiskyFile::path)
                .containsExactly("ten.js");
    }

    @Test
    void anUnreportedFileMissesItsBranchesAndFunctionsToo() {
        assertThat(only(file("a.js", 0).unreported()).gaps()).isEqualTo(new RiskyFile.Gaps(100, 100, 100));
        assertThat(only(file("a.js", 0)).gaps()).isEqualTo(new RiskyFile.Gaps(0, 0, 100));
    }

    @Test
    void aFileWithoutLinesIsRankedByItsOtherMetric() {
        RiskyFile file = only(file("a.js").counted(Metric.FUNCTIONS, 1, 4));

        assertThat(file.risk()).isEqualTo(0.75);
        assertThat(file.gain()).isZero();
    }

    @Test
    void gainIsInPointsOfTheWholeProject() {
        Hotspots hotspots = rank(file("a.js", 1, 0, 0), file("b.js", 1, 1, 1, 1, 0));

        assertThat(hotspots.files()).extracting(RiskyFile::gain).containsExactly(25.0, 12.5);
        assertThat(hotspots.gain(hotspots.files().stream().map(RiskyFile::file).toList()))
                .isEqualTo(37.5);
        assertThat(Hotspots.NONE.gain(List.of())).isZero();
    }

    @Test
    void generatedFilesAreRankedOnlyOnRequest() {
        Project project = project(file("a.js", 1), file("made.js", 0).generated());
        Hotspots without = Hotspots.of(project, () -> NO_HISTORY, TestFiles.NONE, RiskOptions.DEFAULT);
        Hotspots with = Hotspots.of(
                project,
                () -> NO_HISTORY,
                TestFiles.NONE,
                new RiskOptions(30, RiskOptions.DEFAULT.weights(), 10, true));

        assertThat(without.generated()).containsExactly("made.js");
        assertThat(without.file("made.js")).isEmpty();
        assertThat(with.files()).extracting(RiskyFile::path).containsExactly("made.js", "a.js");
    }

    @ParameterizedTest
    @CsvSource({
        "RISK,b c a d",
        "PRIORITY,c b a d",
        "CHURN,d b c a",
        "GAIN,a c b d",
        "IMPACT,c b a d",
        "COMPLEXITY,d a b c",
        "QUICK_WINS,c b"
    })
    void eachOrderOfFilesHasItsOwnScore(Hotspots.Order order, String expected) {
        Hotspots hotspots = rank(
                churn(Map.of("a", 40, "b", 90, "c", 80, "d", 100)),
                file("a", new Counter(50, 100)).function("f", 1, 1, 2),
                file("b", new Counter(0, 10)).coupled(building("Mailer", "Queue", "Store")),
                file("c", new Counter(0, 20)),
                file("d", new Counter(10, 10)).function("f", 1, 1, 9));

        assertThat(hotspots.files(order)).extracting(RiskyFile::path).containsExactly(expected.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({"CRAP,untested long nested", "COMPLEXITY,long untested nested", "COGNITIVE,nested untested long"})
    void eachOrderOfFunctionsHasItsOwnScore(Hotspots.Order order, String expected) {
        Hotspots hotspots = rank(file("a.js", 1, 1, 0, 0)
                .function("nested", 1, 1, 3, 20, 1)
                .function("long", 2, 2, 9, 1, 1)
                .function("untested", 3, 3, 6, 5, 1)
                .function("unmeasured", 4, 4, 0));

        assertThat(hotspots.functions(order))
                .extracting(ranked -> ranked.function().name())
                .containsExactly(expected.split(" ", -1));
        assertThat(hotspots.count(RiskyFunction.Band.HIGH)).isOne();
    }

    @Test
    void threeOrdersRankFunctions() {
        assertThat(Stream.of(Hotspots.Order.values()).filter(Hotspots.Order::ranksFunctions))
                .containsExactly(Hotspots.Order.CRAP, Hotspots.Order.COMPLEXITY, Hotspots.Order.COGNITIVE);
    }

    @Test
    void oneFilesRowsKeepTheirScores() {
        Hotspots all =
                rank(file("a.js", 0).function("f", 1, 1, 2), file("b.js", 0).function("g", 1, 1, 4));

        Hotspots one = all.only(all.file("a.js").orElseThrow());

        assertThat(one.next()).extracting(Suggestion::name).containsExactly("f");
        assertThat(one.functions()).extracting(RiskyFunction::path).containsExactly("a.js");
        assertThat(one.files()).extracting(RiskyFile::risk).containsExactly(1.5);
    }

    @ParameterizedTest
    @CsvSource({"40,act now", "41,next", "80,next", "81,monitor"})
    void aPriorityAtAGroupsBoundIsInIt(int covered, String group) {
        assertThat(only(file("a.js", new Counter(covered, 100))).group().label())
                .isEqualTo(group);
    }

    @ParameterizedTest
    @CsvSource({"80,A B C D E,true", "81,A B C D E,false", "0,A B C D,false"})
    void aRiskyAndCoupledFileNeedsASeam(int covered, String built, boolean needed) {
        assertThat(only(file("a.js", new Counter(covered, 100)).coupled(building(built.split(" ", -1))))
                        .needsSeam())
                .isEqualTo(needed);
    }

    @ParameterizedTest
    @CsvSource({"0,50,true", "0,51,false", "35,50,true", "36,50,false"})
    void aQuickWinIsSmallAndHasAHighImpact(int covered, int total, boolean quickWin) {
        assertThat(only(file("a.js", new Counter(covered, total))).isQuickWin()).isEqualTo(quickWin);
    }

    @ParameterizedTest
    @CsvSource({
        "5,10,LOW,''",
        "6,10,MODERATE,''",
        "5,0,MODERATE,''",
        "6,0,HIGH,cover 13%",
        "10,0,HIGH,cover 42%",
        "30,9,HIGH,cover 100%",
        "31,10,HIGH,split it"
    })
    void aFunctionOverTheThresholdIsToldWhatWouldBringItUnder(
            int complexity, int covered, RiskyFunction.Band band, String advice) {
        RiskyFunction function = rank(file("a.js", new Counter(covered, 10)).function("f", 1, 10, complexity))
                .functions()
                .getFirst();

        assertThat(function.band()).isEqualTo(band);
        assertThat(function.advice()).isEqualTo(advice);
    }

    @Test
    void aWholePercentageIsNotRoundedUp() {
        RiskOptions options = new RiskOptions(22.5, RiskOptions.DEFAULT.weights(), 10, false);

        Hotspots hotspots = Hotspots.of(
                project(file("a.js", 0).function("f", 1, 1, 10)), () -> NO_HISTORY, TestFiles.NONE, options);

        assertThat(hotspots.functions().getFirst().advice()).isEqualTo("cover 50%");
    }

    private static RiskyFile only(SampleFile file) {
        return rank(file).files().getFirst();
    }
}
