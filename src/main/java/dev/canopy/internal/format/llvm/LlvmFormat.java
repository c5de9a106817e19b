package dev.canopy.internal.format.llvm;

import dev.canopy.internal.format.cursor.JsonCursor;
import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.input.JsonOutline;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.JsonFormat;
import dev.canopy.internal.format.reader.ReportBuilder;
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
    public boolean recognises(ReportPreview preview) {
        JsonOutline json = preview.json();
        return json.has("data", "[]", "files", "[]", "branches")
                || json.has("data", "[]", "files", "[]", "expansions")
                || json.has("data", "[]", "files", "[]", "segments")
                || (json.has("data", "[]") && preview.text().contains("\"llvm.coverage.json.export\""))
                || (json.has("data", "[]", "files", "[]", "filename")
                        && json.has("data", "[]", "files", "[]", "summary"));
    }

    @Override
    protected void parse(JsonCursor json, ReportBuilder report) {
        json.readField("data", () -> {
            for (json.enterArray(); json.nextItem(); ) {
                readExport(json, report);
            }
        });
    }

    private static void readExport(JsonCursor json, ReportBuilder report) {
        List<LlvmFile> files = new ArrayList<>();
        Map<String, Map<Long, LlvmFunction>> functionsByPath = new HashMap<>();
        for (String field : json.fields()) {
            if (field.equals("files")) {
                for (json.enterArray(); json.nextItem(); ) {
                    report.readRecord("", () -> files.add(new LlvmFile(json, report)));
                }
            } else if (field.equals("functions")) {
                JsonValue.readEach(
                        json, entry -> report.readRecord("", () -> addFunction(entry, functionsByPath, report)));
            }
        }
        // Functions are listed even for the files that a filter left out.
        for (LlvmFile file : files) {
            report.readFile(
                    file.path(),
                    () -> file.addTo(
                            report,
                            functionsByPath.getOrDefault(file.path(), Map.of()).values()));
        }
    }

    private static void addFunction(
            JsonValue entry, Map<String, Map<Long, LlvmFunction>> byPath, ReportBuilder report) {
        if (!entry.get("regions").items().isEmpty()) {
            LlvmFunction function = new LlvmFunction(entry, report);
            byPath.computeIfAbsent(function.path(), _ -> new TreeMap<>())
                    .merge(function.start(), function, LlvmFunction::withInstantiation);
        }
    }
}
