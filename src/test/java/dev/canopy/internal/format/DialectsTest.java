package dev.canopy.internal.format;

import static dev.canopy.internal.format.Reports.file;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.canopy.api.Counter;
import dev.canopy.api.Warning;
import dev.canopy.internal.model.FileCoverage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which producers bend a format. */
class DialectsTest {
    private static final String SOUND_CLASS =
            "<class filename='a.c'><lines><line number='1' hits='1'/></lines></class>";

    private static String cobertura(String classes) {
        return "<coverage><packages><package>" + classes + "</package></packages></coverage>";
    }

    private static String method(String name, int line, int hits) {
        return "<method name='" + name + "'><lines><line number='" + line + "' hits='" + hits + "'/></lines></method>";
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "filename=''", "filename=' '"})
    void aCoberturaClassWithNoFileIsLeftOut(String attribute) {
        String report = cobertura("<class name='Proxy' " + attribute
                + "><lines><line number='5' hits='0'/></lines></class>" + SOUND_CLASS);

        assertThat(file(report).lines()).hasToString("1:1");
        assertThat(Reports.parse(report).warnings())
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("report.dat has a damaged record at line 1, for Proxy", "no filename");
        assertThat(Reports.warningCodes(cobertura("<class " + attribute + "/>" + SOUND_CLASS)))
                .isEmpty();
    }

    @Test
    void aLostCountInXmlIsNotRun() {
        String report = cobertura(SOUND_CLASS.replace("</lines>", "<line number='2' hits='NaN'/></lines>"));

        assertThat(file(report).lines()).hasToString("1:1 2:0");
        assertThat(Reports.warningCodes(report)).containsExactly("record-damaged");
    }

    @ParameterizedTest
    @ValueSource(ints = {0xFEEFEE, 0xF00F00})
    void hiddenLinesAreDroppedWithoutAWarning(int hidden) {
        String[] reports = {
            cobertura(SOUND_CLASS.replace("</lines>", "<line number='H' hits='0'/></lines>")),
            "SF:a.c\nDA:1,1\nDA:H,0\nBRDA:H,0,0,0\nend_of_record\n",
            "<results><modules><module><function><range source_id='0' start_line='1' end_line='H' covered='yes'/>"
                    + "<range source_id='0' start_line='H' covered='no'/></function><source_file id='0' path='a.c'/></module></modules></results>"
        };
        assertThat(reports).allSatisfy(template -> {
            String report = template.replace("H", Integer.toString(hidden));
            assertThat(file(report).lines()).hasToString("1:1");
            assertThat(Reports.warningCodes(report)).isEmpty();
        });
    }

    @Test
    void grcovsConditionsAreBranchesThatMergeExactly() {
        String template = cobertura(
                "<class filename='a.rs'><lines><line number='2' hits='1' branch='true'><conditions>"
                        + "<condition number='0' coverage='%d'/><condition number='1' coverage='%d'/></conditions></line></lines></class>");
        FileCoverage first = file(template.formatted(0, 1));

        assertThat(first.counters()).hasToString("lines 1/1, branches 1/2");
        assertThat(first.merge(file(template.formatted(1, 0))).counters()).hasToString("lines 1/1, branches 2/2");
    }

    @Test
    void aRustMethodThatWasCompiledTwiceIsOneFunction() {
        String twins = method("total", 1, 0) + method("total", 1, 2) + method("total", 7, 0);
        String generic = method("half::&lt;_>", 9, 0)
                + method("half::&lt;u8>", 9, 1)
                + method("half::&lt;u8>::{closure#0}", 9, 0);

        assertThat(file(cobertura("<class filename='a.c'>" + twins + "</class>"))
                        .counters()
                        .functions())
                .isEqualTo(new Counter(1, 3));
        assertThat(file(cobertura("<class filename='a.rs'>" + twins + generic + "</class>"))
                        .counters()
                        .functions())
                .isEqualTo(new Counter(2, 4));
    }

    @Test
    void cloverMayWrapItsFilesInMetrics() {
        String report = "<coverage><project><metrics><package name='p'><metrics/><file name='a.js'><metrics/>"
                + "<line num='1' count='4' type='stmt'/></file></package></metrics></project></coverage>";

        assertThat(file(report).lines()).hasToString("1:4");
    }

    @Test
    void gcovrsJacocoIsRefusedWithItsOtherFormat() {
        String report =
                "<report><package name='src'><class name='a_c' sourcefilename='a.c'><lines><line nr='1'/></lines></class></package></report>";

        assertThatThrownBy(() -> Reports.parse(report))
                .hasMessageContaining("gcovr --json")
                .hasMessageNotContaining("write it again");
    }

    @Test
    void jestsCoverageIsFoundAfterAnyAmountOfResults() {
        String report = Reports.fixture("jest.json").replace("passed", "x".repeat(200_000));

        assertThat(file(report)).isEqualTo(file(Reports.fixture("istanbul.json")));
    }

    @Test
    void aDamagedEntryLeavesNoHalfOfItsFileAndSparesTheNext() {
        String report = """
            {"files": {"a.py": {"executed_lines": [1], "missing_lines": {"x": [2]}, "more": [[3]]},
                       "b.py": {"executed_lines": [1], "missing_lines": [2]}}}""";

        assertThat(file(report).path()).isEqualTo("b.py");
        assertThat(Reports.warningCodes(report)).containsExactly("record-damaged");
    }
}
