package dev.canopy.internal.app.run;

import dev.canopy.internal.io.Shell;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.project.Modules;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a package's coverage script, else its tests with the coverage that their runner or Node itself has. */
public final class NodePlan {
    private static final List<String> COVERAGE_SCRIPTS =
            List.of("coverage", "test:coverage", "test:cov", "test-coverage", "test-cov", "cover", "cov");

    /** A script that sends coverage away, or opens a browser, does more than was asked for. */
    private static final Pattern PUBLISHES = Pattern.compile(
            "(codecov|coveralls|codacy\\S*|curl|open|open-cli|opener|xdg-open|serve|http-server)(?!\\S).*");

    private static final Pattern ONLY_REPORTS =
            Pattern.compile("(nyc|c8) (report|check-coverage).*|(cat|rm|rimraf|echo) .*");
    private static final Pattern JEST =
            Pattern.compile("(jest|(react-scripts|craco) test|node .*/jest(\\.js)?)(?!\\S).*");
    private static final Pattern VITEST = Pattern.compile("vitest(?!\\S).*");
    private static final Pattern WRAPPER = Pattern.compile("(c8|nyc) .*");
    private static final Pattern READABLE_REPORTER =
            Pattern.compile("(--reporter|-r)[= ]['\"]?(json|lcov|lcovonly|cobertura|clover)(?![\\w-])");
    private static final Pattern CHOICE_OF_FILES = Pattern.compile(
            "(?<!\\S)(--all|--exclude-after-remap|(--include|--exclude|--src|--extension|--temp-dir(ectory)?|--config|--nycrc-path|-[nxe])[= ]('[^']*'|\"[^\"]*\"|\\S+))(?!\\S)");
    private static final Pattern DELEGATES = Pattern.compile("(turbo|lerna|nx|npm|pnpm|yarn) .*");

    /** With autoUpdate, Vitest would rewrite the project's settings. */
    private static final String NO_VITEST_THRESHOLDS = Stream.of(
                    "lines=0", "branches=0", "functions=0", "statements=0", "autoUpdate=false")
            .map(" --coverage.thresholds."::concat)
            .collect(Collectors.joining());

    private final Workplace place;
    private final PackageScripts scripts;
    private final String manager;

    private NodePlan(Workplace place, String manager) {
        this.place = place;
        this.scripts = new PackageScripts(place);
        this.manager = manager;
    }

    public static TestPlan of(Workplace place) {
        return new NodePlan(place, managerOf(place)).plan();
    }

    public static boolean hasTests(Workplace place) {
        NodePlan root = new NodePlan(place, "npm");
        return root.hasOwnTests() || !root.members().isEmpty();
    }

    public static String managerOf(Workplace place) {
        String declared = new PackageScripts(place).field("packageManager").asString("");
        if (declared.startsWith("pnpm")
                || (declared.isEmpty() && (place.has("pnpm-lock.yaml") || place.has("pnpm-workspace.yaml")))) {
            return "pnpm";
        }
        return declared.startsWith("yarn") || (declared.isEmpty() && place.has("yarn.lock")) ? "yarn" : "npm";
    }

    private boolean hasOwnTests() {
        return scripts.has("test") || coverageScript().isPresent();
    }

    private TestPlan plan() {
        Optional<String> own = coverageScript();
        if (own.isPresent()) {
            return withReport(own.get());
        }
        if (commandOf("test", WRAPPER).isPresent()) {
            return withReport("test");
        }
        Optional<TestPlan> builtIn = withRunner(VITEST, vitestOptions()).or(() -> withRunner(JEST, jestOptions()));
        if (builtIn.isPresent()) {
            return builtIn.get();
        }
        boolean delegates = !scripts.has("test") || commandOf("test", DELEGATES).isPresent();
        List<Path> members = delegates ? members() : List.of();
        if (!members.isEmpty()) {
            return TestPlan.inFolders(
                    place.folder(), members, member -> new NodePlan(place.at(member), manager).plan());
        }
        return withUnknownRunner();
    }

    private Optional<String> coverageScript() {
        return COVERAGE_SCRIPTS.stream()
                .filter(script -> commandOf(script, PUBLISHES).isEmpty())
                .filter(script -> !scripts.commands(script).stream()
                        .map(PackageScripts::bare)
                        .allMatch(ONLY_REPORTS.asMatchPredicate()))
                .findFirst();
    }

    /** Runs a script that measures. By default c8 and nyc print only a table, and Node's own coverage writes no file. */
    private TestPlan withReport(String script) {
        Step tests = Step.tests(run(script)).orElse("A coverage threshold of the script's own can also end it so.");
        String all = String.join("\n", scripts.commands(script));
        Optional<String> wrapper = commandOf(script, WRAPPER).map(PackageScripts::bare);
        if (READABLE_REPORTER.matcher(all).find()) {
            return TestPlan.of(tests);
        }
        if (wrapper.isPresent()) {
            String choice = CHOICE_OF_FILES
                    .matcher(wrapper.get())
                    .results()
                    .map(option -> " " + option.group())
                    .collect(Collectors.joining());
            return TestPlan.of(
                    tests,
                    Step.conversion(exec(wrapper.get().split(" ", 2)[0]
                            + " report --reporter=json --check-coverage=false" + choice)));
        }
        return all.contains("--experimental-test-coverage") && !all.contains("lcov")
                ? recordedByNode(tests)
                : TestPlan.of(tests);
    }

    /** Arguments reach only a script's last command, so a runner that stands elsewhere is started by itself. */
    private Optional<TestPlan> withRunner(Pattern runner, String options) {
        if (runner.matcher(PackageScripts.bare(scripts.lastCommand("test"))).matches()) {
            return Optional.of(TestPlan.of(Step.tests(testWith(options))));
        }
        return commandOf("test", runner).map(command -> {
            String bare = PackageScripts.bare(command);
            String variables =
                    command.substring(0, command.length() - bare.length()).replaceAll("(cross-env|npx) +", "");
            return TestPlan.of(Step.tests(variables + exec(bare + " " + options)));
        });
    }

    /** Jest and Vitest transform the code that they run, so Node's own record of it would be of no use. */
    private TestPlan withUnknownRunner() {
        boolean byNode = commandOf("test", Pattern.compile("(node|tsx|mocha|ava|tape|uvu)(?!\\S).*"))
                .isPresent();
        if (!byNode
                && (scripts.dependsOn("vitest")
                        || scripts.dependsOn("jest")
                        || !scripts.field("jest").isMissingNode())) {
            return TestPlan.of(Step.tests(testWith("--coverage")));
        }
        for (String wrapper : List.of("c8", "nyc")) {
            if (scripts.dependsOn(wrapper)) {
                return TestPlan.of(
                        Step.tests(exec(wrapper + " --reporter=json --check-coverage=false " + run("test"))));
            }
        }
        return recordedByNode(Step.tests(scripts.has("test") ? run("test") : "node --test"));
    }

    private TestPlan recordedByNode(Step tests) {
        return TestPlan.of(tests.with(
                        "NODE_V8_COVERAGE",
                        place.folder().resolve("coverage/tmp").toString()))
                .replacing(place.files("coverage/tmp", "coverage-*.json"));
    }

    /** A figure below the project's threshold is no failed test, so it is left to the gates. */
    private String jestOptions() {
        return "--coverage --coverageReporters=json"
                + (place.namedReports(".info").isEmpty() ? "" : " --coverageReporters=lcovonly") + " "
                + Shell.quote("--coverageThreshold={}") + " --watchAll=false";
    }

    private String vitestOptions() {
        boolean hasThresholds = place.files(".", "{vite,vitest}.config.*").stream()
                .anyMatch(file -> Text.readIfPossible(file).contains("thresholds"));
        boolean onlyIstanbul =
                scripts.dependsOn("@vitest/coverage-istanbul") && !scripts.dependsOn("@vitest/coverage-v8");
        return "--coverage.enabled --coverage.reporter=json"
                + (place.namedReports(".info").isEmpty() ? "" : " --coverage.reporter=lcovonly")
                + (onlyIstanbul ? " --coverage.provider=istanbul" : "") + " --watch=false"
                + (hasThresholds ? NO_VITEST_THRESHOLDS : "");
    }

    /** The packages of the workspace that have tests. */
    private List<Path> members() {
        return new Modules(place.folder())
                .members().stream()
                        .filter(folder -> place.at(folder).has("package.json")
                                && new NodePlan(place.at(folder), manager).hasOwnTests())
                        .toList();
    }

    private Optional<String> commandOf(String script, Pattern program) {
        return scripts.commands(script).stream()
                .filter(command -> program.matcher(PackageScripts.bare(command)).matches())
                .findFirst();
    }

    /** {@code pnpm test} would take the script's options for its own. */
    private String run(String script) {
        return manager + (script.equals("test") && !manager.equals("pnpm") ? " " : " run ") + script;
    }

    private String testWith(String options) {
        return run("test") + (manager.equals("npm") ? " -- " : " ") + options;
    }

    /** Starts an installed package's program, and never downloads one. */
    private String exec(String command) {
        return switch (manager) {
            case "pnpm" -> "pnpm exec " + command;
            case "yarn" -> "yarn run " + command;
            default -> "npm exec --no -- " + command;
        };
    }
}
