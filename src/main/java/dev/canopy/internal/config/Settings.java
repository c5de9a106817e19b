package dev.canopy.internal.config;

import dev.canopy.internal.app.Options;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.Lazy;
import dev.canopy.internal.load.ProjectAbove;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.ProjectFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The value of every setting for one run: a flag's, else that of canopy.yml, else the default. */
public final class Settings {
    private final Path workingDirectory;
    private final Map<Key<?>, ConfigValue> flags;
    private final Map<String, ConfigValue> file;
    private final @Nullable Path configFile;

    /** What the default root and site start from: the working directory, or the project above it. */
    private final Path home;

    private final Lazy<Options> options = new Lazy<>(() -> Keys.resolve(this));

    private Settings(
            Path workingDirectory,
            Map<Key<?>, ConfigValue> flags,
            Map<String, ConfigValue> file,
            @Nullable Path configFile,
            Path home) {
        this.home = home;
        this.workingDirectory = workingDirectory;
        this.flags = Map.copyOf(flags);
        this.file = file;
        this.configFile = configFile;
    }

    /** Reads the configuration that the flags lead to, and checks every value now rather than halfway through a run. */
    public static Settings resolve(Path workingDirectory, Map<Key<?>, ConfigValue> flags) {
        return withFile(withoutFile(workingDirectory, flags));
    }

    /**
     * These settings; or, in a folder with no configuration, report or site of its own, those of the project above.
     *
     * @param toBeRun whether the tests are about to be run
     */
    public Settings orThoseOfProjectAbove(boolean toBeRun) {
        boolean told = Stream.of(
                        InputKeys.ROOT,
                        InputKeys.REPORTS,
                        InputKeys.LABEL,
                        InputKeys.PREFIX,
                        InputKeys.SOURCE,
                        InputKeys.NO_COVERAGE)
                .anyMatch(this::hasFlag);
        if (told || configFile != null || Files.exists(workingDirectory.resolve(SiteKeys.USUAL_FOLDER))) {
            return this;
        }
        return ProjectAbove.of(workingDirectory, folder -> ConfigFile.in(folder).isPresent(), toBeRun)
                .map(above -> withFile(new Settings(workingDirectory, flags, Map.of(), null, above)))
                .orElse(this);
    }

    /** The working directory, if the root was found above it. */
    Optional<Path> startedBelowRoot() {
        return home.equals(workingDirectory) ? Optional.empty() : Optional.of(ProjectFiles.real(workingDirectory));
    }

    private static Settings withFile(Settings flagsOnly) {
        Optional<Path> configFile = flagsOnly.find(InputKeys.CONFIG).or(() -> ConfigFile.in(flagsOnly.root()));
        if (configFile.isEmpty()) {
            return flagsOnly;
        }
        Map<String, ConfigValue> file = ConfigFile.read(configFile.get(), flagsOnly.shown(configFile.get()));
        for (Key<?> key : Keys.IN_FILE) {
            Optional.ofNullable(file.get(key.name())).ifPresent(key::read);
        }
        return new Settings(flagsOnly.workingDirectory, flagsOnly.flags, file, configFile.get(), flagsOnly.home);
    }

    /** The flags alone, whatever canopy.yml says. */
    public static Settings withoutFile(Path workingDirectory, Map<Key<?>, ConfigValue> flags) {
        flags.entrySet().stream()
                .sorted(Comparator.comparing(flag -> flag.getKey().name()))
                .forEach(flag -> flag.getKey().read(flag.getValue()));
        return new Settings(workingDirectory, flags, Map.of(), null, workingDirectory);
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
        return given != null ? Optional.of(given) : key.fallback(home);
    }

    public boolean hasFlag(Key<?> key) {
        return flags.containsKey(key);
    }

    /** Whether {@code --run} was given with no command. Only the command line has that key, so it is known by its name. */
    boolean runsAllTests() {
        return flags.entrySet().stream()
                .anyMatch(flag -> flag.getKey().name().equals("run")
                        && flag.getValue().text().isBlank());
    }

    /** Whether a flag or canopy.yml gives it. */
    boolean isStated(Key<?> key) {
        return hasFlag(key) || file.containsKey(key.name());
    }

    /** These settings as if one more flag had been given. */
    public Settings with(Key<?> key, String... values) {
        Map<Key<?>, ConfigValue> more = new HashMap<>(flags);
        more.put(key, flag(key, workingDirectory, List.of(values)));
        return new Settings(workingDirectory, more, file, configFile, home);
    }

    /** These settings with more items for a repeated key, besides those of its flag or of canopy.yml. */
    public Settings adding(Key<?> key, ConfigValue items) {
        Map<Key<?>, ConfigValue> more = new HashMap<>(flags);
        more.put(key, given(key).orElseThrow().plus(items));
        return new Settings(workingDirectory, more, file, configFile, home);
    }

    /** What a flag that was given these values holds; of a flag that takes one value, the last counts. */
    public static ConfigValue flag(Key<?> key, Path workingDirectory, List<String> values) {
        String place = "--" + key.name();
        List<ConfigValue> items = values.stream()
                .map(value -> ConfigValue.scalar(place, workingDirectory, value))
                .toList();
        return key.arity() == Key.Arity.REPEATED ? ConfigValue.list(place, workingDirectory, items) : items.getLast();
    }

    /** The same flags, with canopy.yml read anew. */
    public Settings reloaded() {
        return withFile(new Settings(workingDirectory, flags, Map.of(), null, home));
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
