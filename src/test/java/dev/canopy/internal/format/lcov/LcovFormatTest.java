package dev.canopy.internal.format.lcov;

import static dev.canopy.internal.format.Reports.file;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.canopy.api.CanopyException;
import dev.canopy.api.Metric;
import dev.canopy.api.Warning;
import dev.canopy.internal.format.Reports;
import dev.canopy.internal.model.Checksum;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Probe;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LcovFormatTest {
    private static FileCoverage section(String records) {
        return file("SF:a.c\n" + records.replace(';', '\n') + "\nend_of_record\n");
    }

    @Test
    void countsSaturateInEverySpelling() {
        FileCoverage file = section("DA:1,18446744073709551616;DA:2,1.8e+19;DA:3,3.0;DA:4,0;DA:1,5");

        assertThat(file.lines()).hasToString("1:" + Long.MAX_VALUE + " 2:" + Long.MAX_VALUE + " 3:3 4:0");
    }

    @Test
    void aNegativeCountIsZeroWithAWarning() {
        String report = "SF:a.c\nDA:1,-4\nBRDA:1,0,0,-2\nend_of_record\n";

        assertThat(file(report).counters()).hasToString("lines 0/1, branches 0/1");
        assertThat(Reports.warningCodes(report)).containsExactly("negative-count");
    }

    @Test
    void lineZeroAndUnknownRecordsAreLeftOutWithAWarning() {
        String report = "SF:a.c\nDA:0,1\nXYZ:1\nDA:1,1\nend_of_record\n";

        assertThat(file(report).lines()).hasToString("1:1");
        assertThat(Reports.warningCodes(report)).containsExactly("line-zero", "unknown-record");
    }

    @Test
    void readsTheRecordsOfVersionTwo() {
        FileCoverage file = section("VER:1;FNL:0,3,9;FNA:0,4,open(int, bool);BRDA:4,f0,0,3;BRDA:4,e0,1,0;BRDA:4,U0,2,0;"
                + "MCDC:4,2,t,1,0,within(a, b);MCDC:4,2,f,0,0,within(a, b);MCDC:4,U2,f,0,1,x;DA:4,4");

        assertThat(file.counters()).hasToString("lines 1/1, branches 1/2, functions 1/1, conditions 1/2");
        assertThat(file.branches().detailAt(4)).extracting(Probe::label).containsExactly("", "exception");
        assertThat(file.functions().list().getFirst().endLine()).isEqualTo(9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "undefined"})
    void aLostCountIsNotRun(String count) {
        String report = "SF:a.c\nDA:1,1\nDA:2,X\nBRDA:1,0,0,X\nFN:1,f\nFNDA:X,f\nend_of_record\n".replace("X", count);

        assertThat(file(report).counters()).hasToString("lines 1/2, branches 0/1, functions 0/1");
        assertThat(Reports.parse(report).warnings())
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("report.dat has 3 damaged records, the first at line 3, for a.c", "read as not run");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "BRDA:undefined,2,0,1",
                "DA:2",
                "DA:-3,1",
                "npm WARN old",
                "end_of_record;SF:;DA:7,1",
                "end_of_record;DA:7,1"
            })
    void aDamagedRecordIsLeftOut(String records) {
        String report = ("SF:a.c;DA:1,1;" + records + ";end_of_record;").replace(';', '\n');

        assertThat(file(report).counters()).hasToString("lines 1/1");
        assertThat(Reports.warningCodes(report)).containsExactly("record-damaged");
    }

    @Test
    void totalsCountOnlyWhereNothingIsListed() {
        assertThat(section("FNF:3;FNH:2;BRF:4;BRH:1;LF:12;LH:9").counters())
                .hasToString("lines 9/12, branches 1/4, functions 2/3");
        assertThat(section("FNF:3;FNH:2;DA:1,1;LF:12;LH:9").counters()).hasToString("lines 1/1, functions 2/3");
        assertThat(section("FN:1,f;FNF:3;FNH:2;DA:1,1").counters()).hasToString("lines 1/1, functions 0/1");
        assertThat(section("FNF:0;FNH:0;LH:0;LF:0").hasAnythingToCover()).isFalse();
    }

    @Test
    void theTotalsOfShardsAreNotAddedUp() {
        FileCoverage functions = file("SF:a.c\nFNF:9\nFNH:2\nDA:1,1\nend_of_record\n".repeat(6));

        assertThat(functions.counters()).hasToString("lines 1/1, functions 2/9");
        assertThat(functions.isLowerBound(Metric.FUNCTIONS)).isTrue();
        assertThat(file("SF:a.c\nLF:9\nLH:2\nend_of_record\n".repeat(6)).counters())
                .hasToString("lines 2/9");
    }

    @Test
    void readsBazelsBranchesAndMethodNames() {
        FileCoverage file = section("FN:3,shop/Cart::add (I)V;FN:-1,shop/Cart::<init> ()V;BA:4,2;BA:4,1;BA:6,0;DA:4,1");

        assertThat(file.counters()).hasToString("lines 1/1, branches 1/3, functions 0/2");
        assertThat(Reports.functionNames(file)).containsExactly("Cart()", "Cart.add(int)");
    }

    @Test
    void onlyTheFlagMakesAnExceptionBranch() {
        FileCoverage file = section("BRDA:1,e0,open(a),0;BRDA:2,0,exception,0");

        assertThat(file.withoutExceptionBranches().branches().lines()).containsExactly(2);
    }

    @Test
    void namesMayHoldCommas() {
        FileCoverage file =
                section("FNDA:3,f<a, b>;FN:2,f<a, b>;FN:8,12,f<a, c>;BRDA:3,0,fits(k, 1),2;BRDA:3,0,fits(k, 2),-");

        assertThat(Reports.functionNames(file)).containsExactly("f<a, b>", "f<a, c>");
        assertThat(file.counters()).hasToString("branches 1/2, functions 1/2");
    }

    @Test
    void aRepeatedBranchKeyInOneSectionIsAnotherBranch() {
        assertThat(section("BRDA:1,0,0,1;BRDA:1,0,0,0").counters()).hasToString("branches 1/2");
    }

    @Test
    void repeatedKeysStayApartInALargeSection() {
        String once = IntStream.range(0, 500)
                .mapToObj(i -> "BRDA:" + (1 + i / 2) + ",0," + i % 2 + ",1;")
                .collect(Collectors.joining());

        assertThat(section(once + once.replace(",1;", ",0;")).counters()).hasToString("branches 500/1000");
    }

    @Test
    void functionsOfOneNameOnDifferentLinesStayApart() {
        assertThat(section("FN:1,get;FN:5,get;FNDA:0,get;FNDA:2,get")
                        .functions()
                        .list())
                .extracting(FunctionCoverage::hits)
                .containsExactly(0L, 2L);
    }

    @Test
    void instantiationsAreOneFunctionWhereTheReportCountsThemSo() {
        String records = "FN:1,f_int;FN:1,f_long;FNDA:0,f_int;FNDA:2,f_long;FNF:";

        assertThat(section(records + 1).counters()).hasToString("functions 1/1");
        assertThat(section(records + 2).counters()).hasToString("functions 1/2");
    }

    @Test
    void shardsMergeExactlyAndTwoProducersDoNotDouble() {
        FileCoverage first = section("FN:1,(anonymous_0);FNDA:1,(anonymous_0);BRDA:1,0,0,1;BRDA:1,0,1,0");
        FileCoverage second = section("FN:1,(anonymous_0);FNDA:0,(anonymous_0);BRDA:1,0,0,0;BRDA:1,0,1,1");
        FileCoverage other = section("FN:1,total;FNDA:1,total;BRDA:1,7,0,1");

        assertThat(first.merge(second).counters()).hasToString("branches 2/2, functions 1/1");
        assertThat(first.merge(other).counters()).hasToString("branches 1/2, functions 1/1");
    }

    @Test
    void coverletsMethodsStartOnTheirFirstLine() {
        FileCoverage file = section("FN:37,System.Void A.B::C();FNDA:2,System.Void A.B::C();DA:38,2");

        assertThat(file.functions().list().getFirst().line()).isEqualTo(38);
    }

    @Test
    void keepsTheChecksumsThatAreMd5() {
        FileCoverage file = section("DA:1,1,1B2M2Y8AsgTpgAmY7PhCfg;DA:2,1,d41d8cd98f00b204e9800998ecf8427e;DA:3,1,?");

        assertThat(file.origin().checksums())
                .extracting(Checksum::hex)
                .containsExactly("d41d8cd98f00b204e9800998ecf8427e", "d41d8cd98f00b204e9800998ecf8427e");
    }

    @Test
    void filesJoinedWithoutALineEndAreRead() {
        assertThat(file("SF:a.c\nDA:1,1\nend_of_record\uFEFFTN:\nSF:a.c\nDA:1,2\nend_of_record")
                        .lines())
                .hasToString("1:3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SF:a.c;DA:1,1;DA:2|line 3: the report is truncated",
                "SF:a.c;DA:1,1;SF:b.c;end_of_record|line 3: the section of a.c is truncated",
                "SF:a.c;DA:1,1;DA:2,SF:b.c;DA:9,1;end_of_record|line 3: the section of a.c is truncated",
                "SF:a.c;DA:1,x;end_of_record|line 2: expected a number but found \"x\"",
                "SF:a.c;DA:2000000000,1;end_of_record|line 2: line number 2000000000 is not between",
                "SF:a.c;hello;end_of_record|line 2: expected an LCOV record",
                "SF:a.c;FNA:0,1,f;end_of_record|line 2: no FNL record",
                "TN:;DA:1,1;|line 2: expected an SF: record"
            })
    void aFaultNamesItsPlace(String report, String message) {
        assertThatThrownBy(() -> Reports.parse(report.replace(';', '\n')))
                .isInstanceOf(CanopyException.class)
                .hasMessageContaining("report.dat, " + message);
    }
}
