package dev.canopy.internal.app.init;

import dev.canopy.api.Metric;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.Glob;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.io.YamlFile;
import dev.canopy.internal.project.FileWalk;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the settings of nyc, of c8, which has the same keys, and Jest's thresholds. */
final class NycSettings {
    private static final List<Metric> METRICS =
            List.of(Metric.LINES, Metric.BRANCHES, Metric.FUNCTIONS, Metric.STATEMENTS);
    private static final BigDecimal DEFAULT_LINES = BigDecimal.valueOf(90);
    private static final Glob PROGRAMS = Glob.exact("{nyc,jest,vitest,vite}.config.{js,cjs,mjs,ts,cts,mts}");
    private static final Pattern COVERAGE_SETTING =
            Pattern.compile("coverageThreshold|coveragePathIgnorePatterns|\\bcoverage\\s*:\\s*\\{");
    private static final String MANIFEST = "package.json";

    private final ForeignSettings.Source source;
    private final String file;

    private NycSettings(ForeignSettings.Source source, String file) {
        this.source = source;
        this.file = file;
    }

    static void read(ForeignSettings.Source source) {
        source.firstOf(".c8rc", ".c8rc.json", ".nycrc", ".nycrc.json", ".nycrc.yml", ".nycrc.yaml")
                .map(file -> new NycSettings(source, file))
                .ifPresent(settings -> settings.withContent(settings::readNyc));
        source.firstOf(MANIFEST)
                .map(file -> new NycSettings(source, file))
                .ifPresent(settings -> settings.withContent(manifest -> {
                    Stream.of("nyc", "c8")
                            .flatMap(key -> manifest.field(key).stream())
                            .forEach(settings::readNyc);
                    manifest.field("jest").ifPresent(settings::readJest);
                }));
        source.firstOf("jest.config.json")
                .map(file -> new NycSettings(source, file))
                .ifPresent(settings -> settings.withContent(settings::readJest));
        for (Path file : FileWalk.files(source.folder(), inner -> false)) {
            String name = FileWalk.name(file);
            if (PROGRAMS.matches(name)
                    && (name.startsWith("nyc")
                            || COVERAGE_SETTING
                                    .matcher(Text.readIfPossible(file))
                                    .find())) {
                source.skip(name, "its coverage settings", "it is a program, and Canopy runs none unasked");
            }
        }
    }

    private void withContent(Consumer<ConfigValue> reader) {
        source.guarded(
                file, () -> YamlFile.read(source.folder().resolve(file), file).ifPresent(reader));
    }

    private void readNyc(ConfigValue settings) {
        // In nyc a negated pattern wins wherever it stands, and in Canopy the last one does.
        settings.field("exclude").stream()
                .flatMap(patterns -> patterns.list(ConfigValue::text).stream())
                .sorted(Comparator.comparing(pattern -> pattern.startsWith("!")))
                .forEach(pattern -> ForeignPatterns.ofNyc(pattern)
                        .ifPresentOrElse(
                                glob -> source.exclude(glob, file),
                                () -> source.skip(file, "exclude " + pattern, "no glob says the same")));
        settings.field("include")
                .ifPresent(_ -> source.skip(
                        file, "include", "the tool applies it already, and here it would hide other languages"));
        settings.field("extends").ifPresent(base -> source.skip(file, "extends " + base, "only this file is read"));
        Optional<Boolean> checks = isOn(settings, "check-coverage", "checkCoverage");
        if (checks.orElse(true)) {
            readThresholds(settings, checks.isPresent());
        } else {
            source.skip(file, "its thresholds", "check-coverage is off");
        }
    }

    private void readThresholds(ConfigValue settings, boolean checks) {
        boolean full = isOn(settings, "100").orElse(false);
        boolean eachFile = isOn(settings, "per-file", "perFile").orElse(false);
        for (Metric metric : METRICS) {
            settings.field(metric.key())
                    .map(ConfigValue::percent)
                    .or(() -> Optional.of(DEFAULT_LINES).filter(_ -> full || (checks && metric == Metric.LINES)))
                    .map(value -> full ? BigDecimal.valueOf(100) : value)
                    .filter(value -> value.signum() > 0)
                    .map(value -> Threshold.minimum(metric, value, file))
                    .ifPresent(threshold -> source.add(eachFile ? threshold.with("scope", "each-file") : threshold));
        }
    }

    private void readJest(ConfigValue settings) {
        settings.field("coveragePathIgnorePatterns")
                .ifPresent(_ -> source.skip(file, "coveragePathIgnorePatterns", "Jest applies them already"));
        settings.field("coverageThreshold").stream()
                .flatMap(all -> all.pairs("PATH", Map::entry).stream())
                .forEach(entry -> {
                    if (!entry.getKey().text().equals("global")) {
                        source.skip(file, "coverageThreshold " + entry.getKey(), "write a gate with paths for it");
                        return;
                    }
                    METRICS.forEach(metric -> entry.getValue()
                            .field(metric.key())
                            .ifPresent(value -> {
                                if (value.text().startsWith("-")) {
                                    source.skip(
                                            file,
                                            "coverageThreshold " + metric.key() + " " + value,
                                            "it is a count, not a percentage");
                                } else {
                                    source.add(Threshold.minimum(metric, value.percent(), file));
                                }
                            }));
                });
    }

    private static Optional<Boolean> isOn(ConfigValue settings, String... spellings) {
        return Stream.of(spellings)
                .flatMap(key -> settings.field(key).stream())
                .findFirst()
                .map(ConfigValue::isTrue);
    }
}
