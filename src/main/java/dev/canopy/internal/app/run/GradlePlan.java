package dev.canopy.internal.app.run;

import dev.canopy.internal.io.Shell;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.FolderKind;
import java.util.stream.Collectors;

/** Runs Gradle with Kover if the build has it, else with JaCoCo, which an init script applies where it is missing. */
public final class GradlePlan {
    private static final String SCRIPT = "coverage.init.gradle";

    private GradlePlan() {}

    public static TestPlan of(Workplace place) {
        String gradle = place.wrapperOr("gradlew", "gradle") + " --init-script "
                + Shell.quote(place.scripts().resolve(SCRIPT).toString());
        String build = buildScripts(place);
        boolean kover = build.contains("kover");
        // An up-to-date test task would leave the last run's data in place.
        String tests = kover && build.contains("multiplatform") ? " cleanJvmTest jvmTest" : " cleanTest test";
        return TestPlan.of(
                        Step.tests(gradle + tests),
                        Step.conversion(gradle + (kover ? " koverXmlReport" : " jacocoTestReport")))
                .needing(SCRIPT);
    }

    /** This takes in those of subprojects and of convention plug-ins. */
    private static String buildScripts(Workplace place) {
        return FileWalk.files(place.folder(), folder -> !FolderKind.of(folder).mayBeOutput()).stream()
                .filter(file -> FileWalk.name(file).endsWith(".gradle")
                        || FileWalk.name(file).endsWith(".gradle.kts"))
                .map(file -> Text.readIfPossible(file).replaceAll("(?m)^\\s*//.*", ""))
                .collect(Collectors.joining("\n"));
    }
}
