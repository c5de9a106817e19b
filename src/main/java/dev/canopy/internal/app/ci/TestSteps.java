package dev.canopy.internal.app.ci;

import dev.canopy.internal.app.BuildTool;
import dev.canopy.internal.app.run.NodePlan;
import dev.canopy.internal.app.run.TestPlan;
import dev.canopy.internal.app.run.Workplace;
import dev.canopy.internal.io.Shell;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a CI's fresh machine does to get the project's reports.
 *
 * @param commands for a shell at the repository's top
 * @param leftToCanopy whether the tests are still to be run, by {@code --run}
 */
record TestSteps(List<String> commands, boolean leftToCanopy) {
    static final TestSteps UNKNOWN = new TestSteps(List.of("make coverage"), false);

    static TestSteps of(Path top, Path root) {
        List<BuildTool> tools = BuildTool.in(root);
        if (tools.isEmpty()) {
            return UNKNOWN;
        }
        TestPlan plan = tools.getFirst().plan(Workplace.of(root));
        boolean portable = plan.scripts().isEmpty()
                && !plan.shown().contains(root.toString())
                && !plan.shown().contains("venv");
        List<String> commands = new ArrayList<>();
        installation(tools.getFirst(), root).ifPresent(commands::add);
        if (portable) {
            commands.add(plan.shown());
        }
        commands.replaceAll(command -> Shell.inFolder(top, root, command));
        return new TestSteps(commands, !portable);
    }

    private static Optional<String> installation(BuildTool tool, Path root) {
        return switch (tool) {
            case NPM -> Optional.of(ofPackages(root));
            case PYTEST -> Optional.of("pip install coverage pytest pytest-cov" + ofPython(root));
            case RUBY -> Optional.of("bundle install").filter(_ -> has(root, "Gemfile"));
            case CARGO -> Optional.of("cargo install cargo-llvm-cov");
            default -> Optional.empty();
        };
    }

    private static String ofPackages(Path root) {
        String manager = NodePlan.managerOf(Workplace.of(root));
        if (!manager.equals("npm")) {
            return "corepack enable && " + manager + " install";
        }
        return has(root, "package-lock.json") ? "npm ci" : "npm install";
    }

    private static String ofPython(Path root) {
        if (has(root, "requirements.txt")) {
            return " -r requirements.txt";
        }
        return has(root, "pyproject.toml") || has(root, "setup.py") ? " -e ." : "";
    }

    private static boolean has(Path root, String file) {
        return Files.isRegularFile(root.resolve(file));
    }
}
