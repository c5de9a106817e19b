package dev.canopy.internal.cli;

import static dev.canopy.internal.cli.ClassReports.figures;
import static dev.canopy.internal.cli.ClassReports.jacoco;
import static dev.canopy.internal.cli.ClassReports.jacocoClass;
import static dev.canopy.internal.cli.ClassReports.method;
import static dev.canopy.internal.cli.ClassReports.sourceFile;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A function that both the report and the source have is one row, with its own lines and branches. */
class EachFunctionOnceTest {
    private Cli cli;

    @BeforeEach
    void createProject(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    private JsonNode functions(String... reports) {
        String[] arguments = Stream.concat(Stream.of("summary", "--format", "json", "--detail"), Stream.of(reports))
                .toArray(String[]::new);
        return cli.run(arguments).json().at("/files/0/functionList");
    }

    @Test
    void constructorsOnTheLineOfAFieldAreToldApartByTheirParameters() {
        cli.write("shop/Cart.java", """
                package shop; class Cart {
                  int limit = 10;
                  Cart(Map<String, Cart> others) { a(); }
                  Cart(int[] prices) { b(); }
                  Cart(final int limit) { c(); }
                }""");
        cli.write(
                "a.xml",
                jacoco(
                        "shop",
                        jacocoClass(
                                "Cart",
                                "Cart.java",
                                method("<init>(I)V", 2, "2/2"),
                                method("<init>([I)V", 2, "0/2"),
                                method("<init>(Ljava/util/Map;)V", 2, "0/2")),
                        sourceFile("Cart.java", "2:1 3:0 4:0 5:1")));

        assertThat(figures(functions("a.xml")))
                .containsExactly("Cart.Cart(Map) 0/2", "Cart.Cart(int[]) 0/2", "Cart.Cart(int) 2/2");
    }

    @Test
    void koversMethodsAreToldApartByClassAndParameters() {
        cli.write("shop/Prices.kt", """
                package shop; class Half {
                  fun apply(price: Int) = 1
                  suspend fun apply(name: String, on: (Int, Int) -> Int) = 2
                  internal fun round() = 3
                }
                class Flat {
                  fun apply(price: Int) = 4
                }""");
        cli.write(
                "a.xml",
                jacoco(
                        "shop",
                        jacocoClass("Flat", "Prices.kt", method("apply(I)I", 0, "0/1")),
                        jacocoClass(
                                "Half",
                                "Prices.kt",
                                method("apply(Ljava/lang/String;Lkotlin/Function2;Lkotlin/Continuation;)I", 0, "0/1"),
                                method("apply(I)I", 0, "1/1"),
                                method("round$shop_core()I", 0, "1/1")),
                        sourceFile("Prices.kt", "2:1 3:0 4:1 7:0")));

        JsonNode functions = functions("a.xml");

        assertThat(functions.findValuesAsText("line")).containsExactly("2", "3", "4", "7");
        assertThat(functions.findValuesAsText("hits")).containsExactly("1", "0", "1", "0");
        assertThat(functions.findValuesAsText("owner")).containsExactly("Half", "Half", "Half", "Flat");
    }

    private void writeMethodWithLambda(String report, String method, String lambda, String lines) {
        cli.write(
                "shop/Cart.java",
                "package shop; class Cart {\n void add() {\n  each(a ? b : c, x -> {\n   if (x) go(); });\n  done();\n }\n}\n");
        cli.write(
                report,
                jacoco(
                        "shop",
                        jacocoClass(
                                "Cart",
                                "Cart.java",
                                method("add()V", 3, method),
                                method("lambda$add$0(Z)V", 4, lambda)),
                        sourceFile("Cart.java", lines)));
    }

    @Test
    void aMethodHasJacocosCountersButItsUntestedLambdaStillRaisesItsCrap() {
        writeMethodWithLambda("a.xml", "2/2 1/2", "0/1 0/2", "3:1:1/2 4:0:0/2 5:1");

        JsonNode functions = functions("a.xml");

        assertThat(figures(functions)).containsExactly("Cart.add 2/2 1/2", "lambda in Cart.add 0/1 0/2");
        assertThat(functions.get(0).get("coverage").asDouble()).isEqualTo(0.6667);
    }

    @Test
    void twoRunsOfAMethodAddUpLineByLine() {
        writeMethodWithLambda("one/a.xml", "1/2 1/2", "1/1 1/2", "3:1:1/2 4:1:1/2 5:0");
        writeMethodWithLambda("two/a.xml", "1/2 0/2", "0/1 0/2", "3:0:0/2 4:0:0/2 5:1");

        assertThat(figures(functions("one/a.xml", "two/a.xml"))).startsWith("Cart.add 2/2 1/2");
    }

    @Test
    void anIgnoredLineLeavesItsMethod() {
        cli.write(
                "shop/Cart.java",
                "package shop; class Cart {\n void add() {\n  a();\n  b(); // canopy:ignore\n }\n}\n");
        cli.write(
                "a.xml",
                jacoco(
                        "shop",
                        jacocoClass("Cart", "Cart.java", method("add()V", 3, "1/2")),
                        sourceFile("Cart.java", "3:1 4:0")));

        assertThat(figures(functions("a.xml"))).containsExactly("Cart.add 1/1");
    }

    @Test
    void anArrowThatVitestStartsOnTheLineAboveIsListedOnce() {
        cli.write("a.ts", "const price = member\n  ? (n) => n * 2\n  : (n) => n\n");
        String arrow =
                "{\"name\":\"(anonymous_%d)\",\"decl\":{\"start\":{\"line\":%<d,\"column\":9},\"end\":{\"line\":%<d}},"
                        + "\"loc\":{\"start\":{\"line\":%d,\"column\":11},\"end\":{\"line\":%<d}}}";
        cli.write(
                "a.json",
                "{\"a.ts\":{\"path\":\"a.ts\",\"statementMap\":{},\"s\":{},\"branchMap\":{},\"b\":{},\"fnMap\":{\"0\":"
                        + arrow.formatted(1, 2) + ",\"1\":" + arrow.formatted(2, 3) + "},\"f\":{\"0\":5,\"1\":0}}}");

        assertThat(functions("a.json").findValuesAsText("line")).containsExactly("2", "3");
        assertThat(functions("a.json").findValuesAsText("hits")).containsExactly("5", "0");
    }

    @Test
    void openCoverNamesTheTestsOfALineEvenFromAModuleThatItDidNotMeasure() {
        cli.write("Cart.cs", "class Cart {\n  int Total() => a ? 1 : 2;\n}\n");
        cli.write("a.xml", """
                <CoverageSession><Modules><Module><ModuleName>Shop</ModuleName><Files><File uid="1" fullPath="Cart.cs"/></Files>
                <Classes><Class><FullName>Shop.Cart</FullName><Methods><Method><Name>System.Int32 Shop.Cart::Total()</Name><FileRef uid="1"/>
                <SequencePoints><SequencePoint vc="1" sl="2"><TrackedMethodRefs><TrackedMethodRef uid="7" vc="1"/></TrackedMethodRefs></SequencePoint></SequencePoints>
                <BranchPoints><BranchPoint vc="1" sl="2" path="0"/><BranchPoint vc="0" sl="2" path="1"/></BranchPoints>
                </Method></Methods></Class></Classes></Module>
                <Module skippedDueTo="Filter"><TrackedMethods><TrackedMethod uid="7" name="System.Void Shop.CartTests::Empty()"/>
                <TrackedMethod uid="8" name="System.Void Shop.CartTests::Other()"/></TrackedMethods></Module></Modules></CoverageSession>""");

        assertThat(cli.run("export", "a.xml").json().at("/files/Cart.cs/tests").toString())
                .isEqualTo("{\"CartTests.Empty()\":[2]}");
        assertThat(figures(functions("a.xml"))).containsExactly("Cart.Total 1/1 1/2");
    }
}
