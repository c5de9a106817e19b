package dev.canopy.internal.format.cursor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.canopy.internal.format.input.Limits;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.input.ReportFaults;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.io.SerializedString;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Walks a JSON document. A value that the reader does not ask for is skipped, and null is an empty object or array. */
public final class JsonCursor implements ReportCursor {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(TokenStreamFactory.Feature.CHARSET_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxStringLength(Limits.TOKEN_BYTES)
                    .maxNameLength(1 << 20)
                    .build())
            .build();

    private final JsonParser parser;
    private JsonToken token = JsonToken.NOT_AVAILABLE;

    /** Whether the reader has asked for the content of the object or array that starts here. */
    private boolean entered;

    public JsonCursor(InputStream utf8) throws IOException {
        try {
            parser = FACTORY.createParser(ObjectReadContext.empty(), utf8);
        } catch (JacksonIOException e) {
            throw requireNonNull(e.getCause());
        }
        advance();
    }

    /** Visits each value of the current object, by its key. */
    public Iterable<String> fields() {
        enterObject();
        return ReportCursor.steps(this::nextField);
    }

    /** Reads the value of one key of the current object, and skips the others. */
    public void readField(String key, Runnable readValue) {
        for (String field : fields()) {
            if (field.equals(key)) {
                readValue.run();
            }
        }
    }

    public void enterObject() {
        enter(JsonToken.START_OBJECT, "an object");
    }

    /** Moves to the next value of the object that was entered and gives its key; null at the object's end. */
    public @Nullable String nextField() {
        try {
            if (!leaveValue()) {
                return null;
            }
            String key = parser.nextName();
            if (key == null) {
                token = JsonToken.END_OBJECT;
            } else {
                advance();
            }
            return key;
        } catch (JacksonException e) {
            throw fault(e);
        }
    }

    /** As {@link #nextField()}, and quicker if the key is the likely one. */
    public @Nullable String nextField(SerializedString likely) {
        try {
            if (!leaveValue()) {
                return null;
            }
            boolean isLikely = parser.nextName(likely);
            if (!isLikely && !parser.hasToken(JsonToken.PROPERTY_NAME)) {
                token = JsonToken.END_OBJECT;
                return null;
            }
            String key = isLikely ? likely.getValue() : parser.currentName();
            advance();
            return key;
        } catch (JacksonException e) {
            throw fault(e);
        }
    }

    public void enterArray() {
        enter(JsonToken.START_ARRAY, "an array");
    }

    /** Moves to the next item of the array that was entered; false at its end. */
    public boolean nextItem() {
        try {
            if (!leaveValue()) {
                return false;
            }
        } catch (JacksonException e) {
            throw fault(e);
        }
        advance();
        return token != JsonToken.END_ARRAY;
    }

    private void enter(JsonToken start, String what) {
        if (token != start && !isNull()) {
            throw unexpected(what);
        }
        entered = true;
    }

    /** Skips the value that the reader passed over; false if it has just entered a null, which holds nothing. */
    private boolean leaveValue() {
        if (entered) {
            entered = false;
            return !isNull();
        }
        if (token.isStructStart()) {
            parser.skipChildren();
        }
        return true;
    }

    /** Moves to a further document in the same file, if there is one. */
    public boolean nextDocument() {
        try {
            JsonToken next = parser.nextToken();
            token = requireNonNullElse(next, JsonToken.NOT_AVAILABLE);
            return next != null;
        } catch (JacksonException e) {
            throw fault(e);
        }
    }

    private void advance() {
        try {
            JsonToken next = parser.nextToken();
            if (next == null) {
                throw ReportFaults.truncated();
            }
            token = next;
        } catch (JacksonException e) {
            throw fault(e);
        }
    }

    public boolean isNull() {
        return token == JsonToken.VALUE_NULL;
    }

    public boolean isObject() {
        return token == JsonToken.START_OBJECT;
    }

    public boolean isArray() {
        return token == JsonToken.START_ARRAY;
    }

    /** NaN and Infinity are text too: they are no fault until they are taken for a count. */
    boolean isText() {
        return token == JsonToken.VALUE_STRING || parser.isNaN();
    }

    boolean isBoolean() {
        return token.isBoolean();
    }

    /** Any scalar as text; empty for null. */
    public String text() {
        if (token.isStructStart()) {
            throw unexpected("text");
        }
        try {
            return isNull() ? "" : parser.getString();
        } catch (JacksonException e) {
            throw fault(e);
        }
    }

    /** As {@link Numbers#count(String)}; null is 0. */
    public long count() {
        try {
            if (token == JsonToken.VALUE_NUMBER_INT && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
                return parser.getLongValue();
            }
            if (token.isNumeric() && !parser.isNaN()) {
                return Numbers.count(parser.getDoubleValue());
            }
        } catch (JacksonException e) {
            throw fault(e);
        }
        if (token.isStructStart()) {
            throw unexpected("a number");
        }
        return isNull() ? 0 : Numbers.count(text());
    }

    /** Reads an array of numbers. */
    public long[] counts() {
        long[] counts = new long[2];
        int size = 0;
        for (enterArray(); nextItem(); ) {
            if (size == 2 * Limits.ENTRY_VALUES) {
                throw Limits.exceeded("an array holds more than " + Text.grouped(size) + " numbers");
            }
            counts = size < counts.length ? counts : Arrays.copyOf(counts, size * 2);
            counts[size++] = count();
        }
        return Arrays.copyOf(counts, size);
    }

    public int line() {
        return Numbers.line(count());
    }

    public boolean flag() {
        return !isNull() && Numbers.flag(text());
    }

    private Refusal unexpected(String what) {
        return unexpected(what, isObject(), isArray());
    }

    static Refusal unexpected(String what, boolean isObject, boolean isArray) {
        String container = isObject ? "an object" : "an array";
        // The value is not quoted: a report may hold a token for an upload.
        String found = isObject || isArray ? container : "a single value";
        return new Refusal(ErrorCode.BAD_RECORD, "expected " + what + " but found " + found);
    }

    private static RuntimeException fault(JacksonException e) {
        if (e instanceof JacksonIOException failed) {
            return new UncheckedIOException(requireNonNull(failed.getCause()));
        }
        String reason = String.valueOf(e.getOriginalMessage());
        if (e instanceof UnexpectedEndOfInputException || reason.contains("end-of-input")) {
            return ReportFaults.truncated();
        }
        if (e instanceof StreamConstraintsException) {
            return reason.contains("nesting")
                    ? Limits.tooDeep("values")
                    : Limits.exceeded("a key, string or number is too long");
        }
        String brief = reason.replaceFirst("(?s)(: | \\(for | at \\[).*", "").replaceAll("'[^']{2,}'|\\p{Cc}", "");
        return new Refusal(ErrorCode.BAD_REPORT, "it is not valid JSON, or is truncated (" + brief.strip() + ")")
                .causedBy(e);
    }

    @Override
    public String place() {
        TokenStreamLocation location = parser.currentLocation();
        return "line " + location.getLineNr() + ", column " + location.getColumnNr();
    }

    @Override
    public int depth() {
        return parser.streamReadContext().getNestingDepth() - (token.isStructStart() ? 1 : 0);
    }

    @Override
    public void passRecord(int depth) {
        entered = false;
        while (parser.streamReadContext().getNestingDepth() > depth) {
            advance();
        }
    }

    @Override
    public void expectEnd() {
        if (nextDocument()) {
            throw new Refusal(
                    ErrorCode.BAD_REPORT, "more follows the end of the report", "pass each report as its own file");
        }
    }

    @Override
    public void close() {
        try {
            parser.close();
        } catch (JacksonException e) {
            throw fault(e);
        }
    }

    /** For a value that readers would otherwise take for an empty one, although it stands where a file's whole record belongs. */
    public JsonCursor notNull() {
        if (isNull()) {
            throw new Refusal(ErrorCode.BAD_RECORD, "a file's record is null");
        }
        return this;
    }
}
