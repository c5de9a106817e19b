package dev.canopy.internal.mcp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One argument that a tool takes.
 *
 * @param schema its JSON Schema, without the description
 */
record Parameter(String name, String description, Map<String, Object> schema, boolean required) {
    static final Parameter LIMIT = count("limit", "The most rows to return; 0 for as many as fit.");
    static final Parameter OFFSET = count("offset", "How many rows to skip.");
    static final Parameter PATH = text("path", "A source file's path, or a unique end of it, such as Cart.java.")
            .asRequired();
    static final Parameter PATTERN = text(
            "pattern",
            "Only the files whose path holds this text, such as cart, or matches this glob, such as src/**/*.py.");

    static Parameter text(String name, String description) {
        return new Parameter(name, description, Map.of("type", "string"), false);
    }

    static Parameter texts(String name, String description) {
        return new Parameter(name, description, Map.of("type", "array", "items", Map.of("type", "string")), false);
    }

    static Parameter count(String name, String description) {
        return new Parameter(name, description, Map.of("type", "integer", "minimum", 0), false);
    }

    static Parameter percent(String name, String description) {
        return new Parameter(name, description, Map.of("type", "number", "minimum", 0, "maximum", 100), false);
    }

    static Parameter choice(String name, String description, Enum<?>... constants) {
        List<String> words = Stream.of(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        return new Parameter(name, description, Map.of("type", "string", "enum", words), false);
    }

    Parameter asRequired() {
        return new Parameter(name, description, schema, true);
    }

    /** The JSON Schema of a tool's arguments. It is sorted, so that a client's cached prompt stays valid. */
    static Map<String, Object> schemaOf(List<Parameter> parameters) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            Map<String, Object> property = new TreeMap<>(parameter.schema());
            property.put("description", parameter.description());
            properties.put(parameter.name(), property);
        }
        List<String> required = parameters.stream()
                .filter(Parameter::required)
                .map(Parameter::name)
                .toList();
        return new TreeMap<>(Map.of(
                "type", "object", "properties", properties, "required", required, "additionalProperties", false));
    }
}
