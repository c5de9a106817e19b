package dev.canopy.internal.io;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value as the user gave it, in canopy.yml or with a flag, and where. Its methods read it as a type or refuse it. */
public final class ConfigValue {
    private final String place;
    private final Path base;
    private final @Nullable String scalar;
    private final @Nullable List<ConfigValue> items;
    private final @Nullable Map<String, ConfigValue> fields;

    private ConfigValue(
            String place,
            Path base,
            @Nullable String scalar,
            @Nullable List<ConfigValue> items,
            @Nullable Map<String, ConfigValue> fields) {
        this.place = place;
        this.base = base;
        this.scalar = scalar;
        this.items = items;
        this.fields = fields;
    }

    /** The place is such as {@code --title} or {@code canopy.yml:12}; relative paths start from the base. */
    public static ConfigValue scalar(String place, Path base, String text) {
        return new ConfigValue(place, base, text, null, null);
    }

    public static ConfigValue list(String place, Path base, List<ConfigValue> items) {
        return new ConfigValue(place, base, null, List.copyOf(items), null);
    }

    public static ConfigValue mapping(String place, Path base, Map<String, ConfigValue> fields) {
        return new ConfigValue(place, base, null, null, fields);
    }

    /** The items, or the keys and values, of both. Of two values for one key, the other's counts. */
    public ConfigValue plus(ConfigValue other) {
        if (other.fields == null) {
            return list(
                    place,
                    base,
                    Stream.of(this, other)
                            .flatMap(part -> part.list(item -> item).stream())
                            .toList());
        }
        Map<String, ConfigValue> both = new LinkedHashMap<>();
        pairs("NAME=VALUE", (name, value) -> Map.entry(name.text(), value))
                .forEach(pair -> both.put(pair.getKey(), pair.getValue()));
        both.putAll(other.fields);
        return mapping(place, base, both);
    }

    public String place() {
        return place;
    }

    public Path base() {
        return base;
    }

    public boolean isMapping() {
        return fields != null;
    }

    public Refusal fault(String problem) {
        return fault(problem, "");
    }

    public Refusal fault(String problem, String remedy) {
        return new Refusal(ErrorCode.BAD_SETTING, problem, remedy).at(place);
    }

    public String text() {
        if (scalar == null) {
            throw fault("expected a single value, but found " + (isMapping() ? "keys and values" : "a list"));
        }
        return scalar;
    }

    public boolean isTrue() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw fault("expected true or false, but found \"" + text() + "\"");
        };
    }

    /** A whole number that is not negative. */
    public int count() {
        if (!text().strip().matches("\\d{1,9}")) {
            throw fault("expected a whole number such as 10, but found \"" + text() + "\"");
        }
        return Integer.parseInt(text().strip());
    }

    /** A number that is not negative, exactly as it was written. */
    public BigDecimal number() {
        String digits = text().strip();
        if (!digits.matches("\\d{1,15}(\\.\\d{1,15})?|\\.\\d{1,15}")) {
            throw fault("expected a number such as 80 or 79.5, but found \"" + text() + "\"");
        }
        return new BigDecimal(digits);
    }

    /** From 0 to 100, with or without a percent sign. */
    public BigDecimal percent() {
        BigDecimal percent = part(text().strip().replaceFirst("\\s*%$", "")).number();
        if (percent.compareTo(BigDecimal.valueOf(100)) > 0) {
            throw fault("a percentage cannot be over 100, but found " + text());
        }
        return percent;
    }

    public Path path() {
        try {
            return base.resolve(text().replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            throw fault("\"" + text() + "\" is not a path that this system can open: " + e.getReason());
        }
    }

    /** Empty for {@code -}, which stands for standard input or output. */
    public Optional<Path> pathUnlessDash() {
        return text().equals("-") ? Optional.empty() : Optional.of(path());
    }

    /** A date, or a date and time, in ISO 8601; without an offset it is UTC. */
    public Instant instant() {
        String text = text().strip().replace(' ', 'T');
        try {
            if (!text.contains("T")) {
                return LocalDate.parse(text).atStartOfDay(ZoneOffset.UTC).toInstant();
            }
            return OffsetDateTime.parse(text.matches(".*T.*[Z+-].*") ? text : text + "Z")
                    .toInstant();
        } catch (DateTimeParseException e) {
            throw fault("expected a date such as 2026-03-01 or 2026-03-01T14:05:00Z, but found \"" + text() + "\"");
        }
    }

    /** One of some words, in any letter case; returns it as it is listed. */
    public String choice(List<String> choices) {
        return choices.stream()
                .filter(text().strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> fault("\"" + text() + "\" is not one of " + String.join(", ", choices)));
    }

    /** A constant by its name in lower case, with hyphens. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        List<String> words =
                Arrays.stream(type.getEnumConstants()).map(Text::keyword).toList();
        return type.getEnumConstants()[words.indexOf(choice(words))];
    }

    /** The items of a list; a single value is a list of one. */
    public <T> List<T> list(Function<ConfigValue, T> read) {
        return (items == null ? List.of(this) : items).stream().map(read).toList();
    }

    /** As {@link #list}, where a value may also hold several words with commas between them. */
    public <T> List<T> words(Function<ConfigValue, T> read) {
        return list(item -> Arrays.stream(item.text().split(",", -1))
                        .map(word -> item.part(word.strip()))
                        .toList())
                .stream()
                .flatMap(List::stream)
                .map(read)
                .toList();
    }

    /** Reads {@code NAME=VALUE} items, or the keys and values of a mapping. The shape is for the message. */
    public <T> List<T> pairs(String shape, BiFunction<ConfigValue, ConfigValue, T> read) {
        if (fields != null) {
            return fields.entrySet().stream()
                    .map(field -> read.apply(field.getValue().part(field.getKey()), field.getValue()))
                    .toList();
        }
        return list(item -> {
            int equals = item.text().indexOf('=');
            if (equals < 0) {
                throw item.fault("expected " + shape + ", but found \"" + item.text() + "\"");
            }
            return read.apply(
                    item.part(item.text().substring(0, equals)),
                    item.part(item.text().substring(equals + 1)));
        });
    }

    /** The keys and values of a mapping, refusing any key that is not listed. */
    public Map<String, ConfigValue> fields(Collection<String> known) {
        if (fields == null) {
            throw fault(
                    "expected keys and values, such as \"" + known.iterator().next() + ": ...\"");
        }
        fields.forEach((key, value) -> {
            if (!known.contains(key)) {
                throw value.fault(
                        "unknown key \"" + key + "\"",
                        "the nearest valid key is \"" + Spelling.nearest(key, known) + "\"");
            }
        });
        return fields;
    }

    public Optional<ConfigValue> field(String key) {
        return Optional.ofNullable(fields == null ? null : fields.get(key));
    }

    public ConfigValue required(String key) {
        return field(key).orElseThrow(() -> fault("\"" + key + "\" is missing"));
    }

    /** A piece of this value, which reports its faults at the same place. */
    public ConfigValue part(String text) {
        return scalar(place, base, text);
    }

    /** The value on one line. */
    @Override
    public String toString() {
        if (fields != null) {
            return fields.entrySet().stream()
                    .map(field -> field.getKey() + ": " + field.getValue())
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return items != null ? items.toString() : text();
    }
}
