package dev.canopy.internal.app.run;

import dev.canopy.internal.io.Shell;
import dev.canopy.internal.load.raw.CoveragePy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Runs pytest under coverage.py, or with pytest-cov where the project turns that on. The two collectors displace each other. */
public final class PytestPlan {
    private static final Pattern PLUGIN_ON = Pattern.compile("(?<![\\w-])--cov(?![\\w-])");
    private static final Pattern PLUGIN_CONFIG = Pattern.compile("--cov-config[=\\s\"',]+([\\w./-]+)");
    private static final Pattern WORKERS =
            Pattern.compile("(?<![\\w-])(-n|--numprocesses)[=\\s\"',]*(auto|logical|\\d)");
    /** The value of addopts: a TOML array or long string, else the rest of the line with the indented lines after it. */
    private static final Pattern ADDOPTS = Pattern.compile(
            "(?m)^[ \\t]*addopts\\s*[=:][ \\t]*(\\[[^\\]]*|\"\"\"[\\s\\S]*?\"\"\"|'''[\\s\\S]*?'''|.*(?:\\n+[ \\t]+.*)*+)");

    private static final Pattern SEVERAL_PROCESSES = Pattern.compile(
            "(?im)^\\s*(parallel\\s*[=:]\\s*(true|yes|on|1)|(concurrency|patch)\\s*[=:][\\s\\w\"',\\[]*(multiprocessing|subprocess))");

    private final Workplace place;
    private final String options;
    private final Optional<String> configFile;
    private final String coverageSettings;

    private PytestPlan(Workplace place) {
        this.place = place;
        this.options = options(place);
        this.configFile = PLUGIN_CONFIG
                .matcher(options)
                .results()
                .map(match -> match.group(1))
                .findFirst();
        this.coverageSettings = place.text(
                configFile.orElse(".coveragerc"), ".coveragerc.toml", "setup.cfg", "tox.ini", "pyproject.toml");
    }

    public static TestPlan of(Workplace place) {
        return new PytestPlan(place).plan();
    }

    /** The options that the project gives every run of pytest. */
    public static String options(Workplace place) {
        String settings = place.text(
                        "pytest.toml",
                        ".pytest.toml",
                        "pytest.ini",
                        ".pytest.ini",
                        "pyproject.toml",
                        "tox.ini",
                        "setup.cfg")
                .replaceAll("(?m)(^|[ \\t])[#;].*", "");
        return ADDOPTS.matcher(settings)
                        .results()
                        .map(match -> match.group(1) + " ")
                        .collect(Collectors.joining())
                + place.variable("PYTEST_ADDOPTS");
    }

    private TestPlan plan() {
        // A child process reads only the settings, and its data could not be combined with data that has branches.
        boolean severalProcesses = SEVERAL_PROCESSES.matcher(coverageSettings).find();
        List<Step> steps = new ArrayList<>();
        if (!launcher().isEmpty()) {
            // Python ends with the same status for a missing module as pytest for a failed test.
            steps.add(Step.preparation(program("coverage") + " --version")
                    .orElse("Install coverage.py where the tests run, as with `pip install coverage`."));
        }
        if (PLUGIN_ON.matcher(options).find() && !options.contains("--no-cov ")) {
            steps.add(
                    Step.tests(program("pytest") + (severalProcesses ? "" : " --cov-branch") + " --cov-fail-under=0"));
        } else {
            // The workers of pytest-xdist would not be measured.
            String pytest = " -m pytest" + (WORKERS.matcher(options).find() ? " -n 0" : "");
            if (severalProcesses) {
                steps.add(Step.preparation(program("coverage") + " erase"));
                steps.add(Step.tests(program("coverage") + " run" + pytest));
                steps.add(Step.conversion(program("coverage") + " combine"));
            } else {
                steps.add(Step.tests(program("coverage") + " run --branch" + pytest));
            }
        }
        steps.addAll(reports());
        return TestPlan.of(steps);
    }

    private List<Step> reports() {
        List<Step> steps = new ArrayList<>();
        boolean contexts = coverageSettings.contains("dynamic_context") || options.contains("--cov-context");
        place.freeReports("coveragepy-json", ".json")
                .forEach(file -> steps.add(report(contexts ? "json --show-contexts" : "json", file)));
        place.freeReports("cobertura", ".xml").forEach(file -> steps.add(report("xml", file)));
        place.freeReports("lcov", ".lcov", ".info").forEach(file -> steps.add(report("lcov", file)));
        // Of several named reports, some may be those of another tool.
        return steps.size() == 1
                ? steps
                : List.of(report(contexts ? "json --show-contexts" : "json", CoveragePy.reportIn(place.folder())));
    }

    /** A figure below the project's fail_under is no failed test, so it is left to the gates. */
    private Step report(String format, Path file) {
        return Step.conversion(program("coverage") + " " + format
                + configFile.map(name -> " --rcfile=" + name).orElse("") + " --fail-under=0 -o "
                + Shell.path(place.folder(), file));
    }

    private String program(String module) {
        return launcher() + module;
    }

    /** What stands before the name of a tool; empty if it is on the PATH. */
    private String launcher() {
        if (!place.variable("VIRTUAL_ENV").isEmpty()) {
            return "";
        }
        Optional<String> python = CoveragePy.pythonOfEnvironment(place.folder());
        if (python.isPresent()) {
            return python.get() + " -m ";
        }
        for (String manager : List.of("uv", "poetry")) {
            if (place.has(manager + ".lock") && place.hasProgram(manager)) {
                return manager + " run ";
            }
        }
        return place.hasProgram("python3") && !place.hasProgram("coverage") ? "python3 -m " : "";
    }
}
