package dev.canopy.internal.app.run;

import dev.canopy.internal.io.Shell;
import dev.canopy.internal.load.raw.Conversions;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.ProjectFiles;
import java.nio.file.Path;

/** Builds a CMake project for gcov in a folder of its own, so that the usual build keeps its flags, and runs CTest. */
public final class CMakePlan {
    private static final String BUILD = "build/coverage";

    private CMakePlan() {}

    public static TestPlan of(Workplace place) {
        Path build = place.folder().resolve(BUILD);
        return TestPlan.of(
                        Step.preparation(
                                "cmake -S "
                                        + Shell.quote(ProjectFiles.real(place.folder())
                                                .toString()) + " -B " + BUILD
                                        + " -DCMAKE_BUILD_TYPE=Debug -DCMAKE_C_FLAGS=--coverage -DCMAKE_CXX_FLAGS=--coverage --no-warn-unused-cli"),
                        Step.preparation("cmake --build " + BUILD),
                        Step.tests("ctest --test-dir " + BUILD + " --output-on-failure --no-tests=error"),
                        Step.conversion(Conversions.gcovOfOwnSources(place.folder(), build))
                                .orElse("gcov must be that of the GCC that compiled the code."))
                .replacing(FileWalk.files(build, folder -> true).stream()
                        .filter(file -> FileWalk.name(file).endsWith(".gcda"))
                        .toList());
    }
}
