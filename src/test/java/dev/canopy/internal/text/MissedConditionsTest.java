package dev.canopy.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissedConditionsTest {
    private static final String TWO_TESTS = "it needs two tests that differ only in it and give different results.";
    private static final String GCOV_LINE = "-: 0:Source:a.c\n1: 1:f(up && on);\n";

    private Cli cli;

    @BeforeEach
    void aDecision(@TempDir Path root) {
        cli = new Cli(root);
        cli.write("a.c", "f(up && on);\n");
    }

    /** Each vector is the two conditions and the result, such as {@code F-F}. */
    private void writeLlvm(String shown, String vectors) {
        String listed = Arrays.stream(vectors.split(" "))
                .map(vector -> "{'executed': true, 'conditions': [%s, %s], 'result': %s}"
                        .formatted(value(vector, 0), value(vector, 1), value(vector, 2)))
                .collect(Collectors.joining(",", ", [", "]"));
        cli.write("report", """
                {"type": "llvm.coverage.json.export", "version": "3.1.0", "data": [{
                 "files": [{"filename": "a.c", "segments": [[1,1,1,true,true,false], [1,13,0,false,false,false]]}],
                 "functions": [{"name": "f", "count": 1, "filenames": ["a.c"], "regions": [[1,1,1,13,1,0,0,0]],
                   "branches": [[1,3,1,5,1,1,0,0,6], [1,9,1,11,1,1,0,0,6]],
                   "mcdc_records": [[1,3,1,11,1,1,0,0,5,[%s]%s]]}]}]}
                """.formatted(shown, vectors.equals("???") ? "" : listed.replace('\'', '"')));
    }

    private static String value(String vector, int index) {
        return vector.charAt(index) == '-' ? "null" : Boolean.toString(vector.charAt(index) == 'T');
    }

    private List<String> advice(String... reports) {
        List<String> arguments = new ArrayList<>(List.of("show", "a.c", "report"));
        arguments.addAll(List.of(reports));
        return cli.run(arguments.toArray(String[]::new))
                .succeeded()
                .out()
                .lines()
                .filter(row -> row.contains("| [Condition"))
                .map(row -> row.substring(row.indexOf('[') + 1, row.length() - 1))
                .toList();
    }

    private Element remark(String flag) {
        cli.run("report", "report", flag).succeeded();
        return Jsoup.parse(cli.read("coverage-site/files/a.c.html")).expectFirst("#L1 .gap");
    }

    @Test
    void llvmsVectorsTellTheOtherHalfOfThePair() {
        writeLlvm("true, false", "F-F TTT");
        String advice = "Condition 2 of 2, `on`, lacks its pair: add a test in which it is false, `up` is true"
                + " and the whole decision is false.";

        assertThat(advice()).containsExactly(advice);
        Element remark = remark("--no-snapshot");
        assertThat(remark.select("summary").text()).isEqualTo("1 of 2 conditions, no pair for `on`");
        assertThat(remark.ownText()).isEqualTo(advice);
        assertThat(remark("--no-source").text()).contains("condition 1 is true").doesNotContain("`");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            F-F     | 0 | lacks its pair: add a test in which it is true and the whole decision is true.
            F-F     | 1 | was never evaluated: TWO
            TFF     | 0 | was only ever true: add a test in which it is false and decides the result.
            TFF FFF | 0 | never changed the result alone: TWO
            ???     | 0 | lacks its pair: TWO
            """)
    void promisesAResultOnlyWhereAVectorProvesIt(String vectors, int index, String advice) {
        writeLlvm("false, false", vectors);

        assertThat(advice().get(index)).endsWith("`, " + advice.replace("TWO", TWO_TESTS));
    }

    @ParameterizedTest
    @CsvSource({"f(UP && on);", "f(up() &on);", "f(üp && on);", "f(up);"})
    void doesNotQuoteCodeThatMayBeAnothers(String source) {
        cli.write("a.c", source + "\n");
        writeLlvm("true, false", "F-F TTT");

        assertThat(advice()).singleElement().asString().startsWith("Condition 2 of 2 lacks its pair");
    }

    @Test
    void lcovNamesTheOutcomeAndQuotesOnlyRealCode() {
        cli.write("report", """
                SF:a.c
                DA:1,1
                MCDC:1,2,t,0,0,0
                MCDC:1,2,f,0,0,0
                MCDC:1,2,t,1,1,on
                MCDC:1,2,f,0,1,on
                end_of_record
                """);

        assertThat(advice())
                .containsExactly(
                        "Condition 1 of 2 lacks its pair: " + TWO_TESTS,
                        "Condition 2 of 2, `on`, lacks its pair: add a test in which it is false and decides the result.");
        assertThat(remark("--no-source").text())
                .contains("Condition 2 of 2 lacks")
                .doesNotContain("`");
    }

    @Test
    void gcovsListingTellsDecisionsApartAndMergesByOutcome() {
        String decisions = GCOV_LINE + "condition outcomes covered 4/4\ncondition outcomes covered 3/4\n";
        cli.write("report", decisions + "condition  1 not covered (true)\n");
        cli.write("other", decisions + "condition  0 not covered (false)\n");

        assertThat(advice())
                .containsExactly(
                        "Condition 2 of 2 in decision 2 lacks its pair: add a test in which it is true and decides the result.");
        assertThat(cli.run("summary", "report", "other", "--format", "json")
                        .json()
                        .at("/totals/conditions/covered")
                        .asInt())
                .isEqualTo(8);
    }

    @Test
    void aListingThatNamesTooFewOutcomesKeepsItsCount() {
        cli.write("report", GCOV_LINE + "condition outcomes covered 1/4\ncondition  1 not covered (true false)\n");

        assertThat(remark("--no-snapshot").text()).isEqualTo("1 of 4 conditions");
    }
}
