package dev.canopy.internal.cli.reportgenerator;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.canopy.internal.cli.Cli.Result;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

class SummariesTest extends ShopFixture {
    @Test
    void theTextSummaryCutsPercentagesOffAndNamesFilesByPath() {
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

                Shop                   40%
                  src/Cart.cs          40%

                Shop.Tests            100%
                  test/CartTest.cs    100%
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
        assertThat(json.at("/coverage/assemblies/0/classesinassembly/0/name").asText())
                .isEqualTo("src/Cart.cs");
        assertThat(json.at("/coverage/assemblies/1/branchcoverage").isNull()).isTrue();
        var xml = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(at("out/Summary.xml").toFile());
        assertThat(xml.getElementsByTagName("Linecoverage").item(0).getTextContent())
                .isEqualTo("66.6");
        assertThat(xml.getElementsByTagName("Title").item(0).getTextContent()).isEqualTo("a|<b>");
        assertThat(cli.read("out/Summary.csv"))
                .contains("Line coverage:;66.6%\n", "Total lines:;14\n\nShop;40%\n\nsrc/Cart.cs;40%\n");
        assertThat(cli.read("out/Summary.md")).contains("|src/Cart.cs|2|3|5|10|40%|1|2|50%|");
        assertThat(cli.read("out/SummaryGithub.md"))
                .startsWith("# Summary - a\\|&lt;b&gt;\n")
                .contains(
                        "| **Line coverage:** | 66.6% (6 of 9) |",
                        "<summary>Shop - 40%</summary>", "|test/CartTest.cs|100%||");
        assertThat(result.out()).contains("key='CodeCoverageS' value='66.66'", "key='CodeCoverageAbsRTotal' value='2'");
    }

    @Test
    void aFileOfTwoAssembliesIsCountedOnceAndUnderNeitherAlone() {
        cli.write("b.xml", SHOP.replace("package name=\"Shop\"", "package name=\"Till\""));

        assertThat(summary("-reports:a.xml;b.xml")).contains("Assemblies: 3", "Coverable lines: 9", "\nShop + Till ");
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
