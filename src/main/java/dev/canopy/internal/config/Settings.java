package dev.canopy.internal.config;

import dev.canopy.internal.app.Options;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.Lazy;
import dev.canopy.internal.project.FileWalk;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The value of every setting for one run: a flag's, else that of canopy.yml, else the default. */
public final class Settings {
    private final Path workingDirectory;
    private final Map<Key<?>, ConfigValue> flags;
    private final Map<String, ConfigValue> file;
    private final @Nullable Path configFile;
    private final Lazy<Options> options = new Lazy<>(() -> Keys.resolve(this));

    private Settings(
            Path workingDirectory,
            Map<Key<?>, ConfigValue> flags,
            Map<String, ConfigValue> file,
            @Nullable Path configFile) {
        this.workingDirectory = workingDirectory;
        this.flags = Map.copyOf(flags);
        this.file = file;
        this.configFile = configFile;
    }

    /** Reads the configuration that the flags lead to, and checks every value now rather than halfway through a run. */
    public static Settings resolve(Path workingDirectory, Map<Key<?>, ConfigValue> flags) {
        Settings flagsOnly = withoutFile(workingDirectory, flags);
        Optional<Path> configFile = flagsOnly.find(InputKeys.CONFIG).or(() -> ConfigFile.in(flagsOnly.root()));
        if (configFile.isEmpty()) {
            return flagsOnly;
        }
        Map<String, ConfigValue> file = ConfigFile.read(configFile.get(), flagsOnly.shown(configFile.get()));
        for (Key<?> key : Keys.IN_FILE) {
            Optional.ofNullable(file.get(key.name())).ifPresent(key::read);
        }
        return new Settings(workingDirectory, flags, file, configFile.get());
    }

    /** The flags alone, whatever canopy.yml says. */
    public static Settings withoutFile(Path workingDirectory, Map<Key<?>, ConfigValue> flags) {
        flags.entrySet().stream()
                .sorted(Comparator.comparing(flag -> flag.getKey().name()))
                .forEach(flag -> flag.getKey().read(flag.getValue()));
        return new Settings(workingDirectory, flags, Map.of(), null);
    }

    /** The shared settings in the form that the use cases take. */
    public Options options() {
        return options.get();
    }

    /** The value of a key that has a default. */
    public <T> T get(Key<T> key) {
        return find(key).orElseThrow();
    }

    public <T> Optional<T> find(Key<T> key) {
        return given(key).map(key::read);
    }

    /** The value as it was written, with its place. */
    public Optional<ConfigValue> given(Key<?> key) {
        ConfigValue given = flags.get(key);
        if (given == null && key.shape().isPresent()) {
            given = file.get(key.name());
        }
        return given != null ? Optional.of(given) : key.fallback(workingDirectory);
    }

    public boolean hasFlag(Key<?> key) {
        return flags.containsKey(key);
    }

    /** These settings as if one more flag had been given. */
    public Settings with(Key<?> key, String... values) {
        Map<Key<?>, ConfigValue> more = new HashMap<>(flags);
        more.put(key, flag(key, workingDirectory, List.of(values)));
        return new Settings(workingDirectory, more, file, configFile);
    }

    /** What a flag that was given these values holds; of a flag that takes one value, the last counts. */
    public static ConfigValue flag(Key<?> key, Path workingDirectory, List<String> values) {
        String place = "--" + key.name();
        List<ConfigValue> items = values.stream()
                .map(value -> ConfigValue.scalar(place, workingDirectory, value))
                .toList();
        return key.arity() == Key.Arity.REPEATED
                ? ConfigValue.list(place, workingDirectory, items)
                : items.get(items.size() - 1);
    }

    /** The same flags, with canopy.yml read anew. */
    public Settings reloaded() {
        return resolve(workingDirectory, flags);
    }

    public Path workingDirectory() {
        return workingDirectory;
    }

    public Path root() {
        return get(InputKeys.ROOT);
    }

    public Optional<Path> configFile() {
        return Optional.ofNullable(configFile);
    }

    /** A path as the user would type it here. */
    public String shown(Path path) {
        return FileWalk.shown(workingDirectory, path);
    }
}
