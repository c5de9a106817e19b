package dev.canopy.internal.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/**
 * Streaming JSON, which starts in a fraction of the time that an ObjectMapper takes. Jackson's exceptions are unchecked;
 * here they become the IOExceptions that callers turn into a message with the file's name. Nothing here closes its target.
 */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            // Ending the open brackets after a failure would make half a document look whole.
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    /** Takes a result from a document. */
    @FunctionalInterface
    public interface Reading<T> {
        T from(JsonParser json) throws IOException;
    }

    /** The input is cut short, is not JSON, or has a value of another type than was asked for. */
    public static final class Malformed extends IOException {
        private Malformed(JacksonException cause) {
            super("it is cut short, or is not JSON", cause);
        }
    }

    private Json() {}

    public static <T> T read(InputStream in, Reading<T> reading) throws IOException {
        try (JsonParser json = FACTORY.createParser(ObjectReadContext.empty(), in)) {
            return reading.from(json);
        } catch (JacksonIOException e) {
            throw requireNonNull(e.getCause());
        } catch (JacksonException e) {
            throw new Malformed(e);
        }
    }

    public static void writeCompact(Writer out, Consumer<JsonGenerator> content) throws IOException {
        write(out, null, content);
    }

    public static void writePretty(Writer out, Consumer<JsonGenerator> content) throws IOException {
        write(out, indented(), content);
    }

    public static String toText(PrettyPrinter layout, Consumer<JsonGenerator> content) {
        StringWriter text = new StringWriter();
        generate(text, layout, content);
        return text.toString();
    }

    /** A layout with the same line ends on every system. It serves one document. */
    public static PrettyPrinter indented() {
        Separators separators = Separators.createDefaultInstance()
                .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("")
                .withArrayElementSpacing(Separators.Spacing.AFTER);
        return new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance());
    }

    private static void write(Writer out, @Nullable PrettyPrinter layout, Consumer<JsonGenerator> content)
            throws IOException {
        try {
            generate(out, layout, content);
        } catch (JacksonIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    private static void generate(Writer out, @Nullable PrettyPrinter layout, Consumer<JsonGenerator> content) {
        ObjectWriteContext context = new ObjectWriteContext.Base() {
            @Override
            public @Nullable PrettyPrinter getPrettyPrinter() {
                return layout;
            }
        };
        try (JsonGenerator json = FACTORY.createGenerator(context, out)) {
            content.accept(json);
        }
    }

    /** Writes a number rounded to at most so many decimals, never in exponent form. */
    public static void writeRounded(JsonGenerator json, String field, double value, int decimals) {
        json.writeNumberProperty(
                field,
                BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .stripTrailingZeros());
    }

    public static void writeStrings(JsonGenerator json, String field, Collection<String> values) {
        json.writeName(field);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }

    public static void writeInts(JsonGenerator json, String field, int[] values) {
        json.writeName(field);
        json.writeArray(values, 0, values.length);
    }
}
