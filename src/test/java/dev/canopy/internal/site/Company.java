package dev.canopy.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Small projects whose sites lie side by side in one folder, as on a branch. */
public final class Company {
    public static final String AWKWARD = "web #1 größe";

    private static final String SOURCE = """
            function pay(a, b) {
              if (a && b) one();
              if (a || b) two();
              return a ? b : a;
            }
            """;

    private final Path root;
    private final Path sites;

    public Company(Path root, Path sites) {
        this.root = root;
        this.sites = sites;
    }

    /** The shop rose to 3 of 4 lines and passes its gate, the API has none of 4 and fails, and the web has 2 of 2 and no gates. */
    public List<String> sites() {
        report("shop", "2026-11-01", Cli.lcov("pay.js", 1, 0, 0, 0));
        String branches = Cli.lcov("pay.js", 1, 1, 1, 0).replace("end_of", "BRDA:2,0,0,1\nBRDA:2,0,1,0\nend_of");
        report("shop", "2026-11-10", branches, "--min", "lines=50", "--title", "The shop");
        report("api", "2026-10-01", Cli.lcov("pay.js", 0, 0, 0, 0), "--min", "lines=50", "--max", "crap=99");
        report(AWKWARD, "2026-11-09", Cli.lcov("pay.js", 1, 1), "--title", Showcase.HOSTILE);
        return List.of(
                sites.resolve("shop").toString(),
                sites.resolve("api").toString(),
                sites.resolve(AWKWARD).toString());
    }

    public void report(String name, String date, String lcov, String... flags) {
        Cli cli = new Cli(root.resolve(name));
        cli.write("pay.js", SOURCE);
        cli.write("lcov.info", lcov);
        List<String> arguments = new ArrayList<>(
                List.of("report", "lcov.info", "--out", sites.resolve(name).toString()));
        arguments.addAll(List.of("--date", date, "--commit", "build-" + date, "--branch", "main"));
        arguments.addAll(List.of(flags));
        Cli.Result result = cli.run(arguments.toArray(String[]::new));
        assertThat(result.status()).as(result.err()).isLessThan(2);
    }
}
