package dev.canopy.internal.format.cursor;

import dev.canopy.internal.format.input.Limits;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A small part of a document, held whole so that its fields can be taken in any order. Anything absent is null. */
public final class JsonValue {
    public static final JsonValue NULL = new JsonValue(null, null, null, 0);
    private static final JsonValue TRUE = new JsonValue(null, null, "true", 0);
    private static final JsonValue FALSE = new JsonValue(null, null, "false", 0);

    private final @Nullable Map<String, JsonValue> fields;
    private final @Nullable List<JsonValue> items;
    private final @Nullable String text;
    private final long number;

    private JsonValue(
            @Nullable Map<String, JsonValue> fields,
            @Nullable List<JsonValue> items,
            @Nullable String text,
            long number) {
        this.fields = fields;
        this.items = items;
        this.text = text;
        this.number = number;
    }

    /** Reads the value at the cursor. */
    public static JsonValue read(JsonCursor json) {
        return read(json, new int[] {Limits.ENTRY_VALUES});
    }

    /** Hands over the items of the array at the cursor, one at a time. */
    public static void readEach(JsonCursor json, Consumer<JsonValue> action) {
        for (json.enterArray(); json.nextItem(); ) {
            action.accept(read(json));
        }
    }

    private static JsonValue read(JsonCursor json, int[] allowance) {
        if (allowance[0]-- == 0) {
            throw Limits.exceeded("one entry holds more than " + Text.grouped(Limits.ENTRY_VALUES) + " values");
        }
        if (json.isObject()) {
            Map<String, JsonValue> fields = new LinkedHashMap<>();
            for (String key : json.fields()) {
                fields.put(key, read(json, allowance));
            }
            return new JsonValue(fields, null, null, 0);
        }
        if (json.isArray()) {
            List<JsonValue> items = new ArrayList<>();
            for (json.enterArray(); json.nextItem(); ) {
                items.add(read(json, allowance));
            }
            return new JsonValue(null, items, null, 0);
        }
        if (json.isBoolean()) {
            return json.flag() ? TRUE : FALSE;
        }
        if (json.isText()) {
            return new JsonValue(null, null, json.text(), 0);
        }
        return json.isNull() ? NULL : new JsonValue(null, null, null, json.count());
    }

    @SuppressWarnings("ReferenceEquality")
    public boolean isNull() {
        return this == NULL;
    }

    public boolean isObject() {
        return fields != null;
    }

    public boolean isArray() {
        return items != null;
    }

    /** PHP writes an empty object as an empty array. */
    public Map<String, JsonValue> fields() {
        if (fields == null && !isNull() && (items == null || !items.isEmpty())) {
            throw unexpected("an object");
        }
        return fields == null ? Map.of() : fields;
    }

    public List<JsonValue> items() {
        if (items == null && !isNull()) {
            throw unexpected("an array");
        }
        return items == null ? List.of() : items;
    }

    public JsonValue get(String key) {
        return fields().getOrDefault(key, NULL);
    }

    public boolean has(String key) {
        return !get(key).isNull();
    }

    public JsonValue required(String key) {
        if (!has(key)) {
            throw new Refusal(ErrorCode.BAD_RECORD, "an entry has no \"" + key + "\"");
        }
        return get(key);
    }

    public JsonValue at(int index) {
        return index < items().size() ? items().get(index) : NULL;
    }

    public String text() {
        if (isObject() || isArray()) {
            throw unexpected("text");
        }
        if (text != null) {
            return text;
        }
        return isNull() ? "" : Long.toString(number);
    }

    public long count() {
        if (isObject() || isArray()) {
            throw unexpected("a number");
        }
        return text == null ? number : Numbers.count(text);
    }

    public int line() {
        return Numbers.line(count());
    }

    public int index() {
        return Numbers.index(count());
    }

    public boolean flag() {
        return !isNull() && Numbers.flag(text());
    }

    private Refusal unexpected(String what) {
        return JsonCursor.unexpected(what, isObject(), isArray());
    }
}
