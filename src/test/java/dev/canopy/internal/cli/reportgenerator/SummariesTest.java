package dev.canopy.internal.cli.reportgenerator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.cli.Cli.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

class SummariesTest extends ShopFixture {
    private static final String CLOVER = """
            <coverage generated="1" clover="4"><project timestamp="1"><package name="shop">
            <file name="Cart.java" path="/ci/Cart.java"><class name="Cart"/><line num="1" type="stmt" count="1"/></file>
            <file name="store.ts" path="/ci/store.ts"><line num="1" type="stmt" count="0"/></file>
            <file name="/ci/Tax.php"><class name="Shop\\Tax" namespace="global"/><line num="1" type="stmt" count="1"/></file>
            </package></project></coverage>
            """;

    private static final String MICROSOFT = """
            <results><modules><module name="Shop.exe"><functions><function name="Add()" namespace="Shop" type_name="Cart">
            <ranges><range source_id="0" covered="yes" start_line="1" end_line="1"/></ranges></function></functions>
            <source_files><source_file id="0" path="src/Cart.cs"/></source_files></module>
            <module name="Shop.Tests.dll"><functions><function name="Adds()" namespace="Shop" type_name="CartTest">
            <ranges><range source_id="0" covered="no" start_line="1" end_line="1"/></ranges></function></functions>
            <source_files><source_file id="0" path="test/CartTest.cs"/></source_files></module></modules></results>
            """;

    @Test
    void theTextSummaryCutsPercentagesOffAndListsClasses() {
        assertThat(summary("-title:Shop 2", "-tag:b7")).isEqualTo("""
                Summary - Shop 2
                  Generated on: 2027-01-15T08:00:00Z
                  Parser: cobertura
                  Assemblies: 2
                  Classes: 3
                  Files: 2
                  Line coverage: 66.6%
                  Covered lines: 6
                  Uncovered lines: 3
                  Coverable lines: 9
                  Total lines: 14
                  Branch coverage: 50% (1 of 2)
                  Covered branches: 1
                  Total branches: 2
                  Method coverage: 66.6% (2 of 3)
                  Full method coverage: 33.3% (1 of 3)
                  Covered methods: 2
                  Fully covered methods: 1
                  Total methods: 3
                  Tag: b7

                Shop                      40%
                  Shop.Cart             66.6%
                  Shop.Line                0%

                Shop.Tests               100%
                  Shop.Tests.CartTest    100%
                """);
        assertThat(summary("settings:maximumDecimalPlacesForCoverageQuotas=3")).contains("Line coverage: 66.666%");
    }

    @Test
    void theOtherSummariesHoldTheSameFigures() throws Exception {
        Result result = run(
                        "-reporttypes:JsonSummary;XmlSummary;CsvSummary;MarkdownSummary;MarkdownSummaryGithub;TeamCitySummary",
                        "-title:a|<b>",
                        "-tag:7")
                .succeeded();

        JsonNode json = new ObjectMapper().readTree(cli.read("out/Summary.json"));
        assertThat(json.at("/summary/linecoverage").doubleValue()).isEqualTo(66.6);
        assertThat(json.at("/coverage/assemblies/0/classes").intValue()).isEqualTo(2);
        assertThat(json.at("/coverage/assemblies/0/classesinassembly/0/name").asString())
                .isEqualTo("Shop.Cart");
        assertThat(json.at("/coverage/assemblies/1/branchcoverage").isNull()).isTrue();
        var xml = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(at("out/Summary.xml").toFile());
        assertThat(xml.getElementsByTagName("Linecoverage").item(0).getTextContent())
                .isEqualTo("66.6");
        assertThat(xml.getElementsByTagName("Title").item(0).getTextContent()).isEqualTo("a|<b>");
        assertThat(cli.read("out/Summary.csv"))
                .contains("Line coverage:;66.6%\n", "Total lines:;14\n\nShop;40%\n\nShop.Cart;66.6%\nShop.Line;0%\n");
        assertThat(cli.read("out/Summary.md"))
                .contains(
                        "# Risk Hotspots\n",
                        "| Shop | Shop.Cart | Cart.Add() | 20 |  | 70 |\n",
                        "\n# Coverage\n",
                        "| **Shop** | **2** | **3** | **5** | **10** | **40%** | **1** | **2** | **50%** |\n",
                        "| Shop.Cart | 2 | 1 | 3 | 10 | 66.6% | 1 | 2 | 50% |\n");
        assertThat(cli.read("out/SummaryGithub.md"))
                .startsWith("# Summary - a\\|&lt;b&gt;\n")
                .contains(
                        "| **Line coverage:** | 66.6% (6 of 9) |",
                        "<summary>Shop - 40%</summary>", "|Shop.Tests.CartTest|100%||");
        assertThat(result.out())
                .contains(
                        "key='CodeCoverageS' value='66.66'",
                        "key='CodeCoverageAbsRTotal' value='2'",
                        "key='CodeCoverageAbsCCovered' value='2'",
                        "key='CodeCoverageAbsCTotal' value='3'");
    }

    @Test
    void aFileOfTwoAssembliesCountsInTheRowOfEachAndOnceInTheTotal() throws IOException {
        cli.write(
                "b.xml",
                SHOP.replace("package name=\"Shop\"", "package name=\"Till\"")
                        .replace("\"6\" hits=\"0\"", "\"6\" hits=\"1\""));

        assertThat(summary("-reports:a.xml;b.xml"))
                .contains("Assemblies: 3", "Classes: 5", "Covered lines: 7", "Coverable lines: 9")
                .doesNotContain("+");
        assertThat(rows("-reports:a.xml;b.xml"))
                .containsSubsequence("Shop 2/5", "- Shop.Line 0/2", "Till 3/5", "- Shop.Line 1/2");
    }

    @Test
    void aClassInSeveralFilesIsOneRowWithItsNestedTypes() throws IOException {
        cli.write(
                "a.xml",
                cobertura("Shop", "Shop.Box`2=a.cs", "Shop.Box`2=b.cs", "Shop.Box`2/Lid=c.cs", "Shop.List`1=c.cs"));

        assertThat(rows()).containsExactly("Shop 4/4", "- Shop.Box`2 3/3", "- Shop.List`1 1/1");
        assertThat(summary()).contains("  Shop.Box<T1, T2> ", "  Shop.List<T> ");
    }

    @Test
    void eachFormatHasReportGeneratorsNames() throws IOException {
        cli.write("j.xml", JACOCO);
        cli.write("l.info", Cli.lcov("/ci/lib/a.js", 1) + Cli.lcov("C:\\ci\\B.js", 0));
        cli.write("p.xml", cobertura("billing", "tax.py=billing/tax.py"));
        cli.write("c.xml", CLOVER);
        cli.write("v.xml", MICROSOFT);

        assertThat(rows("-reports:j.xml"))
                .containsExactly(
                        "com/acme 1/2", "- com/acme/A 1/1", "- com/acme/B 0/1", "org/other 0/2", "- org/other/C 0/2");
        assertThat(rows("-reports:l.info")).containsExactly("Default 1/2", "- /ci/lib/a.js 1/1", "- C:/ci/B.js 0/1");
        assertThat(rows("-reports:p.xml")).containsExactly("billing 1/1", "- tax.py 1/1");
        assertThat(rows("-reports:c.xml"))
                .containsExactly("shop 2/3", "- Cart 1/1", "- Shop\\Tax 1/1", "- store.ts 0/1");
        assertThat(rows("-reports:v.xml"))
                .containsExactly("Shop.exe 1/1", "- Shop.Cart 1/1", "Shop.Tests.dll 0/1", "- Shop.CartTest 0/1");
    }

    @Test
    void microsoftsNestedAndGenericTypesGoByThePlainNameOfTheOutermost() throws IOException {
        cli.write("v.xml", MICROSOFT.replace("type_name=\"Cart\"", "type_name=\"Cart&lt;T&gt;.Line\""));

        assertThat(rows("-reports:v.xml", "-classfilters:+Shop.Cart"))
                .containsExactly("Shop.exe 1/1", "- Shop.Cart 1/1");
    }

    @Test
    void theFiltersSeeTheNamesOfTheRows() throws IOException {
        cli.write("c.xml", CLOVER);
        cli.write("v.xml", MICROSOFT);

        assertThat(rows("-reports:c.xml", "-classfilters:-Cart;-/ci/*.php"))
                .containsExactly("shop 0/1", "- store.ts 0/1");
        assertThat(rows("-reports:v.xml", "-assemblyfilters:-*.Tests.dll"))
                .containsExactly("Shop.exe 1/1", "- Shop.Cart 1/1");
        assertThat(rows("-reports:v.xml", "-assemblyfilters:-*.Tests"))
                .containsExactly("Shop.exe 1/1", "- Shop.Cart 1/1");
        assertThat(rows("-classfilters:-Shop.Cart")).startsWith("Shop 0/2", "- Shop.Line 0/2");
    }

    @Test
    void aHotspotBelongsToItsClassWhateverItsNameSays() {
        cli.write("a.xml", SHOP.replace("\"Shop.Cart\"", "\"Shop.Cart/Part\""));
        String maximum = "riskHotspotsAnalysisThresholds:maximumThresholdForCrapScore=30";

        run(maximum, "-riskhotspotclassfilters:-Shop.Cart").succeeded();
        run(maximum, "-riskhotspotclassfilters:+Shop.Line").succeeded();
        assertThat(run(maximum, "-riskhotspotclassfilters:-Shop.Line").status()).isEqualTo(1);
    }

    @Test
    void aClassThatIsFilteredOutBreaksNoMaximumThroughItsSource() {
        cli.write(
                "src/Cart.cs",
                "class Cart { void Add() {\n" + "if (a) b(); ".repeat(20)
                        + "}\nvoid Clear() {}\n}\nclass Line { void Sum() {\nb(); } }\n");
        String maximum = "riskHotspotsAnalysisThresholds:maximumThresholdForCyclomaticComplexity=16";

        assertThat(run(maximum).status()).isEqualTo(1);
        run(maximum, "-classfilters:-Shop.Cart").succeeded();
    }

    @Test
    void theHotspotFiltersHoldForTheSiteAndTheMarkdownToo() {
        Result result = run("-reporttypes:Html;MarkdownSummary", "-riskhotspotclassfilters:-Shop.Cart")
                .succeeded();

        assertThat(result.err()).doesNotContain("warning");
        assertThat(cli.read("out/hotspots.html")).contains("Line.Sum").doesNotContain("Cart.Add");
        assertThat(cli.read("out/Summary.md")).contains("No risk hotspots found.", "| Shop.Cart | 2 |");
    }

    /** Each assembly and its classes, with their covered and coverable lines. */
    private List<String> rows(String... arguments) throws IOException {
        run(Stream.concat(Stream.of(arguments), Stream.of("-reporttypes:JsonSummary"))
                        .toArray(String[]::new))
                .succeeded();
        List<String> rows = new ArrayList<>();
        for (JsonNode assembly :
                new ObjectMapper().readTree(cli.read("out/Summary.json")).at("/coverage/assemblies")) {
            rows.add(row(assembly));
            assembly.get("classesinassembly").forEach(member -> rows.add("- " + row(member)));
        }
        return rows;
    }

    private static String row(JsonNode row) {
        return row.get("name").asString() + " " + row.get("coveredlines") + "/" + row.get("coverablelines");
    }

    /** Takes CLASS=FILE, and gives each class one covered line of its own. */
    private static String cobertura(String assembly, String... classes) {
        StringBuilder xml =
                new StringBuilder("<coverage line-rate='1'><packages><package name='" + assembly + "'><classes>");
        for (int i = 0; i < classes.length; i++) {
            String[] names = classes[i].split("=", 2);
            xml.append("<class name='%s' filename='%s'><lines><line number='%d' hits='1'/></lines></class>"
                    .formatted(names[0], names[1], i + 1));
        }
        return xml + "</classes></package></packages></coverage>";
    }

    @Test
    void eachInstanceOfATemplateThatRanPartlyIsNotFullyCovered() {
        cli.write("max.cpp", "template <class T> T max(T a, T b) {\n if (a)\n  return a;\n return b;\n}\n");
        cli.write(
                "t.info",
                "SF:max.cpp\nFN:1,max<int>\nFN:1,max<long>\nFNDA:1,max<int>\nFNDA:1,max<long>\nDA:1,2\nDA:2,2\nDA:3,2\nDA:4,0\nend_of_record\n");

        assertThat(summary("-reports:t.info")).contains("Covered methods: 2", "Fully covered methods: 0");
    }
}
