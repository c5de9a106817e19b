package dev.canopy.internal.load.raw;

import dev.canopy.internal.io.Shell;
import dev.canopy.internal.io.Text;
import java.nio.file.Path;

/** Commands of cargo-llvm-cov. */
public final class CargoCoverage {
    private CargoCoverage() {}

    /** Writes a report from the profiles of the last run. The format is a flag, such as {@code --json}. */
    public static String report(Path crate, String format, Path report) {
        String manifest = Text.readIfPossible(crate.resolve("Cargo.toml"));
        // The command takes no --workspace, and by itself reports only the root's package or the default members.
        boolean partial = manifest.contains("[workspace")
                && (manifest.contains("[package]") || manifest.contains("default-members"));
        return "cargo llvm-cov report " + (partial ? "-p " + Shell.quote("*") + " " : "") + format + " --output-path "
                + Shell.path(crate, report);
    }
}
