package dev.canopy.internal.format.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.canopy.internal.io.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The keys near the top of a JSON document, as far as the preview shows them. */
public final class JsonOutline {
    private static final int DEPTH = 5;

    private final List<List<String>> paths = new ArrayList<>();
    private boolean emptyObject;

    JsonOutline(String text) {
        if (!text.startsWith("{") && !text.startsWith("[")) {
            return;
        }
        emptyObject = text.startsWith("{") && text.substring(1).strip().equals("}");
        try (JsonParser parser = Json.parser(new ByteArrayInputStream(text.getBytes(UTF_8)))) {
            parser.enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS.mappedFeature());
            for (JsonToken token; (token = parser.nextToken()) != null; ) {
                boolean named = token == JsonToken.FIELD_NAME || token == JsonToken.START_ARRAY;
                if (named && parser.getParsingContext().getNestingDepth() <= DEPTH) {
                    paths.add(pathOf(parser.getParsingContext()));
                }
            }
        } catch (IOException endOfPreview) {
            // The preview usually stops in mid-value. A real fault is reported, with its place, when the file is read.
        }
    }

    private static List<String> pathOf(JsonStreamContext innermost) {
        String[] path = new String[innermost.getNestingDepth()];
        for (JsonStreamContext level = innermost; !level.inRoot(); level = level.getParent()) {
            path[level.getNestingDepth() - 1] = level.inArray() ? "[]" : level.getCurrentName();
        }
        return Arrays.asList(path);
    }

    /** Whether this path occurs. In it, {@code []} is an array, {@code #} a number as a key, and a star any text. */
    public boolean has(String... pattern) {
        for (List<String> path : paths) {
            if (path.size() == pattern.length && matches(path, pattern)) {
                return true;
            }
        }
        return false;
    }

    private static boolean matches(List<String> path, String[] pattern) {
        for (int i = 0; i < pattern.length; i++) {
            if (!matches(path.get(i), pattern[i])) {
                return false;
            }
        }
        return true;
    }

    private static boolean matches(String key, String pattern) {
        if (pattern.equals("#")) {
            return !key.isEmpty() && key.chars().allMatch(Character::isDigit);
        }
        if (pattern.equals("*.*")) {
            return key.contains(".") || key.contains("/");
        }
        int star = pattern.indexOf('*');
        if (star < 0 || key.equals("[]")) {
            return key.equals(pattern);
        }
        return key.startsWith(pattern.substring(0, star)) && key.endsWith(pattern.substring(star + 1));
    }

    /** Whether the whole file is <code>{}</code>. */
    public boolean isEmptyObject() {
        return emptyObject;
    }

    /** Whether this is the only key in the preview, at any depth. */
    public boolean hasOnly(String key) {
        return paths.equals(List.of(List.of(key)));
    }
}
