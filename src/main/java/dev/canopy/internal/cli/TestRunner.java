package dev.canopy.internal.cli;

import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.app.BuildTool;
import dev.canopy.internal.app.run.Step;
import dev.canopy.internal.app.run.TestPlan;
import dev.canopy.internal.app.run.Workplace;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.io.Glob;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.SetAside;
import dev.canopy.internal.io.Shell;
import dev.canopy.internal.io.TemporaryFolder;
import dev.canopy.internal.project.FolderKind;
import dev.canopy.internal.project.Modules;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs the project's tests before their reports are read. The command only ever comes from the command line. */
final class TestRunner {
    static final Key<String> RUN = Key.optional(
            "run",
            "COMMAND",
            "Run the tests first, and use only the reports that they write. With no command, the build tool's.",
            ConfigValue::text);

    /** Files are stamped by a coarser clock than Java reads, which may lag it by a tick. */
    private static final Duration CLOCK_TICK = Duration.ofMillis(20);

    private TestRunner() {}

    /** A look at the reports that the tests write, if the user asked for tests; else at those that are there. */
    static Assessment thenAssess(Settings settings, Terminal terminal) {
        return terminal.assess(settings, runIfAsked(settings, terminal));
    }

    /** Returns the moment since which reports count. */
    static Instant runIfAsked(Settings settings, Terminal terminal) {
        Optional<String> given = settings.find(RUN);
        if (given.isEmpty()) {
            return Instant.MIN;
        }
        Instant start = Instant.now().minus(CLOCK_TICK);
        if (given.get().isBlank()) {
            runBuildTool(settings, terminal);
        } else {
            StepRunner.run(Step.tests(given.get()), settings.root(), terminal);
        }
        return start;
    }

    private static void runBuildTool(Settings settings, Terminal terminal) {
        try (TemporaryFolder scripts = new TemporaryFolder()) {
            TestPlan plan = plan(
                    new Workplace(settings.root(), terminal.variables(), scripts.path(), namedReports(settings)),
                    terminal);
            plan.prepare(scripts.path());
            runSteps(plan, settings.root(), terminal);
        } catch (IOException e) {
            throw new Refusal(
                            ErrorCode.CANNOT_WRITE,
                            "cannot prepare the tests in " + settings.root() + ": " + FileFaults.reason(e))
                    .causedBy(e);
        }
    }

    /** The last run's data comes back if the tests fail. Once they have passed, it is this run's that must not be lost. */
    private static void runSteps(TestPlan plan, Path root, Terminal terminal) throws IOException {
        try (SetAside lastRun = new SetAside(plan.staleData())) {
            for (Step step : plan.steps()) {
                if (step.purpose() == Step.Purpose.CONVERSION) {
                    lastRun.discard();
                }
                StepRunner.run(step.orElse((step.remedy() + " " + adviceAfter(step)).strip()), root, terminal);
            }
            lastRun.discard();
        }
    }

    private static String adviceAfter(Step step) {
        return step.purpose() == Step.Purpose.CONVERSION
                ? "The tests themselves passed."
                : "If that is the wrong command, give yours, as in --run \"make coverage\".";
    }

    /** A root with no build of its own may hold several, such as a back end and a front end. */
    private static TestPlan plan(Workplace place, Terminal terminal) {
        Path root = place.folder();
        List<Path> folders = BuildTool.in(root).isEmpty() ? outermostBuilds(root) : List.of(root);
        if (folders.isEmpty()) {
            throw new Refusal(
                    ErrorCode.USAGE,
                    "found no Maven, Gradle, Cargo, Go, dotnet, pytest, Ruby, npm or CMake project in " + root,
                    "Give the command, as in --run \"make coverage\".");
        }
        return TestPlan.inFolders(root, folders, folder -> {
            List<BuildTool> tools = BuildTool.in(folder);
            tools.stream()
                    .skip(1)
                    .forEach(other -> terminal.note(
                            "Only the tests of " + tools.getFirst().title() + " are run. Those of " + other.title()
                                    + " run with: " + Shell.inFolder(root, folder, other.command(folder))));
            return tools.getFirst().plan(place.at(folder));
        });
    }

    private static List<Path> outermostBuilds(Path root) {
        List<Path> builds = new ArrayList<>();
        for (Path folder : new Modules(root).folders()) {
            boolean product = FolderKind.of(root.relativize(folder).getName(0)) != FolderKind.EXAMPLES;
            if (product
                    && builds.stream().noneMatch(folder::startsWith)
                    && BuildTool.in(folder).stream().anyMatch(tool -> tool.mayHaveTests(folder))) {
                builds.add(folder);
            }
        }
        return builds;
    }

    private static List<Path> namedReports(Settings settings) {
        return settings.options().measure().load().reports().stream()
                .filter(report -> report.pattern().matches("[\\w ./*-]+"))
                .filter(report ->
                        !Glob.isPattern(report.pattern()) || report.pattern().endsWith(".cobertura.xml"))
                .map(report -> report.base()
                        .resolve(report.pattern().replace("*", "any"))
                        .normalize())
                .toList();
    }
}
