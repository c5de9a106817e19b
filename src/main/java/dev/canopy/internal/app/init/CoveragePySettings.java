package dev.canopy.internal.app.init;

import dev.canopy.api.Metric;
import dev.canopy.internal.app.run.PytestPlan;
import dev.canopy.internal.app.run.Workplace;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.toml.TomlMapper;

/** Reads coverage.py's settings from the first file that has any, as coverage.py does. */
final class CoveragePySettings {
    private static final List<String> FILES =
            List.of(".coveragerc", ".coveragerc.toml", "setup.cfg", "tox.ini", "pyproject.toml");
    private static final Pattern SECTION = Pattern.compile("\\[([^\\]]+)].*");
    private static final Pattern SETTING = Pattern.compile("([\\w-]+)\\s*[=:](.*)");
    private static final Pattern PLUGIN_THRESHOLD = Pattern.compile("--cov-fail-under[=\\s\"',]+(\\d+(?:\\.\\d+)?)");

    private final ForeignSettings.Source source;
    /** The values by names such as {@code run.omit}. */
    private final Map<String, List<String>> values = new HashMap<>();

    private String file = "";

    private CoveragePySettings(ForeignSettings.Source source) {
        this.source = source;
    }

    static void read(ForeignSettings.Source source) {
        CoveragePySettings settings = new CoveragePySettings(source);
        for (String name : FILES) {
            if (settings.values.isEmpty() && source.firstOf(name).isPresent()) {
                source.guarded(name, () -> settings.parse(name));
            }
        }
        settings.takeOverExclusions();
        source.guarded(settings.file, settings::takeOverThreshold);
    }

    private void parse(String name) {
        file = name;
        String text = Text.read(source.folder().resolve(name));
        if (name.endsWith(".toml")) {
            parseToml(text);
        } else {
            parseIni(text);
        }
    }

    private void parseToml(String text) {
        JsonNode all;
        try {
            all = new TomlMapper().readTree(text);
        } catch (JacksonException e) {
            throw new Refusal(ErrorCode.BAD_SETTING, "not valid TOML: " + e.getOriginalMessage()).causedBy(e);
        }
        JsonNode nested = all.path("tool").path("coverage");
        JsonNode sections = nested.isMissingNode() && file.startsWith(".coveragerc") ? all : nested;
        sections.properties()
                .forEach(section -> section.getValue()
                        .properties()
                        .forEach(setting -> values.put(
                                section.getKey() + "." + setting.getKey(),
                                setting.getValue().isArray()
                                        ? setting.getValue()
                                                .valueStream()
                                                .map(item -> item.asString(""))
                                                .toList()
                                        : List.of(setting.getValue().asString("")))));
    }

    /** A line that is indented more than its setting continues it, and commas separate values as line ends do. */
    private void parseIni(String text) {
        String section = "";
        List<String> current = new ArrayList<>();
        int settingIndent = Integer.MAX_VALUE;
        for (String line : text.lines()
                .filter(any -> !any.isBlank() && !any.strip().matches("[#;].*"))
                .toList()) {
            int indent = line.length() - line.stripLeading().length();
            Matcher header = SECTION.matcher(line.strip());
            Matcher setting = SETTING.matcher(line.strip());
            if (indent > settingIndent) {
                current.addAll(split(line));
            } else if (header.matches()) {
                boolean ours = file.equals(".coveragerc") || header.group(1).startsWith("coverage:");
                section = ours ? header.group(1).replace("coverage:", "") : "";
                settingIndent = Integer.MAX_VALUE;
            } else if (setting.matches()) {
                current = new ArrayList<>(split(setting.group(2)));
                settingIndent = indent;
                if (!section.isEmpty()) {
                    values.put(section + "." + setting.group(1).toLowerCase(Locale.ROOT), current);
                }
            }
        }
    }

    private static List<String> split(String text) {
        return Stream.of(text.split(",", -1))
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    private void takeOverExclusions() {
        Stream.of("run.omit", "report.omit")
                .flatMap(key -> get(key).stream())
                .forEach(pattern -> ForeignPatterns.ofCoveragePy(pattern)
                        .ifPresentOrElse(
                                glob -> source.exclude(glob, file),
                                () -> source.skip(
                                        file, "omit " + pattern, "it names no file of the project that a glob could")));
        Stream.of("run.include", "report.include", "report.exclude_lines", "report.exclude_also")
                .filter(key -> !get(key).isEmpty())
                .forEach(key ->
                        source.skip(file, key.substring(key.indexOf('.') + 1), "coverage.py applies it already"));
    }

    /** Where it measures branches, coverage.py judges lines and branches together. */
    private void takeOverThreshold() {
        String options = PytestPlan.options(Workplace.of(source.folder()));
        boolean branches = options.contains("--cov-branch")
                || get("run.branch").stream().anyMatch(value -> value.matches("(?i)true|yes|on|1"));
        Optional<String> ofPlugin = PLUGIN_THRESHOLD
                .matcher(options)
                .results()
                .map(match -> match.group(1))
                .findFirst();
        ofPlugin.or(() -> get("report.fail_under").stream().findFirst())
                .map(value ->
                        ConfigValue.scalar("fail_under", source.folder(), value).percent())
                .filter(value -> value.signum() > 0)
                .ifPresent(value -> source.add(Threshold.minimum(
                        branches ? Metric.COMBINED : Metric.LINES,
                        value,
                        ofPlugin.isPresent() ? "--cov-fail-under" : file)));
    }

    private List<String> get(String key) {
        return values.getOrDefault(key, List.of());
    }
}
