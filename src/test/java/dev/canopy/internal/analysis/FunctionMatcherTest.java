package dev.canopy.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.canopy.internal.format.Reports;
import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.syntax.SourceAnalysis;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class FunctionMatcherTest {
    private static List<AnalysedFunction> join(String path, String source, String lcovRecords) {
        return FunctionFigures.of(
                Reports.file("SF:" + path + "\n" + lcovRecords.replace(' ', '\n') + "\nend_of_record\n"),
                SourceAnalysis.ofFile(path, SourceText.of(source)).functions(),
                new BitSet());
    }

    @Test
    void aFunctionReportedAtItsFirstStatementIsListedOnceAtItsDeclaration() {
        String source = "class A {\n  A() {\n    // why\n    b();\n  }\n  int c() {\n    return d ? 1 : 2;\n  }\n}";

        assertThat(join("A.java", source, "FN:4,<init> FNDA:3,<init> FN:7,c FNDA:0,c DA:4,3 DA:7,0"))
                .map(AnalysedFunction::name, AnalysedFunction::line, AnalysedFunction::hits, AnalysedFunction::crap)
                .containsExactly(tuple("A.A", 2, 3L, 1.0), tuple("A.c", 6, 0L, 6.0));
    }

    @Test
    void anonymousFunctionsTakeTheirNamesFromTheSource() {
        assertThat(join(
                        "a.js",
                        "const f = () => g.map(x => x)",
                        "FN:1,(anonymous_0) FN:1,(anonymous_1) FNDA:1,(anonymous_0) FNDA:0,(anonymous_1) DA:1,1"))
                .map(AnalysedFunction::name, AnalysedFunction::coverage)
                .containsExactly(tuple("f", 1.0), tuple("f (map callback)", 0.0));
    }

    @Test
    void theInstancesOfATemplateAreOneFunction() {
        assertThat(join(
                        "a.cpp",
                        "template <class T> T f(T a) { return a; }",
                        "FN:1,f<int> FN:1,f<long> FNDA:1,f<int> FNDA:2,f<long> DA:1,3"))
                .map(AnalysedFunction::hits)
                .containsExactly(3L);
    }

    @Test
    void anElixirFunctionThatIsReportedByArityAloneIsListedOnce() {
        String source = """
            defmodule A do
              def pad(a, b \\\\ 1), do: a + b
              def sum(a), do: a
              def sum(a, b), do: a + b
              defmacro log(a), do: a
            end
            """;
        String records = "FNDA:0,pad/1 FNDA:5,pad/2 FNDA:1,sum/1 FNDA:2,sum/2 FNDA:3,MACRO-log/2 DA:2,5";

        assertThat(join("a.ex", source, records))
                .map(function -> function.name() + " " + function.hits())
                .containsExactly("pad/1 0", "A.pad 5", "A.sum/1 1", "A.sum/2 2", "A.log 3");
    }

    @Test
    void definingAFunctionDoesNotCoverIt() {
        assertThat(join("a.py", "def f():\n  return 1\n", "DA:1,1 DA:2,0")
                        .getFirst()
                        .coverage())
                .isZero();
    }

    @Test
    void aNestedFunctionKeepsItsOwnLines() {
        assertThat(join("a.py", "def f():\n  def g():\n    h()\n  return g\n", "DA:1,1 DA:2,1 DA:3,0 DA:4,1"))
                .map(AnalysedFunction::coverage)
                .containsExactly(1.0, 0.0);
    }

    @Test
    void functionsOfOneNameOnOneLineEachGetTheirOwnEntry() {
        String source = "class A{get(){}}class B{get(){}}\nclass C{get(){}}";

        assertThat(join(
                        "a.js",
                        source,
                        "FN:1,A.get FN:1,B.get FN:2,C.get FNDA:1,A.get FNDA:2,B.get FNDA:3,C.get DA:1,1 DA:2,1"))
                .map(AnalysedFunction::name, AnalysedFunction::hits)
                .containsExactly(tuple("A.get", 1L), tuple("B.get", 2L), tuple("C.get", 3L));
    }
}
