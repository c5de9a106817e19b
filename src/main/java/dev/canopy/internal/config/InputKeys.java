package dev.canopy.internal.config;

import dev.canopy.internal.analysis.Component;
import dev.canopy.internal.app.step.ChangeOptions;
import dev.canopy.internal.app.step.MeasureOptions;
import dev.canopy.internal.config.Key.Shape;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.Glob;
import dev.canopy.internal.load.Intent;
import dev.canopy.internal.load.LoadOptions;
import dev.canopy.internal.load.ReportSpec;
import dev.canopy.internal.project.PathMap;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The settings of every command that reads coverage. */
public final class InputKeys {
    public static final KeyGroup INPUTS = new KeyGroup("Reports and sources");

    public static final Key<Path> ROOT = INPUTS.add(Key.single(
                    "root",
                    "DIR",
                    "The project's root: paths are shown relative to it, and canopy.yml lies in it.",
                    ConfigValue::path)
            .orElse("."));
    public static final Key<Path> CONFIG =
            INPUTS.add(Key.single("config", "FILE", "Read this instead of the root's canopy.yml.", ConfigValue::path));
    /** On the command line these are the arguments, not a flag. */
    public static final Key<List<ReportSpec>> REPORTS = INPUTS.add(Key.repeated(
                    "reports",
                    "REPORT",
                    "Files, folders or globs, gzipped or not; - is standard input. Default: those of canopy.yml, else those"
                            + " found under the root.",
                    given -> given.list(InputKeys::report))
            .inFile(Shape.REPORTS));

    public static final Key<List<ReportSpec>> LABEL = INPUTS.add(Key.repeated(
            "label",
            "NAME=REPORT",
            "Read a report and keep its coverage under a label, such as a suite or a system.",
            given -> given.pairs("NAME=REPORT", (name, path) -> spec(path, List.of(label(name)), ""))));
    public static final Key<List<ReportSpec>> PREFIX = INPUTS.add(Key.repeated(
            "prefix",
            "DIR=REPORT",
            "Read a report whose paths belong to this folder below the root.",
            given -> given.pairs("DIR=REPORT", (folder, path) -> spec(path, List.of(), prefix(folder)))));
    public static final Key<List<ReportSpec>> TEST_RESULTS = INPUTS.add(Key.repeated(
                    "test-results",
                    "PATH",
                    "JUnit XML or SonarQube test executions, to show beside the coverage: a file, folder or glob.",
                    given -> given.list(path -> spec(path, List.of(), "")))
            .inFile(Shape.TEXTS));
    public static final Key<List<Path>> SOURCE = INPUTS.add(Key.repeated(
                    "source", "DIR", "One more folder to look for sources in.", given -> given.list(ConfigValue::path))
            .inFile(Shape.TEXTS));
    public static final Key<List<PathMap>> PATH_MAP = INPUTS.add(Key.repeated(
                    "path-map",
                    "FROM=TO",
                    "Reported paths that start with FROM lie in the folder TO.",
                    given -> given.pairs("FROM=TO", (from, to) -> new PathMap(from.text(), to.text(), to.base())))
            .inFile(Shape.PAIRS));
    public static final Key<Charset> SOURCE_ENCODING = INPUTS.add(
            Key.single("source-encoding", "NAME", "The code page of sources that are not Unicode.", InputKeys::charset)
                    .orElse("windows-1252")
                    .inFile(Shape.TEXT));
    public static final Key<List<Path>> CLASSES = INPUTS.add(Key.repeated(
                    "classes",
                    "DIR",
                    "Class folders or jars for JaCoCo's .exec files. Default: the build's.",
                    given -> given.list(ConfigValue::path))
            .inFile(Shape.TEXTS));
    public static final Key<Path> CARRY_FORWARD = INPUTS.add(Key.single(
                    "carry-forward",
                    "FILE",
                    "Take the files that did not run this time from an earlier export.",
                    ConfigValue::path)
            .inFile(Shape.TEXT));
    public static final Key<Boolean> ESTIMATE = INPUTS.add(
            Key.toggle("estimate", "Map coverage onto files edited since the tests ran. --base and --patch imply it.")
                    .inFile(Shape.SWITCH));
    public static final Key<Boolean> KEEP_GOING =
            INPUTS.add(Key.toggle("keep-going", "Leave out an unreadable report instead of stopping.")
                    .inFile(Shape.SWITCH));
    public static final Key<Boolean> STRICT = INPUTS.add(
            Key.toggle("strict", "Stop with exit status 2 on any warning.").inFile(Shape.SWITCH));
    public static final Key<Boolean> QUIET =
            INPUTS.add(Key.toggle("quiet", "Print only results, warnings and errors."));
    /** Only canopy.yml can give this. */
    public static final Key<List<Component>> COMPONENTS = INPUTS.add(Key.repeated(
                    "components", "", "Named sets of files.", given -> given.pairs("NAME: GLOB", InputKeys::component))
            .inFile(Shape.COMPONENTS));

    public static final Key<Boolean> NO_COVERAGE =
            Key.toggle("no-coverage", "Read no report, and rank every source file as untested.");

    private InputKeys() {}

    static MeasureOptions options(Settings settings) {
        boolean readsReports = !settings.get(NO_COVERAGE);
        return new MeasureOptions(
                settings.root(),
                settings.get(SOURCE),
                settings.get(AssemblyKeys.REPOSITORY_SOURCES),
                settings.get(SOURCE_ENCODING),
                settings.get(FilterKeys.ROLES),
                settings.startedBelowRoot().orElse(null),
                loadOptions(settings),
                FilterKeys.analysisOptions(settings),
                readsReports,
                settings.get(FilterKeys.ALL) || !readsReports,
                estimates(settings));
    }

    private static LoadOptions loadOptions(Settings settings) {
        List<ReportSpec> reports = new ArrayList<>(settings.get(LABEL));
        reports.addAll(settings.get(PREFIX));
        if (reports.isEmpty() || settings.hasFlag(REPORTS)) {
            reports.addAll(settings.get(REPORTS));
        }
        return new LoadOptions(
                reports,
                settings.get(TEST_RESULTS),
                settings.get(PATH_MAP),
                settings.get(CLASSES),
                FilterKeys.filters(settings),
                settings.find(CARRY_FORWARD).orElse(null),
                settings.get(KEEP_GOING),
                Instant.MIN,
                new Intent(
                        ConfigFile.doubts(settings),
                        settings.runsAllTests() ? folder -> TestSuites.in(folder, settings.root()) : null));
    }

    private static boolean estimates(Settings settings) {
        if (settings.hasFlag(ESTIMATE)) {
            return settings.get(ESTIMATE);
        }
        return settings.get(ESTIMATE)
                || settings.hasFlag(HistoryKeys.PATCH)
                || settings.get(HistoryKeys.STAGED)
                || (settings.hasFlag(HistoryKeys.BASE)
                        && !settings.get(HistoryKeys.BASE).equals(ChangeOptions.NO_BASE));
    }

    private static ReportSpec report(ConfigValue given) {
        if (!given.isMapping()) {
            return spec(given, List.of(), "");
        }
        given.fields(List.of("path", "label", "prefix"));
        return spec(
                given.required("path"),
                given.field("label")
                        .map(labels -> labels.list(InputKeys::label))
                        .orElse(List.of()),
                given.field("prefix").map(InputKeys::prefix).orElse(""));
    }

    private static ReportSpec spec(ConfigValue path, List<String> labels, String prefix) {
        if (path.text().isBlank()) {
            throw path.fault("the report's path is empty");
        }
        return new ReportSpec(path.text(), path.base(), labels, prefix);
    }

    private static String label(ConfigValue name) {
        if (name.text().isBlank()) {
            throw name.fault("a label needs a name, such as unit");
        }
        return name.text().strip();
    }

    private static String prefix(ConfigValue folder) {
        String prefix = folder.text().replace('\\', '/').replaceAll("^\\./|/+$", "");
        if (prefix.isEmpty() || prefix.startsWith("/") || ("/" + prefix + "/").contains("/../")) {
            throw folder.fault(
                    "a prefix is a folder below the root, such as packages/web, but found \"" + folder + "\"");
        }
        return prefix;
    }

    private static Component component(ConfigValue name, ConfigValue given) {
        if (given.isMapping()) {
            given.fields(List.of("paths", "min"));
        }
        Optional<ConfigValue> paths = given.isMapping() ? given.field("paths") : Optional.of(given);
        return new Component(
                name.text(),
                paths.map(globs -> globs.list(glob -> Glob.paths(glob.text()))).orElse(List.of()),
                given.field("min").map(ConfigValue::percent).orElse(null));
    }

    private static Charset charset(ConfigValue name) {
        try {
            return Charset.forName(name.text());
        } catch (IllegalArgumentException unknown) {
            throw name.fault("unknown encoding \"" + name + "\"; use a name such as Shift_JIS, GBK or windows-1251");
        }
    }
}
