package dev.canopy.internal.format.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** The keys near the top of a JSON document, as far as the preview shows them. */
public final class JsonOutline {
    private static final int DEPTH = 5;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final List<List<String>> paths = new ArrayList<>();
    private boolean emptyObject;

    JsonOutline(String text) {
        if (!text.startsWith("{") && !text.startsWith("[")) {
            return;
        }
        emptyObject = text.startsWith("{") && text.substring(1).strip().equals("}");
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text.getBytes(UTF_8))) {
            for (JsonToken token; (token = parser.nextToken()) != null; ) {
                boolean named = token == JsonToken.PROPERTY_NAME || token == JsonToken.START_ARRAY;
                if (named && parser.streamReadContext().getNestingDepth() <= DEPTH) {
                    paths.add(pathOf(parser.streamReadContext()));
                }
            }
        } catch (JacksonException endOfPreview) {
            // The preview usually stops in mid-value. A real fault is reported, with its place, when the file is read.
        }
    }

    private static List<String> pathOf(TokenStreamContext innermost) {
        String[] path = new String[innermost.getNestingDepth()];
        for (TokenStreamContext level = innermost; !level.inRoot(); level = level.getParent()) {
            path[level.getNestingDepth() - 1] = level.inArray() ? "[]" : level.currentName();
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
