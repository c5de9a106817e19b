package dev.canopy.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ClassesInExportsTest {
    /** Cart is partial and has an async method and a lambda, CartDto shares its file, and Guard is linked into both. */
    private static final String DOT_NET = """
            <coverage line-rate="0"><packages>
            <package name="Shop.Core"><classes>
              <class name="Shop.Cart" filename="core/Cart.cs"><methods>
                <method name="Add" signature="(System.Int32)"><lines><line number="3" hits="2"/>
                  <line number="4" hits="2" branch="true" condition-coverage="50% (1/2)"/></lines></method></methods></class>
              <class name="Shop.Cart/&lt;>c" filename="core/Cart.cs"><methods>
                <method name="&lt;Add>b__0" signature="()"><lines><line number="4" hits="0"/></lines></method></methods></class>
              <class name="Shop.CartDto" filename="core/Cart.cs"><lines><line number="9" hits="0"/></lines></class>
              <class name="Shop.Cart/&lt;Save>d__1" filename="core/Cart.Io.cs"><methods>
                <method name="MoveNext" signature="()"><lines><line number="5" hits="1"/></lines></method></methods></class>
              <class name="Util.Guard" filename="Guard.cs"><lines><line number="1" hits="7"/><line number="2" hits="0"/></lines></class>
            </classes></package>
            <package name="Shop.Api"><classes>
              <class name="Util.Guard" filename="Guard.cs"><lines><line number="1" hits="0"/><line number="2" hits="3"/></lines></class>
            </classes></package>
            </packages></coverage>""";

    /** Cart.total holds an anonymous class, and Tax shares the file. */
    private static final String JVM = """
            <report name="all">
            <group name="core"><package name="com/shop">
              <class name="com/shop/Cart" sourcefilename="Cart.java">
                <method name="total" desc="(I)J" line="3"><counter type="INSTRUCTION" missed="2" covered="7"/>
                  <counter type="BRANCH" missed="1" covered="1"/><counter type="LINE" missed="1" covered="2"/>
                  <counter type="COMPLEXITY" missed="1" covered="1"/></method></class>
              <class name="com/shop/Cart$1" sourcefilename="Cart.java">
                <method name="run" desc="()V" line="5"><counter type="INSTRUCTION" missed="4" covered="0"/>
                  <counter type="LINE" missed="1" covered="0"/></method></class>
              <class name="com/shop/Tax" sourcefilename="Cart.java">
                <method name="&lt;init>" desc="()V" line="9"><counter type="INSTRUCTION" missed="0" covered="3"/>
                  <counter type="LINE" missed="0" covered="1"/></method></class>
              <sourcefile name="Cart.java"><line nr="3" mi="0" ci="4" mb="1" cb="1"/><line nr="4" mi="0" ci="3"/>
                <line nr="5" mi="4" ci="0"/><line nr="7" mi="2" ci="0"/><line nr="9" mi="0" ci="3"/></sourcefile>
            </package></group>
            <group name="web"><package name="com/shop/web">
              <class name="com/shop/web/Page" sourcefilename="Page.java">
                <method name="show" desc="()V" line="2"><counter type="INSTRUCTION" missed="0" covered="1"/>
                  <counter type="LINE" missed="0" covered="1"/></method></class>
              <sourcefile name="Page.java"><line nr="2" mi="0" ci="1"/></sourcefile>
            </package></group>
            </report>""";

    /** No method has a line. Flat has one in a lambda's class, and a branch on a line that never ran. */
    private static final String KOVER = """
        <report name="shop"><package name="shop">
        <class name="shop/Flat" sourcefilename="Prices.kt"><method name="apply" desc="()I">
          <counter type="INSTRUCTION" missed="2" covered="1"/><counter type="LINE" missed="2" covered="1"/>
          <counter type="BRANCH" missed="1" covered="1"/></method></class>
        <class name="shop/Flat$apply$1" sourcefilename="Prices.kt"><method name="invoke" desc="()I">
          <counter type="INSTRUCTION" missed="1" covered="0"/><counter type="LINE" missed="1" covered="0"/></method></class>
        <class name="shop/Half" sourcefilename="Prices.kt"><method name="&lt;init>" desc="()V">
          <counter type="INSTRUCTION" missed="0" covered="1"/><counter type="LINE" missed="0" covered="1"/></method></class>
        <sourcefile name="Prices.kt"><line nr="3" mi="0" ci="1"/><line nr="4" mi="1" ci="0" mb="1" cb="1"/>
          <line nr="5" mi="1" ci="0"/><line nr="6" mi="1" ci="0"/><line nr="8" mi="0" ci="1"/></sourcefile>
        </package></report>""";

    private static final String PRICES = """
        package shop
        class Flat {
          fun apply() = a(
            b ?: c,
            d,
            { e }) }
        // Its constructor is on the annotation's line.
        @Named
        class Half
        """;

    private Cli cli;

    @BeforeEach
    void writeReports(@TempDir Path folder) {
        cli = new Cli(folder);
        cli.write("dotnet.xml", DOT_NET);
        cli.write("jvm.xml", JVM);
    }

    private Document exported(String report, String format) {
        cli.run("export", report, "--format", format, "--out", "export.xml").succeeded();
        return Jsoup.parse(cli.read("export.xml"), Parser.xmlParser());
    }

    private static List<String> attributes(Element within, String selector, String... names) {
        return within.select(selector).stream()
                .map(element -> String.join(
                        " ", List.of(names).stream().map(element::attr).toList()))
                .toList();
    }

    private JsonNode summary(String report, String... flags) {
        List<String> arguments = new ArrayList<>(List.of("summary", report, "--format=json", "--detail"));
        arguments.addAll(List.of(flags));
        return cli.run(arguments.toArray(String[]::new)).json();
    }

    private static List<String> rows(JsonNode summary) {
        List<String> rows = new ArrayList<>();
        summary.get("groups")
                .forEach(row -> rows.add(
                        row.get("name").asString() + row.get("lines") + row.get("branches") + row.get("functions")));
        return rows;
    }

    @Test
    void inCoberturaAnAssemblyIsAPackageAndEachTypeOfAFileAClass() {
        Document export = exported("dotnet.xml", "cobertura");

        assertThat(attributes(export, "package[name=Shop.Core] class", "filename", "name"))
                .containsExactly(
                        "Guard.cs Util.Guard",
                        "core/Cart.Io.cs Shop.Cart/<Save>d__1",
                        "core/Cart.cs Shop.Cart",
                        "core/Cart.cs Shop.Cart/<>c",
                        "core/Cart.cs Shop.CartDto");
        assertThat(attributes(export, "method", "name", "signature"))
                .containsExactly("MoveNext ()", "Add (System.Int32)", "<Add>b__0 ()");
    }

    @Test
    void aLinkedFileHasItsOwnHitsInEachAssemblyAndCountsOnceInTheHeader() {
        Document export = exported("dotnet.xml", "cobertura");

        assertThat(export.select("package[name=Shop.Api] class[name=Util.Guard] line")
                        .eachAttr("hits"))
                .containsExactly("0", "3");
        assertThat(export.select("package[name=Shop.Core] class[name=Util.Guard] line")
                        .eachAttr("hits"))
                .containsExactly("7", "0");
        assertThat(attributes(export, "coverage", "lines-covered", "lines-valid"))
                .containsExactly("5 6");
        assertThat(attributes(export, "package", "name", "line-rate"))
                .containsExactly("Shop.Api 0.5", "Shop.Core 0.6666");
    }

    @Test
    void aNestedClassKeepsItsSpellingAndIsOneClassWhereTwoProducersSpellItDifferently() {
        cli.write("reports/dotted.xml", DOT_NET.replace("Shop.Cart/&lt;>c", "Shop.Cart.Line"));

        assertThat(exported("reports", "cobertura")
                        .select("class[name=Shop.Cart.Line] method")
                        .eachAttr("signature"))
                .containsExactly("()");

        cli.write("reports/coverlet/slashed.xml", DOT_NET.replace("Shop.Cart/&lt;>c", "Shop.Cart/Line"));

        assertThat(exported("reports", "cobertura").select("class[name$=Line]")).hasSize(1);
    }

    @Test
    void inCoberturaAMethodHasItsOwnLinesWithoutThoseOfAClassInsideIt() {
        Document export = exported("jvm.xml", "cobertura");

        assertThat(attributes(export, "package[name=com.shop] class", "name"))
                .containsExactly("com.shop.Cart", "com.shop.Cart$1", "com.shop.Tax");
        assertThat(export.select("method[name=total][signature=(I)J] line").eachAttr("number"))
                .containsExactly("3", "4", "7");
    }

    @Test
    void jacocoGetsItsGroupsClassesAndMethodsBack() {
        Document export = exported("jvm.xml", "jacoco");

        assertThat(export.select("group").eachAttr("name")).containsExactly("core", "web");
        assertThat(attributes(export, "package[name=com/shop] class", "name"))
                .containsExactly("com/shop/Cart", "com/shop/Cart$1", "com/shop/Tax");
        assertThat(attributes(export, "method[name=total][desc=(I)J] counter", "type", "missed", "covered"))
                .containsExactly("INSTRUCTION 2 7", "BRANCH 1 1", "LINE 1 2", "COMPLEXITY 1 1", "METHOD 0 1");
        assertThat(attributes(export, "report > counter[type=CLASS]", "missed", "covered"))
                .containsExactly("1 3");
    }

    @Test
    void aJvmClassThatTwoReportsMeasureIsListedOnce() {
        cli.write("reports/unit.xml", JVM);
        cli.write("reports/it/it.xml", JVM.replace("\"core\"", "\"it\""));

        assertThat(exported("reports", "jacoco").select("class[name=com/shop/Tax]"))
                .hasSize(1);
        assertThat(exported("reports", "cobertura").select("class[name=com.shop.Tax]"))
                .hasSize(1);
    }

    @Test
    void cloverNamesClassesWithinTheirPackage() {
        Document export = exported("jvm.xml", "clover");

        assertThat(export.select("package[name=com.shop] class").eachAttr("name"))
                .containsExactly("Cart", "Tax");
        assertThat(export.select("line[type=method]").eachAttr("signature")).contains("Cart.total(int)");
    }

    @ParameterizedTest
    @CsvSource({"dotnet.xml,cobertura", "dotnet.xml,jacoco", "jvm.xml,cobertura", "jvm.xml,jacoco", "jvm.xml,clover"})
    void anExportIsReadBackWithTheSameRowsAndNames(String report, String format) {
        exported(report, format);
        JsonNode before = summary(report, "--by=class");
        JsonNode after = summary("export.xml", "--by=class");

        assertThat(rows(after)).containsExactlyInAnyOrderElementsOf(rows(before));
        assertThat(after.at("/totals/lines")).isEqualTo(before.at("/totals/lines"));
        assertThat(after.get("files").findValuesAsString("name"))
                .containsExactlyInAnyOrderElementsOf(before.get("files").findValuesAsString("name"));
    }

    @Test
    void cloverKeepsAClassWithoutMethodsAndMergesTheCopiesOfALinkedOne() {
        exported("dotnet.xml", "clover");

        assertThat(rows(summary("export.xml", "--by=class")))
                .hasSize(3)
                .contains(
                        "Shop.CartDto{\"covered\":0,\"total\":1}nullnull",
                        "Util.Guard{\"covered\":2,\"total\":2}nullnull");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cobertura", "jacoco", "clover"})
    void aClassFilterOnTheExportTakesTheNestedTypesAlong(String format) {
        exported("jvm.xml", format);

        assertThat(summary("export.xml", "--exclude-class=*Cart").at("/totals/lines"))
                .hasToString("{\"covered\":2,\"total\":2}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cobertura", "jacoco", "clover", "lcov"})
    void eachInstanceOfATemplateCounts(String format) {
        cli.write("a.cpp", "template <class T> T twice(T x) {\n  return x + x;\n}\n");
        cli.write(
                "a.info",
                "SF:a.cpp\nFN:1,_Z5twiceIiET_S0_\nFN:1,_Z5twiceIdET_S0_\nFNDA:1,_Z5twiceIiET_S0_\nFNDA:0,_Z5twiceIdET_S0_\nDA:1,1\nDA:2,1\nend_of_record\n");
        exported("a.info", format);

        assertThat(summary("export.xml").at("/totals/functions")).hasToString("{\"covered\":1,\"total\":2}");
    }

    @Test
    void aFileOfDotNetWithoutClassesGainsNoneInCobertura() {
        cli.write(
                "a.info",
                "SF:core/Cart.cs\nFN:3,System.Void Shop.Cart::Add()\nFNDA:1,System.Void Shop.Cart::Add()\nDA:3,1\nend_of_record\n");
        exported("a.info", "cobertura");

        assertThat(rows(summary("export.xml", "--by=class"))).isEqualTo(rows(summary("a.info", "--by=class")));
        assertThat(summary("export.xml").get("files").findValuesAsString("name"))
                .containsExactly("Cart.Add()");
    }

    @ParameterizedTest
    @CsvSource({
        "cobertura,as is",
        "jacoco,as is",
        "clover,as is",
        "cobertura,absent",
        "jacoco,absent",
        "cobertura,misleading",
        "jacoco,misleading"
    })
    void koversClassesAreReadBackWithTheSameRowsFiltersAndVerdicts(String format, String source) {
        cli.write("kover.xml", KOVER);
        if (!source.equals("absent")) {
            cli.write("shop/Prices.kt", source.equals("as is") ? PRICES : PRICES.replace("class Flat", " class Flat"));
        }
        exported("kover.xml", format);

        assertThat(rows(summary("export.xml", "--by=class"))).isEqualTo(rows(summary("kover.xml", "--by=class")));
        for (String filter : List.of("--exclude-class=*Flat", "--exclude-class=*Half", "--include-class=*Flat")) {
            JsonNode before = summary("kover.xml", filter);
            JsonNode after = summary("export.xml", filter);
            for (String metric : List.of("lines", "branches", "functions")) {
                assertThat(after.at("/totals/" + metric)).isEqualTo(before.at("/totals/" + metric));
            }
            assertThat(after.findValuesAsString("code").contains("class-unplaced"))
                    .isEqualTo(before.findValuesAsString("code").contains("class-unplaced"));
        }
        assertThat(cli.run("check", "export.xml", "--min=each-class:lines=30").out())
                .contains("shop.Flat");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cobertura", "jacoco"})
    void nestedTypesThatShareLinesAddUpToTheirClassWhereItsLinesAreNotKnown(String format) {
        String method = "<method name='get' desc='()I'><counter type='LINE' missed='3' covered='1'/></method>";
        cli.write(
                "kover.xml",
                KOVER.replace(
                        "<method name=\"invoke\"",
                        method + "<counter type='LINE' missed='1' covered='1'/><method name='invoke'"));
        exported("kover.xml", format);

        assertThat(rows(summary("export.xml", "--by=class"))).isEqualTo(rows(summary("kover.xml", "--by=class")));
    }

    @Test
    void classesWhoseLinesAreNotKnownGetANoteInCoberturaAndAWarningInClover() {
        cli.write("kover.xml", KOVER);

        assertThat(cli.run("export", "kover.xml", "--format=cobertura")
                        .succeeded()
                        .err())
                .contains("shop/Prices.kt", "figures but no lines")
                .doesNotContain("export-incomplete");
        assertThat(cli.run("export", "kover.xml", "--format=clover").succeeded().err())
                .contains("export-incomplete", "1 file without classes, such as shop/Prices.kt");
    }

    @Test
    void overloadsWithoutSignaturesAreReadBackUnderTheirName() {
        String method = "<method name='Add' signature=''><lines><line number='%d' hits='1'/></lines></method>";
        cli.write(
                "a.xml",
                "<coverage><packages><package name='Shop'><class name='Cart' filename='Cart.cs'>" + method.formatted(1)
                        + method.formatted(2) + "</class></package></packages></coverage>");

        assertThat(exported("a.xml", "cobertura").select("method").eachAttr("signature"))
                .containsExactly("", "#2");
        assertThat(summary("export.xml").get("files").findValuesAsString("name"))
                .containsExactly("Cart.Add", "Cart.Add");
    }

    @Test
    void aKotlinFileIsFiledUnderThePackageThatItDeclaresWhateverItsFolder() {
        cli.write("src/Page.kt", "package com.shop.web\nclass Page { fun show() {} }\n");
        cli.write("jvm.xml", JVM.replace("Page.java", "Page.kt"));

        assertThat(exported("jvm.xml", "jacoco").select("package[name=com/shop/web] sourcefile"))
                .hasSize(1);
        assertThat(summary("export.xml").get("files").findValuesAsString("path"))
                .contains("src/Page.kt");
    }
}
