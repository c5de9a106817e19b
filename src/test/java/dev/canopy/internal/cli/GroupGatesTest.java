package dev.canopy.internal.cli;

import static dev.canopy.internal.cli.ClassReports.assembly;
import static dev.canopy.internal.cli.ClassReports.cobertura;
import static dev.canopy.internal.cli.ClassReports.type;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gates on each module, package, class or component. */
@Tag("command")
class GroupGatesTest {
    private Cli cli;

    @BeforeEach
    void createProject(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    private void measure(String cart, String dto, String guardInApi) {
        cli.write(
                "a.xml",
                cobertura(
                        assembly(
                                "Core",
                                type("Shop.Cart", "Cart.cs", cart),
                                type("Shop.CartDto", "Cart.cs", dto),
                                type("Lib.Guard", "Guard.cs", "1:1 2:1")),
                        assembly("Api", type("Lib.Guard", "Guard.cs", guardInApi))));
    }

    private Cli.Result check(String flag, String gate) {
        return cli.run("check", "a.xml", flag, gate, "--commit", "two", "--date", "2026-01-02T00:00:00Z");
    }

    @Test
    void aModuleIsJudgedByItsOwnRunOfAFileThatItShares() {
        measure("1:1 2:1", "9:0", "1:1 2:0");

        Cli.Result each = check("--min", "each-module:lines=60");

        assertThat(each.out()).contains("1 of 2 modules not met", "Guard.cs:2  Api: 50.0% (1 of 2), needs 1 more line");
        assertThat(each.status()).isEqualTo(1);
        assertThat(check("--min", "module=Api:lines=60").status()).isEqualTo(1);
        assertThat(check("--min", "each-module:lines=50").status()).isZero();
    }

    @Test
    void aClassCannotHideBehindAnotherOfItsFile() {
        measure("1:1 2:1", "9:0", "1:1 2:1");

        assertThat(check("--min", "each-class:lines=60").out())
                .contains("1 of 3 classes not met", "Cart.cs:9  Shop.CartDto");
        assertThat(check("--min", "each-package:lines=70").out()).contains("1 of 2 packages not met");
        assertThat(check("--min", "each-class,module=Api:lines=100").status()).isZero();
    }

    @Test
    void eachComponentIsJudgedAndHavingNoneIsNoPass() {
        measure("1:1 2:1", "9:0", "1:1 2:1");
        check("--min", "each-component:lines=70").refused("no component lies in the scope");

        cli.write("canopy.yml", "components:\n  cart: {paths: [Cart.cs]}\n  guard: {paths: [Guard.cs]}\n");

        assertThat(check("--min", "each-component:lines=70").out())
                .contains("1 of 2 components not met", "cart: 66.7%");
    }

    @Test
    void aFallIsFoundInTheClassOrModuleWhereItHappened() {
        cli.write("canopy.yml", "components:\n  cart: {paths: [Cart.cs]}\n");
        measure("1:1 2:0", "9:1", "1:1 2:1");
        cli.run("report", "a.xml", "--commit", "one", "--date", "2026-01-01T00:00:00Z")
                .succeeded();
        measure("1:1 2:1", "9:0", "1:1 2:0");

        assertThat(check("--max-drop", "lines=0").status()).isZero();
        assertThat(check("--max-drop", "each-component:lines=0").out()).contains("1 component checked");
        assertThat(check("--max-drop", "each-class:lines=0").out())
                .contains("1 of 3 classes not met", "Shop.CartDto: 0.0%, was 100.0%");
        assertThat(check("--max-drop", "each-module:lines=0").out())
                .contains("1 of 2 modules not met", "Api: 50.0%, was 100.0%");
        assertThat(check("--max-drop", "module=Api:lines=0").status()).isEqualTo(1);
    }
}
