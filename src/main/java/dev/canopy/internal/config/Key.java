package dev.canopy.internal.config;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One setting. It is the flag {@code --name} of the commands that list it and, if {@link Keys#IN_FILE} lists it, the key
 * {@code name} of canopy.yml. Its help, its parsing and its default thus stand once.
 */
public final class Key<T> {
    /** How a flag takes its value. */
    public enum Arity {
        /** No value; {@code --name=false} turns it off again. */
        SWITCH,
        SINGLE,
        /** The value may be left out, which gives the empty text. */
        OPTIONAL,
        REPEATED
    }

    private final String name;
    private final Arity arity;
    private final String parameter;
    private final String help;
    private final Function<ConfigValue, T> read;
    private final @Nullable String fallback;

    private Key(
            String name,
            Arity arity,
            String parameter,
            String help,
            Function<ConfigValue, T> read,
            @Nullable String fallback) {
        this.name = name;
        this.arity = arity;
        this.parameter = parameter;
        this.help = help;
        this.read = read;
        this.fallback = fallback;
    }

    public static Key<Boolean> toggle(String name, String help) {
        return new Key<>(name, Arity.SWITCH, "", help, ConfigValue::isTrue, "false");
    }

    /** A key without a default: ask for it with {@link Settings#find}. */
    public static <T> Key<T> single(String name, String parameter, String help, Function<ConfigValue, T> read) {
        return new Key<>(name, Arity.SINGLE, parameter, help, read, null);
    }

    /** As {@link #single}, for a flag whose value may be left out. */
    public static <T> Key<T> optional(String name, String parameter, String help, Function<ConfigValue, T> read) {
        return new Key<>(name, Arity.OPTIONAL, parameter, help, read, null);
    }

    /** A flag that may be repeated. {@code read} gets all the values as a list, an empty one by default. */
    public static <T> Key<T> repeated(String name, String parameter, String help, Function<ConfigValue, T> read) {
        return new Key<>(name, Arity.REPEATED, parameter, help, read, null);
    }

    /** The {@code --format} of a command; the first is the default. */
    public static Key<String> format(String... formats) {
        return single(
                        "format",
                        "FORMAT",
                        "One of " + String.join(", ", formats) + ".",
                        given -> given.choice(List.of(formats)))
                .orElse(formats[0]);
    }

    /** The keys of several groups, each once. */
    @SafeVarargs
    public static List<Key<?>> join(List<? extends Key<?>>... groups) {
        Set<Key<?>> keys = new LinkedHashSet<>();
        for (List<? extends Key<?>> group : groups) {
            keys.addAll(group);
        }
        return List.copyOf(keys);
    }

    /** Gives the key a default, written as a user would write it. */
    public Key<T> orElse(String text) {
        return new Key<>(name, arity, parameter, help, read, text);
    }

    public String name() {
        return name;
    }

    public Arity arity() {
        return arity;
    }

    public String parameter() {
        return parameter;
    }

    /** False for a key that only canopy.yml can give. */
    public boolean hasFlag() {
        return arity == Arity.SWITCH || !parameter.isEmpty();
    }

    public String help() {
        return fallback == null || arity == Arity.SWITCH ? help : help + " Default: " + fallback + ".";
    }

    T read(ConfigValue given) {
        return read.apply(given);
    }

    Optional<ConfigValue> fallback(Path base) {
        if (fallback == null) {
            return arity == Arity.REPEATED
                    ? Optional.of(ConfigValue.list("default", base, List.of()))
                    : Optional.empty();
        }
        return Optional.of(ConfigValue.scalar("default", base, fallback));
    }
}
