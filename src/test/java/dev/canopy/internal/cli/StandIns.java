package dev.canopy.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.io.Shell;
import dev.canopy.internal.io.Text;
import java.io.File;
import java.nio.file.Path;
import java.util.List;

/** Shell scripts that stand in for build tools. Each records how it was called. */
final class StandIns {
    private final Path folder;

    StandIns(Path folder) {
        this.folder = folder;
    }

    /** A command line that finds the stand-ins before any real tool. */
    Cli cliIn(Path root) {
        return new Cli(root).with("PATH", folder + File.pathSeparator + System.getenv("PATH"));
    }

    void add(String program, String script) {
        Path file = new Cli(folder)
                .write(
                        program,
                        "#!/bin/sh\necho \"" + program + " $*\" >> "
                                + Shell.quote(folder.resolve("calls").toString()) + "\n" + script + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    List<String> calls() {
        return Text.readIfPossible(folder.resolve("calls")).lines().toList();
    }
}
