package dev.canopy.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JsonParser;

class JsonTest {
    @Test
    void aFailedWriteKeepsItsIOException() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();

        assertThatThrownBy(() -> Json.writeCompact(closed, json -> json.writeString("a")))
                .isExactlyInstanceOf(IOException.class);
    }

    @Test
    void aFailedReadKeepsItsIOException() throws IOException {
        InputStream closed = InputStream.nullInputStream();
        closed.close();

        assertThatThrownBy(() -> Json.read(closed, JsonParser::nextToken)).isExactlyInstanceOf(IOException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{", "nonsense", "\"text\"", "99999999999"})
    void whatIsNotTheValueAskedForIsMalformed(String text) {
        InputStream in = new ByteArrayInputStream(text.getBytes(UTF_8));

        assertThatThrownBy(() -> Json.read(in, json -> {
                    json.nextToken();
                    return json.getIntValue();
                }))
                .isInstanceOf(Json.Malformed.class);
    }

    @Test
    void halfADocumentDoesNotLookWhole() {
        StringWriter out = new StringWriter();

        assertThatThrownBy(() -> Json.writeCompact(out, json -> {
                    json.writeStartArray().writeNumber(1);
                    throw new IllegalStateException();
                }))
                .isInstanceOf(IllegalStateException.class);
        assertThat(out).hasToString("[1");
    }
}
