package dev.canopy.internal.config;

import dev.canopy.internal.analysis.Component;
import dev.canopy.internal.io.Glob;
import dev.canopy.internal.load.Filters;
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
    public static final Key<Path> ROOT = Key.single(
                    "root",
                    "DIR",
                    "The project's root: paths are shown relative to it, and canopy.yml lies in it.",
                    ConfigValue::path)
            .orElse(".");
    public static final Key<Path> CONFIG =
            Key.single("config", "FILE", "Read this instead of the root's canopy.yml.", ConfigValue::path);

    /** On the command line these are the arguments, not a flag. */
    public static final Key<List<ReportSpec>> REPORTS = Key.repeated(
            "reports",
            "REPORT",
            "Files, folders or globs, gzipped or not; - is standard input. Default: those of canopy.yml, else those"
                    + " found under the root.",
            given -> given.list(InputKeys::report));

    public static final Key<List<ReportSpec>> LABEL = Key.repeated(
            "label",
            "NAME=REPORT",
            "Read a report and keep its coverage under a label, such as a suite or a system.",
            given -> given.pairs("NAME=REPORT", (name, path) -> spec(path, List.of(label(name)), "")));
    public static final Key<List<ReportSpec>> PREFIX = Key.repeated(
            "prefix",
            "DIR=REPORT",
            "Read a report whose paths belong to this folder below the root.",
            given -> given.pairs("DIR=REPORT", (folder, path) -> spec(path, List.of(), prefix(folder))));
    public static final Key<Path> CARRY_FORWARD = Key.single(
            "carry-forward",
            "FILE",
            "Take the files that did not run this time from an earlier export.",
            ConfigValue::path);
    public static final Key<List<Path>> SOURCE = Key.repeated(
            "source", "DIR", "One more folder to look for sources in.", given -> given.list(ConfigValue::path));
    public static final Key<List<PathMap>> PATH_MAP = Key.repeated(
            "path-map",
            "FROM=TO",
            "Reported paths that start with FROM lie in the folder TO.",
            given -> given.pairs("FROM=TO", (from, to) -> new PathMap(from.text(), to.text(), to.base())));
    public static final Key<Charset> SOURCE_ENCODING = Key.single(
                    "source-encoding", "NAME", "The code page of sources that are not Unicode.", InputKeys::charset)
            .orElse("windows-1252");
    public static final Key<List<Path>> CLASSES = Key.repeated(
            "classes",
            "DIR",
            "Class folders or jars for JaCoCo's .exec files. Default: the build's.",
            given -> given.list(ConfigValue::path));
    public static final Key<List<Glob>> INCLUDE = paths("include", "Count only the files that match.");
    public static final Key<List<Glob>> EXCLUDE = paths("exclude", "Leave out the files that match.");
    public static final Key<List<Glob>> INCLUDE_MODULE =
            names("include-module", "Count only these modules or assemblies.");
    public static final Key<List<Glob>> EXCLUDE_MODULE =
            names("exclude-module", "Leave out these modules or assemblies.");
    public static final Key<List<Glob>> INCLUDE_PACKAGE = names("include-package", "Count only these packages.");
    public static final Key<List<Glob>> EXCLUDE_PACKAGE = names("exclude-package", "Leave out these packages.");
    public static final Key<List<Glob>> INCLUDE_CLASS = names("include-class", "Count only these classes.");
    public static final Key<List<Glob>> EXCLUDE_CLASS = names("exclude-class", "Leave out these classes.");
    public static final Key<Boolean> PROJECT_ONLY =
            Key.toggle("project-only", "Leave out the files whose source is not in the project.");
    public static final Key<Boolean> KEEP_GOING =
            Key.toggle("keep-going", "Leave out an unreadable report instead of stopping.");
    public static final Key<Boolean> STRICT = Key.toggle("strict", "Stop with exit status 2 on any warning.");
    public static final Key<Boolean> QUIET = Key.toggle("quiet", "Print only results, warnings and errors.");

    /** Only canopy.yml can give these. */
    public static final Key<List<Component>> COMPONENTS = Key.repeated(
            "components", "", "Named sets of files.", given -> given.pairs("NAME: GLOB", InputKeys::component));

    private static final List<Key<?>> SHARED = List.of(
            SOURCE,
            PATH_MAP,
            SOURCE_ENCODING,
            CLASSES,
            INCLUDE,
            EXCLUDE,
            INCLUDE_MODULE,
            EXCLUDE_MODULE,
            INCLUDE_PACKAGE,
            EXCLUDE_PACKAGE,
            INCLUDE_CLASS,
            EXCLUDE_CLASS,
            PROJECT_ONLY,
            CARRY_FORWARD,
            KEEP_GOING,
            STRICT);

    public static final List<Key<?>> FLAGS = Key.join(
            List.of(ROOT, CONFIG, LABEL, PREFIX), SHARED, AnalysisKeys.COUNTING, List.of(HistoryKeys.ESTIMATE, QUIET));

    static final List<Key<?>> IN_FILE =
            Key.join(List.of(REPORTS, COMPONENTS), SHARED, AnalysisKeys.COUNTING, AnalysisKeys.RANKING);

    private InputKeys() {}

    public static LoadOptions loadOptions(Settings settings) {
        List<ReportSpec> reports = new ArrayList<>(settings.get(LABEL));
        reports.addAll(settings.get(PREFIX));
        if (reports.isEmpty() || settings.hasFlag(REPORTS)) {
            reports.addAll(settings.get(REPORTS));
        }
        Filters filters = new Filters(
                new Filters.Globs(settings.get(INCLUDE), settings.get(EXCLUDE)),
                new Filters.Globs(settings.get(INCLUDE_MODULE), settings.get(EXCLUDE_MODULE)),
                new Filters.Globs(settings.get(INCLUDE_PACKAGE), settings.get(EXCLUDE_PACKAGE)),
                new Filters.Globs(settings.get(INCLUDE_CLASS), settings.get(EXCLUDE_CLASS)),
                settings.get(PROJECT_ONLY),
                FilterKeys.ofCoverage(settings));
        return new LoadOptions(
                reports,
                settings.get(PATH_MAP),
                settings.get(CLASSES),
                filters,
                settings.find(CARRY_FORWARD).orElse(null),
                settings.get(KEEP_GOING),
                Instant.MIN);
    }

    private static Key<List<Glob>> paths(String name, String help) {
        return Key.repeated(name, "GLOB", help, given -> given.list(item -> Glob.paths(item.text())));
    }

    private static Key<List<Glob>> names(String name, String help) {
        return Key.repeated(name, "PATTERN", help, given -> given.list(item -> Glob.names(item.text())));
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
