package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** What "test these next" lists, and what it says to do. */
@Tag("command")
class WhatToTestTest {
    private static final String PRICE = "def price(a):\n    if a > 1:\n        return 2\n    return 1\n";

    private Cli cli;

    @BeforeEach
    void createProject(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    private JsonNode rank(String report) {
        cli.write("lcov.info", report);
        return cli.run("hotspots", "--format", "json").json();
    }

    private static String with(String record, String... more) {
        return record.replace("end_of_record", String.join("\n", more) + "\nend_of_record");
    }

    @Test
    void onlyProductCodeIsRankedButAGateStillSeesTheRest() {
        cli.write("src/price.py", PRICE);
        cli.write("tests/helpers.py", PRICE);
        cli.write("src/lib.rs", "#[cfg(test)]\nmod tests {\n    fn halves() {\n        fail();\n    }\n}\n");

        JsonNode ranked = rank(Cli.lcov("src/price.py", 1, 1, 0, 1)
                + Cli.lcov("tests/helpers.py", 0, 0, 0, 0)
                + Cli.lcov("src/lib.rs", -1, -1, 1, 0));

        assertThat(ranked.get("next").findValuesAsString("path")).containsExactly("src/price.py");
        assertThat(ranked.get("functions").findValuesAsString("path")).containsExactly("src/price.py");
        assertThat(ranked.get("files").findValuesAsString("path")).doesNotContain("tests/helpers.py");
        assertThat(cli.run("check", "--max", "risk=1.5").out()).contains("failed", "tests/helpers.py");
    }

    @Test
    void aMissedBranchOnLinesThatAllRanIsAGap() {
        cli.write("a.py", PRICE.replace("return 2", "a = 2"));

        JsonNode row = rank(with(Cli.lcov("a.py", 1, 1, 1, 1), "BRDA:2,0,0,1", "BRDA:2,0,1,0"))
                .at("/next/0");

        assertThat(row.get("reason").asString()).isEqualTo("complexity 2, every line run, 1 branch missed");
        assertThat(row.get("gap").asString()).isEqualTo("`if a > 1` was never false");
        assertThat(row.get("line").asInt()).isEqualTo(2);
    }

    @Test
    void aFunctionThatNeverRanShowsItsFirstStatement() {
        cli.write("a.c", "int price(int a) {\n  return a;\n}\n");

        assertThat(rank(Cli.lcov("a.c", 0, 0)).at("/next/0/gap").asString()).isEqualTo("`return a;` never ran");
    }

    @Test
    void aSurvivingMutantIsAGap() {
        cli.write("a.js", "function price(a) {\n  return a + 1;\n}\n");
        cli.write("reports/mutation.json", """
                {"schemaVersion": "1", "thresholds": {}, "files": {"a.js": {"language": "javascript", "source": "", "mutants": [{"id": "1",
                "mutatorName": "Arithmetic", "status": "Survived", "location": {"start": {"line": 2, "column": 10}, "end": {"line": 2, "column": 15}}}]}}}""");

        JsonNode row = rank(Cli.lcov("a.js", 1, 1)).at("/next/0");

        assertThat(row.get("reason").asString()).isEqualTo("complexity 1, every line run, 1 surviving mutant");
        assertThat(row.get("gap").asString()).startsWith("no test noticed a mutant of `return a + 1;`: Arithmetic");
    }

    @Test
    void callbacksFoldIntoTheirFunctionButNamedFunctionsDoNot() {
        cli.write("a.js", """
                function sums(rows) {
                  rows.map((row) => {
                    return row.a ? 1 : 2;
                  });
                  function inner() {
                    return 3;
                  }
                  return rows.filter((row) => row.b);
                }
                start();
                """);

        JsonNode next = rank(Cli.lcov("a.js", 1, 1, 0, -1, -1, 0, -1, 1, -1, 0)).get("next");

        assertThat(next.findValuesAsString("name")).containsExactly("sums", "sums.inner", "a.js");
        assertThat(next.findValuesAsString("reason"))
                .containsExactly(
                        "complexity 2 with its callbacks, 75% covered",
                        "complexity 1, never run", "1 missed outside functions, never run");
        assertThat(next.get(0).get("missed").toString()).isEqualTo("[\"3\"]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        if (a && b) { // why  ~ '  go();'    ~ `if (a && b)` was never true
        } else if (a)         ~ '  go();'    ~ `else if (a)` was never true
        if (a) stop();        ~ '  go();'    ~ `go();` never ran
        if (a) return         ~ go();        ~ `go();` never ran
        if (a &&              ~ '  go()) {'  ~ `go()) {` never ran
        if (a)                ~ '  && go()'  ~ `&& go()` never ran
        iffy(a)               ~ '  .go();'   ~ `.go();` never ran
        """)
    void aConditionIsCalledNeverTrueOnlyIfItsBodyIsMissed(String ran, String missed, String gap) {
        cli.write("a.js", ran + "\n" + missed + "\n");

        assertThat(rank(Cli.lcov("a.js", 1, 0)).at("/next/0/gap").asString()).isEqualTo(gap);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        A.java ~ 1 1 ~ `throw helper();` counts as missed though its branch was taken, as when a call throws
        a.cs   ~ 1 1 ~ `throw helper();` counts as missed though its branch was taken, as when a call throws
        A.java ~ 0 1 ~ `if (a)` was never true
        A.java ~     ~ `throw helper();` is not covered
        a.cs   ~     ~ `if (a)` was never true
        """)
    void aMissedLineMayHaveRunAndThrown(String path, String taken, String gap) {
        cli.write(path, "if (a) {\n  throw helper();\n}\n");
        String report = Cli.lcov(path, 1, 0);
        if (taken != null) {
            report = with(report, "BRDA:1,0,0," + taken.charAt(0), "BRDA:1,0,1," + taken.charAt(2));
        }

        assertThat(rank(report).at("/next/0/gap").asString()).isEqualTo(gap);
    }

    @Test
    void aConditionThatRanMoreOftenThanItsBodyIsNotCalledNeverFalse() {
        cli.write("a.js", "if (a ?? b) {\n  go();\n}\n");

        assertThat(rank(with(Cli.lcov("a.js", 5, 2), "BRDA:1,0,0,0", "BRDA:1,1,0,2"))
                        .at("/next/0/gap")
                        .asString())
                .isEqualTo("1 of 2 branches never taken in `if (a ?? b) {`");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        1 ~ 1 of 2 branches not known to be taken in `if (a) {`
        0 ~ `go();` is not covered
        """)
    void runsThatOnlyCountBranchesMayHaveTakenBothBetweenThem(int bodyRan, String gap) {
        cli.write("A.java", "if (a) {\n  go();\n}\n");
        for (String run : List.of("1", "2")) {
            cli.write(run + ".xml", """
                    <report name="r"><package name=""><sourcefile name="A.java"><line nr="1" mi="0" ci="%s" mb="1" cb="1"/>
                    <line nr="2" mi="%d" ci="%d" mb="0" cb="0"/></sourcefile></package></report>""".formatted(run, 1 - bodyRan, bodyRan));
        }

        JsonNode ranked =
                cli.run("hotspots", "1.xml", "2.xml", "--format", "json").json();

        assertThat(ranked.at("/next/0/gap").asString()).isEqualTo(gap);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        src/main/java/shop/Cart.java ~ src/test/java/shop/CartTest.java ~ src/test/java/other/CartTest.java ~ @Test void adds() {}
        shop/option.py    ~ tests/test_options.py  ~ tests/test_other.py ~ async def test_it(): pass
        shop/price.py     ~ tests/test_price.py    ~ tests/price.test.js ~ def test_it(): pass
        src/cart/index.ts ~ src/cart.spec.ts       ~ src/index.spec.ts   ~ it.each([1])('adds', add)
        src/testing.ts    ~ src/testing.spec.ts    ~ src/ing.spec.ts     ~ test('adds', add)
        pay/card.go       ~ pay/card_test.go       ~ old/card_test.go    ~ func (s *Suite) TestPay() {}
        lib/shop/cart.rb  ~ spec/shop/cart_spec.rb ~ lib/cart.rb         ~ RSpec.describe Cart do
        src/parse.rs      ~ tests/test_parse.rs    ~ benches/parse.rs    ~ '#[tokio::test]'
        src/Cart.cs       ~ tests/CartTests.cs     ~ tests/Other.cs      ~ [Fact] public void Adds() {}
        src/cart.c        ~ tests/cart.c           ~ fuzz/cart.c         ~ int CDECL main(void) {}
        src/cart.cc       ~ src/cart_test.cc       ~ bench/cart.cc       ~ TEST_F(Cart, Adds) {}
        src/Cart.scala    ~ src/CartSpec.scala     ~ src/Other.scala     ~ class CartSpec extends AnyFlatSpec {
        lib/cart.ex       ~ test/cart_test.exs     ~ test/other.exs      ~ test "adds" do
        src/cart.lua      ~ spec/cart_spec.lua     ~ spec/other.lua      ~ check(cart)
        """)
    void theTestFileIsFoundByConvention(String code, String test, String other, String aTest) {
        cli.write(code, "x\n");
        List.of(test, other).forEach(path -> cli.write(path, aTest + "\n"));

        assertThat(rank(Cli.lcov(code, 0)).at("/next/0/testFile").asString()).isEqualTo(test);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        shop/utils.py    ~ tests/test_utils.py       ~ def make_test_cart(): assert True
        shop/utils.py    ~ tests/utils.py            ~ '# def test_it(): pass'
        src/Request.java ~ src/test/TestRequest.java ~ class TestRequest extends Request { boolean test() {} }
        pay/card.go      ~ pay/card_test.go          ~ func BenchmarkPay(b *testing.B) {}
        src/cart.lua     ~ spec/cart_spec.lua        ~ ''
        """)
    void aFileWithoutTestsIsNotNamed(String code, String other, String text) {
        cli.write(code, "x\n");
        cli.write(other, text + "\n");

        assertThat(rank(Cli.lcov(code, 0)).at("/next/0/testFile").asString()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        '#[test] fn halves() {}' ~ src/lib.rs
        fn helper() {}           ~ ''
        """)
    void aRustFileIsItsOwnTestOnlyIfItHasOne(String inModule, String test) {
        cli.write("src/lib.rs", "fn half() {}\n#[cfg(test)]\nmod tests {\n    " + inModule + "\n}\n");

        assertThat(rank(Cli.lcov("src/lib.rs", 0)).at("/next/0/testFile").asString())
                .isEqualTo(test);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        src/Other.java ~ new Token.Tag() ~ src/test/TagTest.java
        src/Tag.java   ~ new Token.Tag() ~ ''
        src/Other.java ~ new Page.Tag()  ~ ''
        """)
    void theTestOfANamesakeIsNotNamed(String otherCode, String tested, String test) {
        cli.write("src/Token.java", "class Token {\n  class Tag {\n    void end() { go(); }\n  }\n}\n");
        cli.write(otherCode, "class Any {}\n");
        cli.write("src/test/TagTest.java", "@Test void ends() { " + tested + "; }\n");

        assertThat(rank(Cli.lcov("src/Token.java", -1, -1, 0))
                        .at("/next/0/testFile")
                        .asString())
                .isEqualTo(test);
    }

    @Test
    void theTestsThatRanAFunctionOutweighConvention() {
        cli.write("shop/price.py", PRICE);
        List.of("tests/test_price.py", "tests/api/test_orders.py", "tests/test_orders.py")
                .forEach(path -> cli.write(path, "def test_price(): pass\n"));
        cli.write("coverage.json", """
                {"meta": {"version": "7.6"}, "files": {"shop/price.py": {"executed_lines": [1, 2, 4], "missing_lines": [3],
                "contexts": {"2": ["tests/api/test_orders.py::test_price|run"], "4": ["tests/api/test_orders.py::test_price|run"]}}}}""");

        assertThat(cli.run("hotspots", "--format", "json")
                        .json()
                        .at("/next/0/testFile")
                        .asString())
                .isEqualTo("tests/api/test_orders.py");
    }

    @Test
    void aMetricThatAFilesFormatLacksIsNotTakenAsMet() {
        long[] mostlyRun =
                LongStream.range(0, 20).map(line -> line < 15 ? 1 : 0).toArray();
        JsonNode files = rank(Cli.lcov("a.go", new long[20])
                        + with(Cli.lcov("b.py", mostlyRun), "BRDA:1,0,0,1", "BRDA:1,0,1,0"))
                .get("files");

        assertThat(files.get(0).get("path").asString()).isEqualTo("a.go");
        assertThat(files.get(0).get("impact").asDouble()).isEqualTo(132.22);
    }

    @Test
    void aBaselineShowsHowRiskMoved() {
        cli.write("a.py", PRICE);
        cli.write("before.txt", rank(Cli.lcov("a.py", 1, 1, 0, 1)).toString());
        cli.write("lcov.info", Cli.lcov("a.py", 1, 1, 0, 0));

        JsonNode risk = cli.run("hotspots", "--format", "json", "--baseline", "before.txt")
                .json()
                .at("/baseline/risks/0");

        assertThat(risk.toString()).isEqualTo("{\"path\":\"a.py\",\"before\":0.5,\"after\":1,\"change\":\"worse\"}");
    }

    @ParameterizedTest
    @CsvSource({"1.5", "-1", "null", "[]"})
    void aBaselineWithAnImpossibleCoverageIsRefused(String coverage) {
        cli.write("a.py", PRICE);
        String saved = rank(Cli.lcov("a.py", 1, 1, 0, 1)).toString();
        cli.write("before.txt", saved.replace("\"coverage\":0.75", "\"coverage\":" + coverage));

        cli.run("hotspots", "--baseline", "before.txt").refused("before.txt is damaged");
    }

    @Test
    void aSiteWithoutSourceQuotesNoCode() {
        cli.write("a.py", PRICE.replace("a > 1", "secret_rule"));
        cli.write("lcov.info", Cli.lcov("a.py", 1, 1, 0, 1));

        cli.run("report", "--out", "open").succeeded();
        cli.run("report", "--out", "closed", "--no-source").succeeded();

        assertThat(cli.read("open/index.html")).contains("<code>if secret_rule</code> was never true");
        assertThat(cli.read("closed/index.html") + cli.read("closed/hotspots.html"))
                .doesNotContain("secret_rule");
    }

    @Test
    void aProjectWithoutTestsGetsASiteButNoSnapshot() {
        cli.run("report", "--no-coverage").refused("no source file");
        cli.write("a.py", PRICE);

        cli.run("report", "--no-coverage").succeeded();

        assertThat(cli.read("coverage-site/index.html")).contains("<b>price</b>", "never run");
        assertThat(cli.folder().resolve("coverage-site/history")).doesNotExist();
        cli.run("report", "--no-coverage", "lcov.info").refused("reads no report");
    }
}
