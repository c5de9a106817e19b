package dev.canopy.internal.mcp;

import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Glob;
import dev.canopy.internal.io.Refusal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What an agent passed to a tool. Values are read as those of flags are, and draw the same messages. */
final class Arguments {
    private final Map<String, ?> values;

    Arguments(List<Parameter> parameters, Map<String, ?> values) {
        this.values = values;
        List<String> known = parameters.stream().map(Parameter::name).toList();
        for (String name : values.keySet()) {
            if (!known.contains(name)) {
                throw new Refusal(
                        ErrorCode.USAGE,
                        "there is no argument \"" + name + "\"",
                        "this tool takes " + String.join(", ", known));
            }
        }
        for (Parameter parameter : parameters) {
            if (parameter.required() && texts(parameter).isEmpty()) {
                throw new Refusal(ErrorCode.USAGE, parameter.name() + " is missing. " + parameter.description());
            }
        }
    }

    Optional<ConfigValue> find(Parameter parameter) {
        List<String> texts = texts(parameter);
        if (texts.size() > 1) {
            throw new Refusal(ErrorCode.USAGE, parameter.name() + ": expected a single value, but found a list");
        }
        return texts.stream().findFirst().map(text -> ConfigValue.scalar(parameter.name(), Path.of(""), text));
    }

    Optional<String> text(Parameter parameter) {
        return find(parameter).map(ConfigValue::text);
    }

    int count(Parameter parameter, int otherwise) {
        return find(parameter).map(ConfigValue::count).orElse(otherwise);
    }

    <E extends Enum<E>> E choice(Parameter parameter, E otherwise) {
        return find(parameter)
                .map(given -> given.choice(otherwise.getDeclaringClass()))
                .orElse(otherwise);
    }

    /** A single value is a list of one. Null and the empty text, which models send for "none", are left out. */
    List<String> texts(Parameter parameter) {
        Object value = values.get(parameter.name());
        Stream<?> items = value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
        return items.filter(Objects::nonNull)
                .map(item -> item instanceof Double number && number == Math.rint(number)
                        ? (Object) number.longValue()
                        : item)
                .map(Object::toString)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** Tells the paths that {@link Parameter#PATTERN} lets through. */
    Predicate<String> paths() {
        Optional<Predicate<String>> filter = text(Parameter.PATTERN).map(Arguments::matching);
        // A ranking of functions asks about the same file many times.
        Map<String, Boolean> known = new HashMap<>();
        return path -> filter.isEmpty() || known.computeIfAbsent(path, filter.get()::test);
    }

    /** Agents often know only a part of a name, and not its case. */
    private static Predicate<String> matching(String pattern) {
        Glob glob = Glob.paths(pattern);
        String part = pattern.replace('\\', '/').toLowerCase(Locale.ROOT);
        return path -> glob.matches(path) || path.toLowerCase(Locale.ROOT).contains(part);
    }
}
