package dev.canopy.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.api.Warning;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.WarningCode;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;

/** One format that the merged coverage can be written in. */
public record Export(String name, String fileName, boolean listsLines, Content content) {
    /** Writes the format's text. */
    @FunctionalInterface
    public interface Content {
        void write(ExportSource source, Writer out) throws IOException;
    }

    /** What would be lost in this format. Ask before writing, so that a strict run can stop. */
    public Optional<Warning> warning(ExportSource source) {
        if (!listsLines) {
            return Optional.empty();
        }
        List<String> lost = source.project().files().stream()
                .filter(file -> file.coverage().lines().isEmpty())
                .map(AnalysedFile::path)
                .toList();
        return lost.stream()
                .findFirst()
                .map(first -> WarningCode.EXPORT_INCOMPLETE.warning(
                        "the " + name + " export leaves out " + Text.plural(lost.size(), "file") + ", such as " + first
                                + ": no report says which lines ran there.\nThe canopy format keeps everything."));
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
