package dev.canopy.internal.config;

import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.text.OutputFormat;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One setting: the flag {@code --name} of the commands that list it and, if it is {@link #inFile}, the key {@code name} of
 * canopy.yml. The help, the flag reference and the schema of canopy.yml are all made from it.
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

    /** What canopy.yml may hold for a key, as its schema tells editors. */
    public enum Shape {
        SWITCH,
        TEXT,
        TEXTS,
        WORDS,
        PAIRS,
        NUMBER,
        COUNT,
        PERCENT,
        CHOICE,
        REPORTS,
        COMPONENTS,
        ROLES,
        GATES
    }

    private final String name;
    private final Arity arity;
    private final String parameter;
    private final String help;
    private final Function<ConfigValue, T> read;
    private List<String> choices = List.of();
    private @Nullable String fallback;
    private @Nullable Shape shape;

    private Key(String name, Arity arity, String parameter, String help, Function<ConfigValue, T> read) {
        this.name = name;
        this.arity = arity;
        this.parameter = parameter;
        this.help = help;
        this.read = read;
    }

    public static Key<Boolean> toggle(String name, String help) {
        return new Key<>(name, Arity.SWITCH, "", help, ConfigValue::isTrue).orElse("false");
    }

    /** A key without a default: ask for it with {@link Settings#find}. */
    public static <T> Key<T> single(String name, String parameter, String help, Function<ConfigValue, T> read) {
        return new Key<>(name, Arity.SINGLE, parameter, help, read);
    }

    /** As {@link #single}, for a flag whose value may be left out. */
    public static <T> Key<T> optional(String name, String parameter, String help, Function<ConfigValue, T> read) {
        return new Key<>(name, Arity.OPTIONAL, parameter, help, read);
    }

    /** A flag that may be repeated. {@code read} gets all the values as a list, an empty one by default. */
    public static <T> Key<T> repeated(String name, String parameter, String help, Function<ConfigValue, T> read) {
        return new Key<>(name, Arity.REPEATED, parameter, help, read);
    }

    /** A key whose value is one of some constants, written in lower case with hyphens. */
    public static <E extends Enum<E>> Key<E> choice(String name, String parameter, String help, List<E> constants) {
        List<String> words = keywords(constants);
        Key<E> key = single(name, parameter, help, given -> constants.get(words.indexOf(given.choice(words))));
        key.choices = words;
        return key;
    }

    /** The {@code --format} of a command; the first is the default. */
    public static Key<OutputFormat> format(OutputFormat... formats) {
        List<String> words = keywords(List.of(formats));
        return choice("format", "FORMAT", "One of " + String.join(", ", words) + ".", List.of(formats))
                .orElse(words.getFirst());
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
        fallback = text;
        return this;
    }

    /** Lets canopy.yml give the key too. */
    Key<T> inFile(Shape allowed) {
        shape = allowed;
        return this;
    }

    /** Empty if only a flag can give the key. */
    public Optional<Shape> shape() {
        return Optional.ofNullable(shape);
    }

    public List<String> choices() {
        return choices;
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
        return fallback == null || arity == Arity.SWITCH ? help : help + " Default: " + fallbackInWords() + ".";
    }

    private String fallbackInWords() {
        return ".".equals(fallback) ? "the working directory" : String.valueOf(fallback);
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

    private static List<String> keywords(List<? extends Enum<?>> constants) {
        return constants.stream().map(Text::keyword).toList();
    }
}
