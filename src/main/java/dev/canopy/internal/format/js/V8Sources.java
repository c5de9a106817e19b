package dev.canopy.internal.format.js;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.cursor.JsonValue;
import dev.canopy.internal.format.js.MappedScript.Original;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Numbering;
import dev.canopy.internal.model.WarningCode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the texts that a script's ranges count in, through its source map if it has one, and adds their lines. */
final class V8Sources {
    /** A process lists only the functions that it compiled, and offsets hold for as long as the text does. */
    private static final Numbering NUMBERING = Numbering.stable("v8");

    private final V8Script script;
    private final ReportBuilder report;

    V8Sources(V8Script script, ReportBuilder report) {
        this.script = script;
        this.report = report;
    }

    /** @param cached the script's entry in Node's source-map-cache, which may be null */
    void add(JsonValue cached) {
        if (!addThroughCache(cached)) {
            Optional.ofNullable(script.text())
                    .or(() -> report.context().sourceText(script.path()))
                    .ifPresentOrElse(this::addFromText, () -> warnOfMissing(script.path()));
        }
        report.finishFiles();
    }

    /** Code that is compiled as it loads is in no file, so Node keeps its map and the lengths of its lines. */
    private boolean addThroughCache(JsonValue cached) {
        if (!cached.has("data")) {
            return false;
        }
        LineOffsets lines = LineOffsets.ofLengths(cached.get("lineLengths").items().stream()
                .mapToInt(JsonValue::index)
                .toArray());
        if (!script.mayHaveLength(lines.length())) {
            return false;
        }
        Optional<SourceMap> map = readMap(() -> SourceMap.of(cached.get("data"), script.path()));
        map.ifPresent(found -> addMapped(found, lines, ""));
        return map.isPresent();
    }

    private void addFromText(String source) {
        Optional<String> measured = script.asMeasured(source);
        if (measured.isEmpty()) {
            warnOfChange(script.path());
            return;
        }
        String text = measured.get();
        SourceMapComment.in(text)
                .flatMap(comment -> readMap(() -> comment.read(script.path(), report.context())))
                .ifPresentOrElse(map -> addMapped(map, LineOffsets.of(text), text), () -> addUnmapped(text));
    }

    private Optional<SourceMap> readMap(Supplier<SourceMap> reader) {
        try {
            return Optional.of(reader.get());
        } catch (CanopyException unusable) {
            report.warn(
                    WarningCode.SOURCE_MAP,
                    "covers scripts whose source map cannot be used, such as " + script.path() + ": "
                            + unusable.getMessage() + ".\n"
                            + "  Their original sources are not counted. Build again, and keep the .map files in the project.");
            return Optional.empty();
        }
    }

    private void addUnmapped(String text) {
        if (script.text() != null && currentText(script.path(), text).isEmpty()) {
            return;
        }
        FileCoverageBuilder file = report.file(script.path());
        V8Lines lines = new V8Lines(text);
        for (V8Script.Range range : script.ranges()) {
            lines.count(range.start(), range.end(), range.count());
            if (range.count() == 0) {
                lines.markPartly(range.start(), range.end());
            }
            if (!range.function().isEmpty()) {
                file.function(NUMBERING, function(range, lines.offsets()));
            }
        }
        lines.addTo(file);
    }

    private static FunctionCoverage function(V8Script.Range range, LineOffsets lines) {
        return new FunctionCoverage(
                range.start() + "-" + range.end() + " " + range.function(),
                range.function(),
                lines.lineAt(range.start()) + 1,
                lines.lineAt(range.end()) + 1,
                range.count());
    }

    private void addMapped(SourceMap map, LineOffsets generated, String text) {
        Map<String, Original> byPath = new LinkedHashMap<>();
        Map<Integer, Original> byIndex = new HashMap<>();
        for (int i = 0; i < map.sources().size(); i++) {
            SourceMap.Source source = map.sources().get(i);
            Optional<String> original =
                    source.ofProject() ? currentText(source.path(), source.text()) : Optional.empty();
            if (original.isPresent()) {
                byIndex.put(
                        i,
                        byPath.computeIfAbsent(
                                source.path(), path -> new Original(report.file(path), new V8Lines(original.get()))));
            }
        }
        script.ranges().forEach(new MappedScript(map.mappings(), generated, text, byIndex)::count);
        byPath.values().forEach(original -> original.lines().addTo(original.file()));
    }

    /** The text that the data includes, else the project's. Empty, with a warning, if there is none or they differ. */
    private Optional<String> currentText(String path, @Nullable String included) {
        Optional<String> own = report.context().sourceText(path).map(Text::normalise);
        Optional<String> measured =
                Optional.ofNullable(included).map(Text::normalise).or(() -> own);
        if (measured.isEmpty()) {
            warnOfMissing(path);
        } else if (own.isPresent()
                && !own.get().stripTrailing().equals(measured.get().stripTrailing())) {
            warnOfChange(path);
            return Optional.empty();
        }
        return measured;
    }

    private void warnOfMissing(String path) {
        report.warn(
                WarningCode.V8_SOURCE_MISSING,
                "covers scripts whose source was not found, such as " + path
                        + ".\n"
                        + "  V8 counts characters, so they are left out. Pass --source or --path-map if they are"
                        + " this project's.");
    }

    private void warnOfChange(String path) {
        report.warn(
                WarningCode.V8_SOURCE_CHANGED,
                "measured another text than the source has now, first for " + path
                        + ".\n"
                        + "  Such scripts are left out. Build and run the tests again, with source maps on if the code is compiled.");
    }
}
