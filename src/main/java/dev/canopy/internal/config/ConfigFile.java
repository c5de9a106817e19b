package dev.canopy.internal.config;

import dev.canopy.api.Warning;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.io.YamlFile;
import dev.canopy.internal.model.WarningCode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds canopy.yml, and reads it if this Canopy knows its version and its keys. */
public final class ConfigFile {
    public static final String NAME = "canopy.yml";
    public static final int VERSION = 1;

    private ConfigFile() {}

    /** The configuration in a folder, under either of YAML's usual endings, hidden or not. */
    public static Optional<Path> in(Path folder) {
        return allIn(folder).findFirst();
    }

    /** A warning for each configuration in the root that another one hides, unless the user chose. */
    static List<Warning> doubts(Settings settings) {
        Optional<Path> read = settings.configFile().filter(_ -> !settings.hasFlag(InputKeys.CONFIG));
        return read.stream()
                .flatMap(first -> allIn(settings.root())
                        .filter(other -> !Text.readIfPossible(other).equals(Text.readIfPossible(first)))
                        .map(other -> WarningCode.CONFIG_IGNORED.warning(other.getFileName() + " is not read, because "
                                + first.getFileName() + " lies beside it\nKeep one of them, or choose with --config.")))
                .toList();
    }

    private static Stream<Path> allIn(Path folder) {
        return Stream.of(NAME, "canopy.yaml", ".canopy.yml", ".canopy.yaml")
                .map(folder::resolve)
                .filter(Files::isRegularFile);
    }

    static Map<String, ConfigValue> read(Path file, String name) {
        Optional<ConfigValue> top = YamlFile.read(file, name);
        if (top.isEmpty()) {
            return Map.of();
        }
        top.get().field("version").ifPresent(version -> {
            if (version.count() != VERSION) {
                throw version.fault(
                        "this Canopy reads version " + VERSION + " of the configuration, not " + version,
                        "upgrade Canopy");
            }
        });
        return top.get()
                .fields(Stream.concat(
                                Stream.of("version"), Keys.IN_FILE.stream().map(Key::name))
                        .toList());
    }
}
