package dev.canopy.internal.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.api.Warning;
import dev.canopy.internal.git.Ref;
import dev.canopy.internal.history.LineDetail.FileLines;
import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.io.Json;
import dev.canopy.internal.project.FileWalk;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Keeps the lines of each branch's latest snapshots, in a folder beside them. docs/history.md describes the format. */
public final class LineStore {
    private static final String KIND = "canopy-lines";
    private static final int VERSION = 1;
    private static final int KEPT_FOR_A_BRANCH = 20;
    private static final int BRANCHES_KEPT = 20;

    private final Path folder;
    private final Consumer<Warning> warn;

    LineStore(Path folder, Consumer<Warning> warn) {
        this.folder = folder;
        this.warn = warn;
    }

    /** Empty if they were not kept; and, with a warning, if they cannot be read. */
    public Optional<LineDetail> read(Path snapshot) {
        Path file = fileOf(snapshot);
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            return Optional.of(Json.read(in, LineStore::read));
        } catch (IOException e) {
            warn.accept(Archive.skipped(file, e));
            return Optional.empty();
        }
    }

    void write(Path snapshot, LineDetail detail) {
        AtomicFile.write(fileOf(snapshot), out -> {
            GZIPOutputStream packed = new GZIPOutputStream(out, 1 << 16);
            Writer text = new OutputStreamWriter(packed, UTF_8);
            Json.writeCompact(text, json -> write(detail, json));
            text.flush();
            packed.finish();
        });
    }

    void delete(Path snapshot) {
        try {
            Files.deleteIfExists(fileOf(snapshot));
        } catch (IOException e) {
            throw FileFaults.cannotWrite(fileOf(snapshot), e);
        }
    }

    /** Takes the snapshots oldest first. A busy project leaves hundreds of branches behind, so only the latest keep any lines. */
    void keepLatest(List<Archive.StoredSnapshot> snapshots, Path justStored) {
        Set<Path> present = Set.copyOf(FileWalk.files(folder, inner -> false));
        Map<String, Integer> later = new HashMap<>();
        Set<String> activeBranches = new HashSet<>(Ref.TRUNKS);
        for (int i = snapshots.size() - 1; i >= 0; i--) {
            Archive.StoredSnapshot snapshot = snapshots.get(i);
            boolean kept = snapshot.file().equals(justStored);
            for (String branch : snapshot.head().branches()) {
                if (activeBranches.size() < BRANCHES_KEPT + Ref.TRUNKS.size()) {
                    activeBranches.add(branch);
                }

                kept |= activeBranches.contains(branch)
                        && later.merge(snapshot.head().seriesOn(branch), 1, Integer::sum) <= KEPT_FOR_A_BRANCH;
            }
            if (!kept && present.contains(fileOf(snapshot.file()))) {
                delete(snapshot.file());
            }
        }
    }

    private Path fileOf(Path snapshot) {
        return folder.resolve(FileWalk.name(snapshot).replace(".json", ".lines.gz"));
    }

    private static void write(LineDetail detail, JsonGenerator json) {
        json.writeStartObject();
        json.writeStringProperty("kind", KIND);
        json.writeNumberProperty("schemaVersion", VERSION);
        json.writeObjectPropertyStart("files");
        for (Map.Entry<String, FileLines> file : new TreeMap<>(detail.files()).entrySet()) {
            json.writeArrayPropertyStart(file.getKey());
            writeLines(file.getValue(), json);
            json.writeEndArray();
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private static void writeLines(FileLines lines, JsonGenerator json) {
        json.writeNumber(lines.text());
        for (int i = 0; i < lines.size(); i++) {
            int step = lines.number(i) - (i == 0 ? 0 : lines.number(i - 1));
            if ((byte) lines.runs(i) == FileLines.steady(lines.ran(i))) {
                json.writeNumber(lines.ran(i) ? step : -step);
            } else {
                json.writeArray(new int[] {step, lines.runs(i)}, 0, 2);
            }
        }
    }

    private static LineDetail read(JsonParser json) throws IOException {
        Map<String, FileLines> files = new HashMap<>();
        int version = 0;
        expect(json.nextToken() == JsonToken.START_OBJECT);
        for (String field = json.nextName(); field != null; field = json.nextName()) {
            json.nextToken();
            if (field.equals("schemaVersion")) {
                version = json.getIntValue();
            } else if (field.equals("files") && version == VERSION) {
                for (String path = json.nextName(); path != null; path = json.nextName()) {
                    files.put(path, readLines(json));
                }
            } else {
                json.skipChildren();
            }
        }
        if (version > VERSION) {
            throw new SnapshotReader.UnreadableSnapshot(
                    "a newer Canopy wrote it (format version " + version + ")", true);
        }
        expect(version == VERSION);
        return new LineDetail(files);
    }

    private static FileLines readLines(JsonParser json) throws IOException {
        expect(json.nextToken() == JsonToken.START_ARRAY);
        long text = json.nextLongValue(FileLines.UNKNOWN_TEXT);
        IntStream.Builder numbers = IntStream.builder();
        ByteArrayOutputStream runs = new ByteArrayOutputStream();
        int line = 0;
        while (json.nextToken() != JsonToken.END_ARRAY) {
            boolean withPast = json.currentToken() == JsonToken.START_ARRAY;
            int step = withPast ? json.nextIntValue(0) : json.getIntValue();
            runs.write(withPast ? json.nextIntValue(0) : FileLines.steady(step > 0));
            expect(step != 0 && (!withPast || json.nextToken() == JsonToken.END_ARRAY));
            line += Math.abs(step);
            numbers.add(line);
        }
        return new FileLines(text, numbers.build().toArray(), runs.toByteArray());
    }

    private static void expect(boolean holds) throws IOException {
        if (!holds) {
            throw new SnapshotReader.UnreadableSnapshot("it is not a file of Canopy's lines", false);
        }
    }
}
