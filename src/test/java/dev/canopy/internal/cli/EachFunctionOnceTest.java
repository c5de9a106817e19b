package dev.canopy.internal.cli;

import static dev.canopy.internal.cli.ClassReports.figure;
import static dev.canopy.internal.cli.ClassReports.figures;
import static dev.canopy.internal.cli.ClassReports.jacoco;
import static dev.canopy.internal.cli.ClassReports.jacocoClass;
import static dev.canopy.internal.cli.ClassReports.method;
import static dev.canopy.internal.cli.ClassReports.sourceFile;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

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

    @ParameterizedTest
    @ValueSource(strings = {"<clinit>()V", "<init>()V"})
    void aLambdaInTheFirstFieldDoesNotTakeTheInitializersFigures(String initializer) {
        cli.write("shop/Cart.java", """
                package shop; class Cart {
                  IntUnaryOperator grade = n -> n > 9 ? 1 : n > 8 ? 2 : 3;
                }""");
        String methods = method(initializer, 2, "1/1") + method("lambda$new$0(I)I", 2, "0/1");
        cli.write("a.xml", jacoco("shop", jacocoClass("Cart", "Cart.java", methods), sourceFile("Cart.java", "2:1")));

        assertThat(figures(functions("a.xml"))).hasSize(2).contains("Cart.grade 0/1");
        assertThat(cli.run("check", "a.xml", "--max", "crap=11").status()).isEqualTo(1);
    }

    @Test
    void aStaticBlockAfterAFieldIsTheInitializerOfItsOwnClass() {
        cli.write("shop/Cart.java", """
                package shop; class Cart {
                  static class Line { static int count = a(); }
                  static int limit = b();
                  static {
                    c();
                  }
                }""");
        String classes = jacocoClass("Cart$Line", "Cart.java", method("<clinit>()V", 2, "0/1"))
                + jacocoClass("Cart", "Cart.java", method("<clinit>()V", 3, "2/2"));
        cli.write("a.xml", jacoco("shop", classes, sourceFile("Cart.java", "2:0 3:1 5:1")));

        assertThat(figures(functions("a.xml")))
                .containsExactly("Cart.Line (static initializer) 0/1", "Cart.static initializer 2/2");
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

        assertThat(functions.findValuesAsString("line")).containsExactly("2", "3", "4", "7");
        assertThat(functions.findValuesAsString("hits")).containsExactly("1", "0", "1", "0");
        assertThat(functions.findValuesAsString("owner")).containsExactly("Half", "Half", "Half", "Flat");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLocalFunctionOfKotlinIsNotTakenForTheOneAroundIt(boolean withLines) {
        cli.write("shop/Cart.kt", """
            package shop; class Cart {
              internal fun total(): Int {
                fun go(i: Int): Int {
                  fun deep() = 1
                  return deep()
                }
                fun go(s: String) = 2
                each {
                  fun inLambda() = 3
                }
              }
              fun tax(u: UInt) {
                fun go(i: Int) = 4
                return
              }
              fun deep() = 5
              init {
                fun check() = 6
              }
            }""");
        int known = withLines ? 1 : 0;
        cli.write(
                "a.xml",
                jacoco(
                        "shop",
                        jacocoClass(
                                "Cart",
                                "Cart.kt",
                                method("deep()I", known * 16, "1/8"),
                                method("tax_WZ4Q5Ns$go(I)I", known * 13, "1/7"),
                                method("total$go$0(Ljava/lang/String;)I", known * 7, "1/4"),
                                method("total$go$deep()I", known * 4, "1/3"),
                                method("total$go(I)I", known * 5, "1/2"),
                                method("total$lambda$0$4$inLambda()I", known * 9, "1/5"),
                                method("total$shop_core()I", known * 8, "1/1"),
                                method("tax-WZ4Q5Ns(I)V", known * 14, "1/6"),
                                method("_init_$check()I", known * 18, "1/9")),
                        sourceFile("Cart.kt", "4:1 5:1 7:1 8:1 9:1 13:1 14:1 16:1 18:1")));

        assertThat(functions("a.xml"))
                .filteredOn(function -> function.has("hits"))
                .map(function -> function.get("line") + figure(function.get("lines")))
                .containsExactly("2 1/1", "3 1/2", "4 1/3", "7 1/4", "9 1/5", "12 1/6", "13 1/7", "16 1/8", "18 1/9");
    }

    @Test
    void koversAccessorsObjectsAndOpenSuspendFunctionsAreListedOnce() {
        cli.write("shop/Cart.kt", """
            package shop; open class Cart {
              var total: Int
                get() = 1
                set(value) { a() }
              val isEmpty: Boolean get() = true
              open suspend fun pay() = 2
              fun rule() = object : Rule {
                override fun apply() = 3
              }
            }""");
        cli.write(
                "a.xml",
                jacoco(
                        "shop",
                        jacocoClass(
                                "Cart",
                                "Cart.kt",
                                method("getTotal()I", 0, "1/1"),
                                method("setTotal(I)V", 0, "0/1"),
                                method("isEmpty()Z", 0, "1/1"),
                                method("pay$suspendImpl(Lshop/Cart;Lkotlin/Continuation;)I", 0, "0/1"),
                                method("rule()Lshop/Rule;", 0, "1/1")),
                        jacocoClass("Cart$rule$1", "Cart.kt", method("apply()I", 0, "0/1")),
                        sourceFile("Cart.kt", "3:1 4:0 5:1 6:0 7:1 8:0")));

        assertThat(functions("a.xml"))
                .map(function -> function.get("line") + ":" + function.get("hits"))
                .containsExactly("3:1", "4:0", "5:1", "6:0", "7:1", "8:0");
        assertThat(functions("a.xml").findValuesAsString("owner")).startsWith("Cart", "Cart", "Cart");
    }

    @Test
    void theConstructorOfAnObjectIsNotTakenForTheFunctionThatItIsNamedAfter() {
        cli.write("shop/Rules.kt", "package shop\nfun rule(name: String) = object : Rule {}\n");
        cli.write(
                "a.xml",
                jacoco(
                        "shop",
                        jacocoClass("RulesKt", "Rules.kt", method("rule(Ljava/lang/String;)Lshop/Rule;", 0, "1/1")),
                        jacocoClass("RulesKt$rule$1", "Rules.kt", method("<init>()V", 0, "0/1")),
                        sourceFile("Rules.kt", "2:1")));

        assertThat(figures(functions("a.xml"))).containsExactly("RulesKt.rule$1() 0/1", "rule 1/1");
    }

    @Test
    void extensionFunctionsAreToldApartByTheirReceivers() {
        cli.write("shop/Nodes.kt", """
            package shop
            fun Properties.toNode(source: String) = 1
            fun <T : Any> Map<String, T?>.toNode(source: String) = 2
            fun File?.toNode(source: String) = 3""");
        cli.write(
                "a.xml",
                jacoco(
                        "shop",
                        jacocoClass(
                                "NodesKt",
                                "Nodes.kt",
                                method("toNode(Ljava/io/File;Ljava/lang/String;)I", 0, "0/1"),
                                method("toNode(Ljava/util/Map;Ljava/lang/String;)I", 0, "0/1"),
                                method("toNode(Ljava/util/Properties;Ljava/lang/String;)I", 0, "1/1")),
                        sourceFile("Nodes.kt", "2:1 3:0 4:0")));

        assertThat(figures(functions("a.xml")))
                .containsExactly(
                        "toNode(Properties, String) 1/1", "toNode(Map, String) 0/1", "toNode(File, String) 0/1");
    }

    @Test
    void aMethodOfWhichKoverCountsABranchButNoLineDidNotRun() {
        cli.write(
                "a.xml",
                jacoco(
                        "shop",
                        jacocoClass("Cart", "Cart.kt", method("add()V", 0, "0/1 1/2"), method("tax()V", 0, "1/1")),
                        sourceFile("Cart.kt", "2:0:1/2 3:1")));

        assertThat(functions("a.xml").findValuesAsString("hits")).containsExactly("0", "1");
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

        assertThat(functions("a.json").findValuesAsString("line")).containsExactly("2", "3");
        assertThat(functions("a.json").findValuesAsString("hits")).containsExactly("5", "0");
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
