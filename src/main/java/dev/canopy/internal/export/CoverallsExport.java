package dev.canopy.internal.export;

import dev.canopy.internal.git.Revision;
import dev.canopy.internal.project.SourceFile;
import java.io.IOException;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import tools.jackson.core.JsonGenerator;

/** The job that Coveralls takes, without the token and the service's name, which the uploader adds. */
final class CoverallsExport {
    private CoverallsExport() {}

    static void write(ExportSource source, Writer out) throws IOException {
        List<ListedFile> files = ListedFile.all(source);
        Revision revision = source.revision();
        Placement placement = source.placement();
        JsonDocument.write(out, json -> {
            JsonDocument.writeMark(json);
            json.writeStringProperty("run_at", revision.date().toString());
            if (revision.isHash()) {
                json.writeObjectPropertyStart("git");
                json.writeObjectPropertyStart("head");
                json.writeStringProperty("id", revision.commit());
                json.writeStringProperty("message", revision.subject());
                json.writeEndObject();
                json.writeStringProperty("branch", revision.branch());
                json.writeEndObject();
            }
            json.writeArrayPropertyStart("source_files");
            for (ListedFile file : files) {
                writeFile(file, placement.pathFromTop(file.report()), json);
            }
            json.writeEndArray();
        });
    }

    private static void writeFile(ListedFile file, String path, JsonGenerator json) {
        json.writeStartObject();
        json.writeStringProperty("name", path);
        Optional<byte[]> source = Optional.ofNullable(file.report().source()).flatMap(SourceFile::bytes);
        if (source.isPresent()) {
            json.writeStringProperty("source_digest", md5(source.get()));
        }
        JsonDocument.writeHitsByLine(json, file.report(), "null");
        json.writeArrayPropertyStart("branches");
        for (int i = 0; i < file.lines().size(); i++) {
            long[] hits = file.branchHits(i);
            for (int arm = 0; arm < hits.length; arm++) {
                for (long number : new long[] {file.lines().number(i), 0, arm, hits[arm]}) {
                    json.writeNumber(number);
                }
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static String md5(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has MD5", e);
        }
    }
}
