package dev.canopy.internal.app.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * How to run a project's tests with coverage.
 *
 * @param scripts resources of this package that the steps expect in the {@link Workplace#scripts} folder
 * @param staleData raw data of the last run, which the tools would add this run's to
 */
public record TestPlan(List<Step> steps, List<String> scripts, List<Path> staleData) {
    public static TestPlan of(Step... steps) {
        return of(List.of(steps));
    }

    static TestPlan of(List<Step> steps) {
        return new TestPlan(steps, List.of(), List.of());
    }

    /** One plan after the other, each in its own folder. */
    public static TestPlan inFolders(Path root, List<Path> folders, Function<Path, TestPlan> planOf) {
        TestPlan all = new TestPlan(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Path folder : folders) {
            TestPlan plan = planOf.apply(folder);
            plan.steps.forEach(step -> all.steps.add(step.in(root, folder)));
            all.scripts.addAll(plan.scripts);
            all.staleData.addAll(plan.staleData);
        }
        return all;
    }

    TestPlan needing(String script) {
        return new TestPlan(steps, List.of(script), staleData);
    }

    TestPlan replacing(List<Path> data) {
        return new TestPlan(steps, scripts, data);
    }

    /** A line that a user can type for the same result. */
    public String shown() {
        return scripts.isEmpty()
                ? steps.stream().map(Step::shown).collect(Collectors.joining(" && "))
                : "canopy report --run";
    }

    /** Puts the scripts in their folder. */
    public void prepare(Path scriptFolder) throws IOException {
        for (String script : scripts) {
            try (InputStream in = Objects.requireNonNull(TestPlan.class.getResourceAsStream(script))) {
                Files.write(scriptFolder.resolve(script), in.readAllBytes());
            }
        }
    }
}
