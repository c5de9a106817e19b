package dev.canopy.internal.site;

import dev.canopy.internal.cli.Cli;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A .NET project of two assemblies, with a class in two files, two classes in one file, a file that both assemblies
 * link, a namespace too long for one page, and an earlier run.
 */
public final class Assemblies {
    public static final String CART = "Shop/Cart.cs";
    public static final String TAX = "Shop/Cart.Tax.cs";
    public static final String MANY = "Web/Many.cs";
    public static final int PAGES = 450;

    private static final String CART_SOURCE = """
            namespace Shop;
            partial class Cart {
                int Total(bool member) {
                    return member ? 9 : 10;
                }
            }
            class Coupon {
                int ApplyToEveryItemOfTheCartThatIsNotAlreadyReducedByAnotherCoupon() {
                    return 1;
                }
                int Code() => 2;
            }
            """;

    private final Cli cli;

    public Assemblies(Path root) {
        cli = new Cli(root);
        cli.write(CART, CART_SOURCE);
        cli.write(TAX, "partial class Cart {\n    int Tax() => 1;\n}\n");
        cli.write("Shared/Guard.cs", "class Guard {\n    int Check() => 1;\n}\n");
        cli.write(
                MANY,
                IntStream.range(0, PAGES)
                        .mapToObj(i -> "class Page" + i + " { int Show() => 1; }\n")
                        .collect(Collectors.joining()));
    }

    public Cli cli() {
        return cli;
    }

    /** In the earlier run {@code Coupon.Code} did not run. */
    public Path site(String out, String... flags) {
        report(0, out, "aaaaaaa", "2026-11-01");
        report(1, out, "bbbbbbb", "2026-11-08", flags);
        return cli.folder().resolve(out);
    }

    private void report(int codeHits, String out, String commit, String date, String... flags) {
        String total = line(3, 1) + "<line number='4' hits='1' branch='true' condition-coverage='50% (1/2)'/>";
        String coupon =
                method("ApplyToEveryItemOfTheCartThatIsNotAlreadyReducedByAnotherCoupon", line(8, 0) + line(9, 0))
                        + method("Code", line(11, codeHits));
        String shop = type("Shop.Cart", CART, method("Total", total))
                + type("Shop.Cart", TAX, method("Tax", line(2, 0)))
                + type("Shop.Coupon", CART, coupon)
                + type("Shared.Guard", "Shared/Guard.cs", method("Check", line(2, 1)));
        String web = type("Shared.Guard", "Shared/Guard.cs", method("Check", line(2, 0)))
                + IntStream.range(0, PAGES)
                        .mapToObj(i -> type("Web.Page" + i, MANY, method("Show", line(i + 1, i == PAGES - 1 ? 0 : 1))))
                        .collect(Collectors.joining());
        cli.write(
                "coverage.xml",
                "<coverage><packages>" + assembly("Shop", shop) + assembly("Web &lt;i>", web)
                        + "</packages></coverage>");
        List<String> arguments = new ArrayList<>(List.of(
                "report", "coverage.xml", "--out", out, "--branch", "main", "--commit", commit, "--date", date));
        arguments.addAll(List.of(flags));
        cli.run(arguments.toArray(String[]::new)).succeeded();
    }

    private static String assembly(String name, String classes) {
        return "<package name='" + name + "'><classes>" + classes + "</classes></package>";
    }

    private static String type(String name, String path, String methods) {
        String lines = methods.replaceAll("</?(method|lines)\\b[^>]*>", "");
        return "<class name='%s' filename='%s'><methods>%s</methods><lines>%s</lines></class>"
                .formatted(name, path, methods, lines);
    }

    private static String method(String name, String lines) {
        return "<method name='" + name + "' signature='()'><lines>" + lines + "</lines></method>";
    }

    private static String line(int number, int hits) {
        return "<line number='" + number + "' hits='" + hits + "'/>";
    }
}
