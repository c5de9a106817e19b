package dev.canopy.internal.site.disk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.io.AtomicFile;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.function.Supplier;

/**
 * One file of a site. Its content is made only when it is written, on any thread.
 *
 * @param name relative to the site's folder, with {@code /}
 */
public record SiteFile(String name, AtomicFile.Content content) {
    /** Writes a text as it is made. */
    @FunctionalInterface
    public interface TextContent {
        void writeTo(Writer out) throws IOException;
    }

    public static SiteFile streamed(String name, TextContent text) {
        return new SiteFile(name, out -> {
            Writer writer = new OutputStreamWriter(out, UTF_8);
            text.writeTo(writer);
            writer.flush();
        });
    }

    public static SiteFile of(String name, Supplier<String> text) {
        return new SiteFile(name, out -> out.write(text.get().getBytes(UTF_8)));
    }
}
