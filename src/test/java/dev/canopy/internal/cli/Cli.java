package dev.canopy.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.io.Text;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

/** Runs the program inside the test's own process, in a folder and an environment of the test's choosing. */
public record Cli(Path folder, Map<String, String> variables, String input) {
    /** What a run printed, and its exit status. */
    public record Result(int status, String out, String err) {
        public JsonNode json() {
            return new ObjectMapper().readTree(succeeded().out);
        }

        public Result succeeded() {
            assertThat(status).as(err).isZero();
            return this;
        }

        /** Checks that the command refused to work, and why. */
        public void refused(String cause) {
            assertThat(err).contains(cause);
            assertThat(status).as(err).isEqualTo(2);
        }
    }

    public Cli(Path folder) {
        this(folder, Map.of(), "");
    }

    public Cli with(String variable, String value) {
        Map<String, String> more = new HashMap<>(variables);
        more.put(variable, value);
        return new Cli(folder, more, input);
    }

    public Cli reading(String text) {
        return new Cli(folder, variables, text);
    }

    public Result run(String... arguments) {
        return run(false, arguments);
    }

    public Result run(boolean interactive, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
        int status = Main.run(
                List.of(arguments), new Terminal(folder.toAbsolutePath(), variables, in, out, err, interactive));
        assertThat(err.toString(UTF_8)).doesNotContain("has a bug");
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Writes a file below the folder, with the folders on its way. */
    public Path write(String path, String text) {
        try {
            Path file = folder.resolve(path);
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String read(String path) {
        return Text.read(folder.resolve(path));
    }

    /** An LCOV record in which line {@code n} has the {@code n}th count; a negative count leaves the line out. */
    public static String lcov(String path, long... hits) {
        StringBuilder text = new StringBuilder("SF:" + path + "\n");
        for (int i = 0; i < hits.length; i++) {
            text.append(hits[i] < 0 ? "" : "DA:" + (i + 1) + "," + hits[i] + "\n");
        }
        return text + "end_of_record\n";
    }
}
