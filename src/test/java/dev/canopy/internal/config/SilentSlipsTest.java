package dev.canopy.internal.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A setting that has no effect is told of. */
@Tag("command")
class SilentSlipsTest {
    private Cli cli;

    @BeforeEach
    void writeAProject(@TempDir Path root) {
        cli = new Cli(root);
        cli.write("shop/a.py", "a = 1\n");
        cli.write("kit/b.py", "b = 1\n");
        cli.write("lcov.info", Cli.lcov("shop/a.py", 1));
    }

    @Test
    void aRolesPatternWithCommasWarns() {
        cli.write("canopy.yml", "roles:\n  test: [\"shop/a.py,kit/b.py\"]\n");

        cli.run("summary", "--strict").refused("warning[filter-unmatched]: --roles 'test=shop/a.py,kit/b.py'");
    }

    @Test
    void aRolesPatternThatMatchesNothingIsNoted() {
        cli.write("canopy.yml", "roles:\n  test: [shpo, kit]\n");

        assertThat(cli.run("summary", "--strict").succeeded().err())
                .contains("'test=shpo' matches no file")
                .doesNotContain("kit");
    }

    @Test
    void aSecondConfigurationWarns() {
        cli.write("canopy.yml", "title: Shop\n");
        cli.write(".canopy.yml", "exclude: [kit]\n");

        cli.run("summary", "--strict").refused("warning[config-ignored]: .canopy.yml is not read");
        cli.run("summary", "--strict", "--config=canopy.yml").succeeded();
    }

    @Test
    void aCopyOfTheConfigurationIsSilent() {
        cli.write("canopy.yml", "title: Shop\n");
        cli.write(".canopy.yml", "title: Shop\n");

        cli.run("summary", "--strict").succeeded();
    }
}
