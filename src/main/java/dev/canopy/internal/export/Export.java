package dev.canopy.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.io.AtomicFile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;

/** One format that the merged coverage can be written in. */
public record Export(String name, String fileName, LossFinder lossFinder, Content content) {
    /** Finds what the format of this name cannot hold. */
    @FunctionalInterface
    public interface LossFinder {
        Losses find(String format, ExportSource source);
    }

    /** Writes the format's text. */
    @FunctionalInterface
    public interface Content {
        void write(ExportSource source, Writer out) throws IOException;
    }

    /** What would be lost in this format. Ask before writing, so that a strict run can stop. */
    public Losses losses(ExportSource source) {
        return lossFinder.find(name, source);
    }

    public void write(ExportSource source, Writer out) throws IOException {
        content.write(source, out);
        out.flush();
    }

    /** Replaces the file only once all of it is written. A name that ends in .gz is gzipped. */
    public void write(ExportSource source, Path file) {
        AtomicFile.write(file, out -> {
            if (file.toString().endsWith(".gz")) {
                GZIPOutputStream packed = new GZIPOutputStream(out, 1 << 16);
                write(source, packed);
                packed.finish();
            } else {
                write(source, out);
            }
        });
    }

    public void write(ExportSource source, OutputStream out) throws IOException {
        write(source, new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16));
    }
}
