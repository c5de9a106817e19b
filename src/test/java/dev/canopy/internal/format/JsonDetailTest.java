package dev.canopy.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.canopy.api.Counter;
import dev.canopy.api.Warning;
import dev.canopy.internal.format.reader.ParsedReport;
import dev.canopy.internal.model.CoveringTest;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.Span;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class JsonDetailTest {
    private static FileCoverage read(String fixture) {
        return Reports.file(Reports.fixture(fixture));
    }

    private static ParsedReport withSource(String fixture, String source) {
        return Reports.parse(
                Reports.fixture(fixture).getBytes(UTF_8),
                Reports.project(unit -> true, path -> Optional.of(source), List.of()));
    }

    @Test
    void istanbulSaysWhichArmWasMissedAndWhere() {
        FileCoverage file = read("istanbul.json");

        assertThat(file.branches().detailAt(2)).extracting(Probe::label).containsExactly("if", "else");
        assertThat(file.branches().detailAt(3).get(1).span()).isEqualTo(new Span(4, 2, 4, 3));
    }

    @Test
    void istanbulShardsMergeArmByArm() {
        String other = Reports.fixture("istanbul.json").replace("[0, 2], \"1\": [2, 0]", "[2, 0], \"1\": [0, 2]");

        assertThat(read("istanbul.json").merge(Reports.file(other)).counters().branches())
                .isEqualTo(new Counter(4, 4));
    }

    @Test
    void anotherInstrumenterDoesNotDoubleIstanbulsFigures() {
        String other = Reports.fixture("istanbul.json")
                .replace("\"column\": 2}", "\"column\": 0}")
                .replace("\"column\": 9}", "\"column\": 0}");

        assertThat(read("istanbul.json").merge(Reports.file(other)).counters())
                .isEqualTo(read("istanbul.json").counters());
    }

    @Test
    void istanbulDataThatIsNotYetMappedDrawsAWarning() {
        String raw = Reports.fixture("istanbul.json").replace("\"s\":", "\"inputSourceMap\": {\"version\": 3}, \"s\":");

        assertThat(Reports.warningCodes(raw)).containsExactly("source-map");
    }

    @Test
    void gcovMayWriteSeveralDocumentsToOneFile() {
        FileCoverage twice = Reports.file(Reports.fixture("gcov.json").repeat(2));

        assertThat(twice).isEqualTo(read("gcov.json").merge(read("gcov.json")));
    }

    @Test
    void coveragePyNamesTheTestsOfEachStatement() {
        assertThat(read("coveragepy.json").tests()).containsExactly(new CoveringTest(3, "test_total"));
    }

    @Test
    void theSourceShowsWhichOfCoveragePysLinesIsADocstring() {
        FileCoverage file = withSource("coveragepy.json", "class Cart:\n    \"\"\"Holds.\"\"\"\n")
                .files()
                .get(0)
                .coverage();

        assertThat(file.lines()).hasToString("1:1 3:1 4:0 5:1");
    }

    @Test
    void aBranchInAMacroCountsWhereTheMacroIsUsed() {
        assertThat(read("llvm.json").branches().lines()).containsExactly(4);
    }

    @Test
    void llvmWithoutFunctionsStillHasBranches() {
        String report = Reports.fixture("llvm.json")
                .replace("\"functions\"", "\"skipped\"")
                .replace("\"branches\": []", "\"branches\": [[4,7,4,12,0,2,0,0,4]]");

        assertThat(Reports.file(report).counters()).hasToString("lines 5/6, branches 1/2");
    }

    @Test
    void v8ReadsACheckoutWithOtherLineEnds() {
        String source = Reports.fixture("notes.js.txt").replace("\n", "\r\n");

        assertThat(withSource("v8.json", source).files().get(0).coverage()).isEqualTo(read("v8.json"));
    }

    @Test
    void v8LeavesOutWhatItCannotPlace() {
        ParsedReport changed = withSource("v8.json", "total();\n//# sourceMappingURL=notes.js.map\n");

        assertThat(changed.files()).isEmpty();
        assertThat(changed.warnings()).extracting(Warning::code).containsExactly("v8-source-changed");
        assertThat(Reports.warningCodes(Reports.fixture("v8.json").replace("notes.js", "gone.js")))
                .containsExactly("v8-source-missing");
    }

    @Test
    void anExportOfANewerVersionIsRefused() {
        assertThatThrownBy(() -> Reports.parse("{\"canopyExport\": 3}"))
                .hasMessageContaining("a newer Canopy wrote it");
    }
}
