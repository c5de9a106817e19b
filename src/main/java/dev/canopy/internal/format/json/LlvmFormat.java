package dev.canopy.internal.format.json;

import dev.canopy.internal.format.Head;
import dev.canopy.internal.format.JsonOutline;
import dev.canopy.internal.format.Reading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The JSON of {@code llvm-cov export}, for C, C++, Rust and Swift. */
public final class LlvmFormat extends JsonFormat {
    public LlvmFormat() {
        super("llvm-json", 80);
    }

    @Override
    public boolean recognises(Head head) {
        JsonOutline json = head.json();
        return json.has("data", "[]", "files", "[]", "branches")
                || json.has("data", "[]", "files", "[]", "expansions")
                || json.has("data", "[]", "files", "[]", "segments")
                || (json.has("data", "[]") && head.text().contains("\"llvm.coverage.json.export\""))
                || (json.has("data", "[]", "files", "[]", "filename")
                        && json.has("data", "[]", "files", "[]", "summary"));
    }

    @Override
    protected void parse(JsonCursor json, Reading reading) {
        for (String field : json.fields()) {
            if (field.equals("data")) {
                for (json.enterArray(); json.nextItem(); ) {
                    readExport(json, reading);
                }
            }
        }
    }

    private static void readExport(JsonCursor json, Reading reading) {
        List<LlvmFile> files = new ArrayList<>();
        Map<String, Map<Long, LlvmFunction>> functionsByPath = new HashMap<>();
        for (String field : json.fields()) {
            if (field.equals("files")) {
                for (json.enterArray(); json.nextItem(); ) {
                    files.add(new LlvmFile(json, reading));
                }
            } else if (field.equals("functions")) {
                JsonValue.readEach(json, entry -> addFunction(entry, functionsByPath, reading));
            }
        }
        // Functions are listed even for the files that a filter left out.
        for (LlvmFile file : files) {
            file.addTo(
                    reading, functionsByPath.getOrDefault(file.path(), Map.of()).values());
            reading.finishFiles();
        }
    }

    private static void addFunction(JsonValue entry, Map<String, Map<Long, LlvmFunction>> byPath, Reading reading) {
        if (!entry.get("regions").items().isEmpty()) {
            LlvmFunction function = new LlvmFunction(entry, reading);
            byPath.computeIfAbsent(function.path(), unused -> new TreeMap<>())
                    .merge(function.start(), function, LlvmFunction::withInstantiation);
        }
    }
}
