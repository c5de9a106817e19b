package dev.canopy.internal.cli;

import static dev.canopy.internal.cli.ClassReports.assembly;
import static dev.canopy.internal.cli.ClassReports.cobertura;
import static dev.canopy.internal.cli.ClassReports.figure;
import static dev.canopy.internal.cli.ClassReports.figures;
import static dev.canopy.internal.cli.ClassReports.jacoco;
import static dev.canopy.internal.cli.ClassReports.jacocoClass;
import static dev.canopy.internal.cli.ClassReports.method;
import static dev.canopy.internal.cli.ClassReports.sourceFile;
import static dev.canopy.internal.cli.ClassReports.type;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Modules, packages and classes keep their own figures, whichever way the reports come. */
@Tag("command")
class ClassRowsTest {
    private static final String TWO_ASSEMBLIES = cobertura(
            assembly(
                    "Core",
                    type("Shop.Cart", "Cart.cs", "1:1 2:0"),
                    type("Shop.Cart/&lt;Add>d__1", "Cart.cs", "3:1:1/2"),
                    type("Shop.CartDto", "Cart.cs", "9:0"),
                    type("Shop.Cart", "Cart.More.cs", "1:1"),
                    type("Lib.Guard", "Guard.cs", "1:1 2:1")),
            assembly("Api", type("Web.Orders", "Orders.cs", "1:1"), type("Lib.Guard", "Guard.cs", "1:0 2:0")));

    private static final String TWO_CLASSES =
            jacocoClass("Cart", "Cart.java", method("<init>()V", 2, "2/2"), method("add()V", 4, "1/1 1/2"))
                    + jacocoClass("Slot", "Cart.java", method("clear()V", 9, "0/2"))
                    + sourceFile("Cart.java", "2:1 4:1:1/2 6:1 9:0 10:0");

    private static final String KOVER = jacoco(
            "shop",
            jacocoClass("Flat", "Prices.kt", method("apply()I", 0, "1/1")),
            jacocoClass("Half", "Prices.kt", method("apply()I", 0, "0/1")),
            jacocoClass("PricesKt", "Prices.kt", method("first()I", 0, "1/1"), method("last()I", 0, "0/1")),
            sourceFile("Prices.kt", "2:1 4:0 7:1 9:0"));

    private Cli cli;

    @BeforeEach
    void createProject(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    private JsonNode summary(String by, String... arguments) {
        return cli.run(Stream.concat(Stream.of("summary", "--format", "json", "--by", by), Stream.of(arguments))
                        .toArray(String[]::new))
                .json();
    }

    private List<String> rows(String by, String... arguments) {
        return figures(summary(by, arguments).get("groups"));
    }

    @Test
    void aLinkedFileCountsInEachAssemblyAndOnceInTheTotal() {
        cli.write("a.xml", TWO_ASSEMBLIES);

        assertThat(rows("module", "a.xml")).containsExactly("Api 1/3", "Core 5/7 1/2");
        assertThat(figure(summary("module", "a.xml").at("/totals/lines"))).isEqualTo(" 6/8");
        assertThat(summary("class", "a.xml").get("files").findValuesAsString("path"))
                .containsExactly("Cart.More.cs", "Cart.cs", "Guard.cs", "Orders.cs");
    }

    @Test
    void aClassTakesInItsNestedTypesAndItsOtherFiles() {
        cli.write("a.xml", TWO_ASSEMBLIES);
        cli.write("b.xml", cobertura(assembly("Core", type("Shop.Cart.Line", "Cart.cs", "5:0"))));

        assertThat(rows("class", "a.xml", "b.xml"))
                .containsExactly("Lib.Guard 2/2", "Shop.Cart 3/5 1/2", "Shop.CartDto 0/1", "Web.Orders 1/1");
        assertThat(rows("package", "a.xml", "b.xml")).containsExactly("Lib 2/2", "Shop 3/6 1/2", "Web 1/1");
    }

    @Test
    void twoModulesKeepTheirOwnClassesOfOneName() {
        cli.write(
                "a.xml",
                cobertura(
                        assembly("Api", type("Program", "api/P.cs", "1:1")),
                        assembly("Job", type("Program", "job/P.cs", "1:0"))));

        assertThat(rows("class", "a.xml")).containsExactly("Program 1/1", "Program 0/1");
        assertThat(summary("class", "a.xml").get("groups").findValuesAsString("module"))
                .containsExactly("Api", "Job");
        assertThat(cli.run("summary", "a.xml", "--by", "class").out()).contains("Program (Api)", "Program (Job)");
    }

    @Test
    void nestedJavaClassesOfACoberturaReportAddUpOnALineThatTheyShare() {
        cli.write(
                "a.xml",
                cobertura(assembly(
                        "shop",
                        type("shop.Cart", "shop/Cart.java", "1:1:1/2"),
                        type("shop.Cart$1", "shop/Cart.java", "1:1:2/2 2:0"),
                        type("shop.Slot", "shop/Cart.java", "5:0"))));

        assertThat(rows("class", "a.xml")).containsExactly("shop.Cart 1/2 3/4", "shop.Slot 0/1");
        assertThat(rows("class", "a.xml", "--exclude-class", "shop.Cart")).containsExactly("shop.Slot 0/1");
    }

    @Test
    void aReportWithoutClassesAddsToTheClassesThatAnotherNames() {
        cli.write("a.xml", TWO_ASSEMBLIES);
        cli.write("b.info", Cli.lcov("Cart.cs", 0, 1, -1, -1, -1, -1, -1, -1, 0, 1) + Cli.lcov("Guard.cs", 1, 0));

        assertThat(rows("class", "a.xml", "b.info"))
                .containsExactly("Lib.Guard 2/2", "Shop.Cart 4/4 1/2", "Shop.CartDto 1/2", "Web.Orders 1/1");
    }

    @Test
    void theLosslessExportKeepsThePartsForALaterFilter() {
        cli.write("a.xml", TWO_ASSEMBLIES);
        cli.run("export", "a.xml", "--out", "merged.json").succeeded();

        assertThat(rows("module", "merged.json")).containsExactly("Api 1/3", "Core 5/7 1/2");
        assertThat(rows("class", "merged.json", "--exclude-class", "*Dto", "--exclude-module", "Api"))
                .containsExactly("Lib.Guard 2/2", "Shop.Cart 3/4 1/2");
        assertThat(rows("class", "merged.json", "--include-module", "Api"))
                .containsExactly("Lib.Guard 0/2", "Web.Orders 1/1");
    }

    @Test
    void aVersion1ExportGivesNoClassTheFiguresOfAWholeFileThatItShares() {
        cli.write("old.json", """
                {"canopyExport": 1, "files": {
                  "Cart.cs": {"lines": [1, 1, 9, 0], "units": [["Core", "Shop", "Shop.Cart"], ["Core", "Shop", "Shop.CartDto"]]},
                  "Tax.cs": {"lines": [1, 1], "units": [["Core", "Shop", "Shop.Tax"]]}}}""");

        assertThat(rows("class", "old.json")).containsExactly("Cart.cs 1/2", "Shop.Tax 1/1");
        assertThat(rows("module", "old.json")).containsExactly("Core 2/3");
    }

    @Test
    void eachClassOfAJavaFileHasItsOwnLinesAndAFilterTakesThemAway() {
        cli.write("a.xml", jacoco("shop", TWO_CLASSES));

        assertThat(rows("class", "a.xml")).containsExactly("shop.Cart 3/3 1/2", "shop.Slot 0/2");
        assertThat(rows("module", "a.xml", "--exclude-class", "*Slot")).containsExactly("shop 3/3 1/2");
    }

    @Test
    void oldJacocoKeepsTheSecondClassOfAFile() {
        cli.write(
                "a.xml",
                jacoco(
                        "shop",
                        jacocoClass("Tax", "", method("rate()V", 9, "1/2")),
                        sourceFile("Tax.java", "9:1 10:0"),
                        TWO_CLASSES.replace(" sourcefilename='Cart.java'", "")));
        cli.write(
                "b.xml",
                jacoco("shop", jacocoClass("Slot", "", method("clear()V", 9, "0/2")), sourceFile("Cart.java", "1:1")));

        assertThat(rows("class", "a.xml")).containsExactly("shop.Cart 3/3 1/2", "shop.Slot 0/2", "shop.Tax 1/2");
        assertThat(figure(summary("class", "a.xml").at("/totals/functions"))).isEqualTo(" 3/4");
        assertThat(summary("class", "b.xml").get("warnings").findValuesAsString("code"))
                .contains("class-unplaced");
    }

    @Test
    void instructionsThatLieOnNoLineCountForTheirClass() {
        String checked = method("add()V", 1, "1/1").replaceFirst("covered='1'", "covered='4'");
        cli.write("a.xml", jacoco("shop", jacocoClass("Cart", "Cart.kt", checked), sourceFile("Cart.kt", "1:1")));

        assertThat(figure(summary("class", "a.xml").at("/groups/0/instructions")))
                .isEqualTo(" 4/4");
    }

    @Test
    void koversClassesAreFoundInTheSource() {
        cli.write("a.xml", KOVER);
        cli.write(
                "shop/Prices.kt",
                "package shop\nfun first() = 1\nclass Half {\n  fun apply() = 2\n}\n@Named(1) internal data class Flat(val a: Int) {\n  fun apply() = 3\n}\nprivate fun last() = 4\n");

        assertThat(rows("class", "a.xml")).containsExactly("shop.Flat 1/1", "shop.Half 0/1", "shop.PricesKt 1/2");
        assertThat(rows("module", "a.xml", "--exclude-class", "*Half")).containsExactly("shop 2/3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@Suppress(\"a\")\n\n\nclass",
                "@Deprecated(\n  \"a\")\n@Named\nclass",
                "internal\n@Named(of(1))\ndata\nclass"
            })
    void aKotlinClassStartsAtItsAnnotationsAndModifiers(String head) {
        cli.write("shop/Prices.kt", "@file:JvmName(\"Prices\")\nclass Half { fun apply() = 2 }\n" + head + " Flat\n");
        cli.write(
                "a.xml",
                jacoco(
                        "shop",
                        jacocoClass("Half", "Prices.kt", method("apply()I", 0, "0/1")),
                        jacocoClass("Flat", "Prices.kt", method("<init>()V", 0, "1/1")),
                        sourceFile("Prices.kt", "2:0 3:1")));

        assertThat(rows("module", "a.xml", "--exclude-class", "*Half")).containsExactly("shop 1/1");
    }

    @Test
    void aClassThatIsFoundWithoutSomeOfItsInstructionsKeepsItsCounters() {
        cli.write(
                "shop/Prices.kt", "class Half { fun apply() = 2 }\n  @Indented\ninterface Flat { fun apply() = 3 }\n");
        cli.write(
                "a.xml",
                jacoco(
                        "shop",
                        jacocoClass("Half", "Prices.kt", method("apply()I", 0, "0/1")),
                        jacocoClass("Flat", "Prices.kt", method("apply()I", 0, "1/1")),
                        jacocoClass("Flat$DefaultImpls", "Prices.kt", method("apply()I", 0, "0/1")),
                        sourceFile("Prices.kt", "1:0 2:0 3:1")));

        assertThat(rows("class", "a.xml")).containsExactly("shop.Flat 1/2", "shop.Half 0/1");
    }

    @Test
    void withoutTheSourceKoversClassesKeepTheirCountersAndAFilterWarns() {
        cli.write("a.xml", KOVER);

        assertThat(rows("class", "a.xml")).containsExactly("shop.Flat 1/1", "shop.Half 0/1", "shop.PricesKt 1/2");
        assertThat(rows("package", "a.xml")).containsExactly("shop 2/4");
        assertThat(summary("class", "a.xml", "--exclude-class", "*Half")
                        .get("warnings")
                        .findValuesAsString("code"))
                .contains("class-unplaced");
    }

    @Test
    void twoReportsOfAJavaClassAddUpWhateverTheyAreCalled() {
        cli.write(
                "unit/a.xml",
                jacoco(
                        "Shop",
                        jacocoClass("Cart", "Cart.java", method("add()V", 1, "1/2")),
                        sourceFile("Cart.java", "1:1 2:0")));
        cli.write(
                "it/a.xml",
                jacoco(
                        "shop-core",
                        jacocoClass("Cart", "Cart.java", method("add()V", 1, "1/2")),
                        sourceFile("Cart.java", "1:0 2:1")));

        assertThat(rows("class", "unit/a.xml", "it/a.xml")).containsExactly("shop.Cart 2/2");
        assertThat(rows("module", "unit/a.xml", "it/a.xml")).containsExactly("Shop 2/2", "shop-core 2/2");
    }

    @Test
    void cloversClassesTakeTheirMethodsInOrder() {
        cli.write("a.xml", """
                <coverage generated="1"><project><file name="Pay.php">
                <class name="Acme\\Slip"><metrics methods="1"/></class><class name="Acme\\Tax"><metrics methods="1"/></class>
                <line num="3" type="method" name="net" count="1"/><line num="4" type="stmt" count="1"/>
                <line num="8" type="method" name="rate" count="0"/><line num="9" type="stmt" count="0"/><line num="10" type="stmt" count="0"/>
                </file></project></coverage>""");

        assertThat(rows("class", "a.xml")).containsExactly("Acme.Slip 1/1", "Acme.Tax 0/2");
        assertThat(rows("package", "a.xml", "--exclude-class", "Acme.Tax")).containsExactly("Acme 1/1");
    }

    @Test
    void aFileStandsForItsClassWhereTheLanguageHasNone() {
        cli.write(
                "a.xml",
                cobertura(assembly(
                        "shop",
                        type("cart.py", "shop/cart.py", "1:1"),
                        type("tax_c", "shop/tax.c", "1:0"),
                        type("lib", "shop/lib.rs", "1:0"))));

        assertThat(rows("class", "a.xml")).containsExactly("shop/cart.py 1/1", "shop/lib.rs 0/1", "shop/tax.c 0/1");
    }

    @Test
    void whereNoReportNamesAModuleTheBuildDoes() {
        cli.write(
                "pom.xml",
                "<project><parent><artifactId>base</artifactId></parent><artifactId>shop</artifactId></project>");
        cli.write("package.json", "{\"author\": {\"name\": \"x\"}, \"name\": \"@shop/web\"}");
        cli.write("web/package.json", "{\"type\": \"module\"}");
        cli.write(
                "tax/Cargo.toml",
                "[dependencies]\nname = \"1\"\n\n[package]\r\nversion = \"1.0.0\"\r\nname = \"tax-rates\"\r\n");
        cli.write("pay/go.mod", "module example.org/pay\n");
        cli.write("libs/ads/build.gradle.kts", "");
        StringBuilder report = new StringBuilder();
        for (String path : List.of("src/A.java", "web/a.js", "tax/src/a.rs", "pay/a.go", "libs/ads/A.kt")) {
            cli.write(path, "x\n");
            report.append(Cli.lcov(path, 1));
        }
        cli.write("a.info", report.toString());

        assertThat(rows("module", "a.info"))
                .containsExactly("@shop/web 1/1", "example.org/pay 1/1", "libs/ads 1/1", "shop 1/1", "tax-rates 1/1");
        assertThat(rows("module", "a.info", "--include-module", "tax-*")).containsExactly("tax-rates 1/1");
        assertThat(summary("module", "a.info", "--exclude-module", "shop").get("warnings"))
                .isEmpty();
    }

    @Test
    void oneJacocoReportOfSeveralSubprojectsIsNotOneModule() {
        for (String name : List.of("Cart", "Tax")) {
            cli.write(name + "/build.gradle", "");
            cli.write(name + "/src/main/java/shop/" + name + ".java", "package shop;\n");
        }
        cli.write("a.xml", jacoco("everything", sourceFile("Cart.java", "1:1"), sourceFile("Tax.java", "1:0")));

        assertThat(rows("module", "a.xml")).containsExactly("Cart 1/1", "Tax 0/1");
        assertThat(cli.run("check", "a.xml", "--min", "module=everything:lines=50")
                        .status())
                .isZero();
    }

    @Test
    void anIgnoredLineLeavesItsClass() {
        cli.write("a.xml", TWO_ASSEMBLIES);
        cli.write("Cart.cs", "a();\nb(); // canopy:ignore\nc();\n\n\n\n\n\nd();\n");

        assertThat(rows("class", "a.xml")).contains("Shop.Cart 3/3 1/2", "Shop.CartDto 0/1");
    }
}
