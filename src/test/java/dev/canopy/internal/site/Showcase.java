package dev.canopy.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.Options;
import dev.canopy.internal.app.step.Environment;
import dev.canopy.internal.app.step.Listener;
import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.config.GateKeys;
import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.config.SiteKeys;
import dev.canopy.internal.io.Progress;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * A small project with a little of everything that a site shows: two labels, spans, mutants, a file without source, a
 * history on two branches, a change and gates.
 */
public final class Showcase {
    /** Stands in a path, a function, a source line, a label, a component, the title, a branch and a tag. */
    public static final String HOSTILE = "</script><img src=x onerror=alert(1)>\"'&amp;";

    public static final String CART = "shop/core/Cart.js";
    public static final String LONG = "shop/core/long.js";
    public static final String AWKWARD = "web/[id]/page #1 größe 100%.js";
    public static final String COMMIT = "3f2a91c".repeat(5);

    public static final String CART_SOURCE = """
        // A cart.
        export function total(items, member) {
        \tlet sum = 0;

        \tif (items.length === 0) return empty("no items");
        \tfor (const item of items) sum += item.price;
        \treturn member && sum > 100 ? sum * 0.9 : sum;
        }

        export function refund(order) {
        \tif (order.a && order.b && order.c && order.d && order.e) {
        \t\treturn order.f || order.g;
        \t}
        }
        """;

    private static final String UNIT = """
        {"shop/core/Cart.js": {"path": "shop/core/Cart.js",
          "statementMap": {"0": %s, "1": %s, "2": %s, "3": %s, "4": %s, "5": %s, "6": %s},
          "s": {"0": 3, "1": 3, "2": 0, "3": 1234567, "4": 3, "5": 0, "6": 0},
          "fnMap": {"0": {"name": "total", "decl": %s, "loc": %s}, "1": {"name": "refund", "decl": %s, "loc": %s}},
          "f": {"0": 3, "1": 0},
          "branchMap": {"0": {"type": "if", "line": 5, "loc": %2$s, "locations": [%2$s, %2$s]}},
          "b": {"0": [0, 3]}}}
        """.formatted(
                    span(3, 1, 3, 13),
                    span(5, 1, 5, 50),
                    span(5, 25, 5, 50),
                    span(6, 1, 6, 45),
                    span(7, 1, 7, 46),
                    span(11, 1, 13, 2),
                    span(12, 2, 12, 28),
                    span(2, 16, 2, 21),
                    span(2, 0, 8, 1),
                    span(10, 16, 10, 22),
                    span(10, 0, 14, 1));

    private static final String MUTANTS = """
        {"schemaVersion": "1", "thresholds": {"high": 80, "low": 60}, "files": {"shop/core/Cart.js": {
          "language": "javascript", "source": "", "mutants": [
            {"id": "1", "mutatorName": "EqualityOperator", "replacement": "sum >= 100", "status": "Survived", "location": %s},
            {"id": "2", "mutatorName": "ArithmeticOperator", "replacement": "sum -= 1", "status": "Killed", "location": %s}]}}}
        """.formatted(span(7, 19, 7, 28), span(6, 28, 6, 45));

    private static final String PATCH = """
        --- a/shop/core/Cart.js
        +++ b/shop/core/Cart.js
        @@ -10,4 +10,4 @@
         export function refund(order) {
        -\tif (order.old) {
        +\tif (order.a && order.b && order.c && order.d && order.e) {
         \t\treturn order.f || order.g;
         \t}
        --- /dev/null
        +++ b/web/fresh.js
        @@ -0,0 +1 @@
        +export const fresh = () => launch();
        """;

    private static final String CONFIGURATION = """
        version: 1
        intro: intro.md
        notes: { shop/core: note.md }
        repository: https://someone:secret@github.com/acme/shop.git
        components:
          shop: { paths: shop/**, min: 99 }
          '%s': web/**
        """.formatted(HOSTILE.replace("'", "''"));

    private final Cli cli;

    public Showcase(Path root) {
        cli = new Cli(root);
        cli.write("canopy.yml", CONFIGURATION);
        cli.write("intro.md", "The **shop**. See [the cart](shop/core/Cart.js). <script>alert(1)</script>");
        cli.write("note.md", "Owned by the *payments* team.");
        cli.write("change.diff", PATCH);
        cli.write("unit.json", UNIT);
        cli.write("mutation.json", MUTANTS);
        cli.write("broken.xml", "<coverage><packages>");
        cli.write(CART, CART_SOURCE);
        cli.write(LONG, "step();\n".repeat(450));
        cli.write("shop/core/done.js", "done();\ncrash(); // canopy:ignore cannot happen\n");
        cli.write("shop/mail/send/smtp.js", "connect();\nsend();\n");
        cli.write("web/fresh.js", "export const fresh = () => launch();\n");
        cli.write("web/index", "plain\u0000\n");
        cli.write(AWKWARD, "// " + HOSTILE + "\nlet שלום = \"\u202E עולם\";\n" + "minified();".repeat(900) + "\n");
    }

    private static String span(int line, int column, int endLine, int endColumn) {
        return "{\"start\": {\"line\": " + line + ", \"column\": " + column + "}, \"end\": {\"line\": " + endLine
                + ", \"column\": " + endColumn + "}}";
    }

    public Cli cli() {
        return cli;
    }

    /** Archives two earlier runs and then writes the site, with more flags if any are given. */
    public Path site(String name, String... flags) {
        report(name, 100, "--commit", "aaaaaaa", "--branch", "main", "--date", "2026-11-01")
                .succeeded();
        report(name, 300, "--commit", "bbbbbbb", "--branch", "main", "--date", "2026-11-08")
                .succeeded();
        List<String> last = new ArrayList<>(List.of(
                "--commit",
                COMMIT,
                "--branch",
                HOSTILE,
                "--date",
                "2026-11-15",
                "--tag",
                HOSTILE,
                "--title",
                HOSTILE,
                "--patch",
                "change.diff",
                "--min",
                "lines=50",
                "--min",
                "branches=90",
                "--keep-going",
                "broken.xml"));
        last.addAll(List.of(flags));
        Cli.Result result = report(name, 0, last.toArray(String[]::new));
        assertThat(result.status()).as(result.err()).isOne();
        return cli.folder().resolve(name);
    }

    /** Writes the preview of the change into {@code pull/7} of a site, which need not exist. */
    public Path preview(String site, boolean withChange, UnaryOperator<Settings> more) {
        Path main = cli.folder().resolve(site);
        Settings settings = Settings.resolve(cli.folder(), Map.of())
                .with(InputKeys.REPORTS, "unit.json", "e2e.info", "broken.xml")
                .with(InputKeys.KEEP_GOING, "true")
                .with(SiteKeys.OUT, site + "/pull/7")
                .with(HistoryKeys.HISTORY, site + "/history")
                .with(HistoryKeys.COMMIT, "7".repeat(40))
                .with(HistoryKeys.DATE, "2026-11-16")
                .with(GateKeys.MIN, "lines=100");
        Options options = more.apply(withChange ? settings.with(HistoryKeys.PATCH, "change.diff") : settings)
                .options();
        Environment environment = new Environment(cli.folder(), Map.of(), InputStream.nullInputStream());
        Assessment assessment = new Assessment(options, environment, Listener.SILENT, Instant.MIN);
        SiteWriter.writePreview(
                assessment.review(assessment.trend()),
                options.site(),
                new MainSite("../../", address -> Files.exists(main.resolve(address))),
                Progress.SILENT);
        return options.site().out();
    }

    /** Lines 20, 21 and 420 of the long file never run, nor do its last {@code untested}. */
    private Cli.Result report(String out, int untested, String... flags) {
        long[] hits = new long[450];
        Arrays.fill(hits, 0, hits.length - untested, 2);
        hits[19] = 0;
        hits[20] = 0;
        hits[419] = 0;
        cli.write(
                "e2e.info",
                Cli.lcov(LONG, hits)
                        + Cli.lcov("shop/core/done.js", 1, 0)
                        + Cli.lcov("shop/mail/send/smtp.js", 0, 0, -1, 0, 0, 0)
                        + Cli.lcov("web/index", 1)
                        + Cli.lcov(AWKWARD, -1, 1, 0)
                        + "SF:web/" + HOSTILE + ".js\nFN:7," + HOSTILE + "\nFNDA:0," + HOSTILE
                        + "\nDA:8,0\nend_of_record\n");
        List<String> arguments = new ArrayList<>(List.of(
                "report", "--out", out, "--label", "unit=unit.json", "--label", "e2e <i>=e2e.info", "mutation.json"));
        arguments.addAll(List.of(flags));
        return cli.run(arguments.toArray(String[]::new));
    }
}
