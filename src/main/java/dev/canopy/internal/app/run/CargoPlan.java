package dev.canopy.internal.app.run;

import static java.util.Objects.requireNonNull;

import dev.canopy.internal.io.Shell;
import dev.canopy.internal.load.raw.CargoCoverage;
import dev.canopy.internal.load.raw.ReportPlace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the tests of every crate of a workspace with cargo-llvm-cov. */
public final class CargoPlan {
    private CargoPlan() {}

    public static TestPlan of(Workplace place) {
        List<Path> lcov = place.freeReports("lcov", ".info", ".lcov");
        boolean named = lcov.size() == 1;
        Path report =
                named ? lcov.getFirst() : ReportPlace.of(place.folder().resolve("target/llvm-cov.json"), "llvm-json");
        List<Step> steps = new ArrayList<>();
        steps.add(Step.preparation("cargo llvm-cov clean --workspace")
                .orElse("If Cargo has no such command, run `cargo install cargo-llvm-cov`."));
        Path folder = requireNonNull(report.getParent());
        if (!folder.equals(place.folder())) {
            // Cargo builds elsewhere in a workspace's member or with CARGO_TARGET_DIR, and the report must lie where it
            // is found.
            steps.add(Step.preparation(Shell.makeFolder(place.folder(), folder)));
        }
        steps.add(Step.tests("cargo llvm-cov --workspace --no-report"));
        steps.add(Step.conversion(CargoCoverage.report(place.folder(), named ? "--lcov" : "--json", report)));
        return TestPlan.of(steps);
    }
}
