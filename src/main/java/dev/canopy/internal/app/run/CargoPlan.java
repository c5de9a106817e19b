package dev.canopy.internal.app.run;

import dev.canopy.internal.load.raw.ReportPlace;
import dev.canopy.internal.load.raw.CargoCoverage;
import java.nio.file.Path;
import java.util.List;

/** Runs the tests of every crate of a workspace with cargo-llvm-cov. */
public final class CargoPlan {
    private CargoPlan() {}

    public static TestPlan of(Workplace place) {
        List<Path> lcov = place.freeReports("lcov", ".info", ".lcov");
        return TestPlan.of(
                Step.preparation("cargo llvm-cov clean --workspace")
                        .orElse("If Cargo has no such command, run `cargo install cargo-llvm-cov`."),
                Step.tests("cargo llvm-cov --workspace --no-report"),
                Step.conversion(
                        lcov.size() == 1
                                ? CargoCoverage.report(place.folder(), "--lcov", lcov.getFirst())
                                : CargoCoverage.report(
                                        place.folder(), "--json", ReportPlace.of(place.folder().resolve("target/llvm-cov.json"), "llvm-json"))));
    }
}
