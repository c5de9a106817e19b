package dev.canopy.internal.app.init;

import dev.canopy.api.Metric;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.YamlFile;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the ignored paths and the status checks of codecov.yml. */
final class CodecovSettings {
    private final ForeignSettings.Source source;
    private final String file;

    private CodecovSettings(ForeignSettings.Source source, String file) {
        this.source = source;
        this.file = file;
    }

    static void read(ForeignSettings.Source source) {
        String[] places = Stream.of("", ".github/", "dev/")
                .flatMap(folder -> Stream.of("codecov.yml", ".codecov.yml", "codecov.yaml", ".codecov.yaml")
                        .map(name -> folder + name))
                .toArray(String[]::new);
        source.firstOf(places)
                .ifPresent(file -> source.guarded(
                        file,
                        () -> YamlFile.read(source.folder().resolve(file), file)
                                .ifPresent(new CodecovSettings(source, file)::read)));
    }

    private void read(ConfigValue settings) {
        Optional<ConfigValue> coverage = settings.field("coverage");
        Stream.concat(settings.field("ignore").stream(), coverage.flatMap(older -> older.field("ignore")).stream())
                .flatMap(patterns -> patterns.list(ConfigValue::text).stream())
                .forEach(pattern -> ForeignPatterns.ofCodecov(pattern)
                        .ifPresentOrElse(
                                glob -> source.exclude(glob, file),
                                () -> source.skip(file, "ignore " + pattern, "no glob says the same")));
        for (String kind : List.of("project", "patch")) {
            coverage
                    .flatMap(all -> all.field("status"))
                    .flatMap(status -> status.field(kind))
                    .filter(ConfigValue::isMapping)
                    .stream()
                    .flatMap(statuses -> statuses.pairs("NAME", Map::entry).stream())
                    .filter(status -> status.getValue().isMapping())
                    .filter(status -> status.getValue()
                            .field("enabled")
                            .map(ConfigValue::isTrue)
                            .orElse(true))
                    .forEach(status ->
                            readStatus(kind, "the " + kind + " status " + status.getKey(), status.getValue()));
        }
        Stream.of("component_management", "flag_management")
                .filter(key -> settings.field(key).isPresent())
                .forEach(key -> source.skip(file, key, "write components or labels for it"));
    }

    private void readStatus(String kind, String name, ConfigValue status) {
        boolean patch = kind.equals("patch");
        Optional<BigDecimal> target = status.field("target")
                .filter(value -> !value.text().equals("auto"))
                .map(ConfigValue::percent);
        BigDecimal slack = status.field("threshold").map(ConfigValue::percent).orElse(BigDecimal.ZERO);
        List<Optional<String>> paths = status.field("paths")
                .map(all -> all.list(path -> ForeignPatterns.ofCodecov(path.text())))
                .orElse(List.of());
        if (status.field("flags").isPresent() || paths.contains(Optional.<String>empty())) {
            source.skip(file, name, "a gate cannot be narrowed by its flags or paths");
            return;
        }
        if (patch && target.isEmpty()) {
            source.skip(file, name, "a gate on changed lines needs a fixed target");
            return;
        }
        Threshold gate = target.map(value ->
                        Threshold.minimum(Metric.LINES, value.subtract(slack).max(BigDecimal.ZERO), file))
                .orElse(new Threshold(Metric.LINES, "max-drop", slack, Map.of(), file));
        gate = patch ? gate.with("scope", "changed-lines") : gate;
        gate = status.field("informational").map(ConfigValue::isTrue).orElse(false) ? gate.with("level", "warn") : gate;
        source.add(
                paths.isEmpty()
                        ? gate
                        : gate.with(
                                "paths",
                                paths.stream()
                                        .flatMap(Optional::stream)
                                        .map(path -> ForeignSettings.quoted(source.anchored(path)))
                                        .collect(Collectors.joining(", ", "[", "]"))));
    }
}
