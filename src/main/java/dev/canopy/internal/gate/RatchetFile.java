package dev.canopy.internal.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.api.Metric;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Json;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.YamlFile;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import tools.jackson.core.JsonGenerator;

/** Reads and writes the ratchet. docs/gates.md describes the format. */
final class RatchetFile {
    private static final int VERSION = 2;
    private static final List<String> OF_A_SCOPE =
            List.of("project", "filters", "filteredByFlags", "totals", "components");

    private RatchetFile() {}

    /** Oldest first. */
    static List<Ratchet.Floors> read(Path file, String name) {
        try {
            ConfigValue given = YamlFile.read(file, name)
                    .orElseThrow(() -> new Refusal(
                            ErrorCode.BAD_STORED_FILE, name + " is empty", "restore it, or delete it to start again"));
            int version = given.required("schemaVersion").count();
            if (version < 1 || version > VERSION) {
                throw given.required("schemaVersion").fault("a newer Canopy wrote this ratchet", "upgrade Canopy");
            }
            given.fields(Stream.concat(Stream.of("schemaVersion", "scopes"), OF_A_SCOPE.stream())
                    .toList());
            List<Ratchet.Floors> all = new ArrayList<>(List.of(floorsOf(given)));
            given.field("scopes")
                    .ifPresent(scopes -> all.addAll(scopes.list(scope -> {
                        scope.fields(OF_A_SCOPE);
                        return floorsOf(scope);
                    })));
            return all;
        } catch (Refusal damaged) {
            throw damaged.as(ErrorCode.BAD_STORED_FILE);
        }
    }

    private static Ratchet.Floors floorsOf(ConfigValue given) {
        Map<String, Map<Metric, BigDecimal>> byComponent = new TreeMap<>();
        byComponent.put(Ratchet.WHOLE_PROJECT, figures(given.required("totals")));
        given.field("components")
                .ifPresent(all -> all.pairs(
                                "NAME: FIGURES", (component, figures) -> Map.entry(component.text(), figures(figures)))
                        .forEach(entry -> byComponent.put(entry.getKey(), entry.getValue())));
        return new Ratchet.Floors(
                given.field("project").map(ConfigValue::text).orElse(null),
                given.field("filters")
                        .map(filters -> filters.list(ConfigValue::text))
                        .orElse(List.of()),
                given.field("filteredByFlags").map(ConfigValue::isTrue).orElse(false),
                byComponent);
    }

    private static Map<Metric, BigDecimal> figures(ConfigValue given) {
        Map<Metric, BigDecimal> figures = new EnumMap<>(Metric.class);
        given.pairs("METRIC: PERCENT", (metric, percent) -> Map.entry(metric.choice(Metric.class), percent.percent()))
                .forEach(entry -> figures.put(entry.getKey(), entry.getValue()));
        return figures;
    }

    static void write(List<Ratchet.Floors> all, OutputStream stream) throws IOException {
        Json.writePretty(new OutputStreamWriter(stream, UTF_8), json -> {
            json.writeStartObject();
            json.writeNumberProperty("schemaVersion", VERSION);
            writeFloors(json, all.getFirst());
            if (all.size() > 1) {
                json.writeArrayPropertyStart("scopes");
                for (Ratchet.Floors floors : all.subList(1, all.size())) {
                    json.writeStartObject();
                    writeFloors(json, floors);
                    json.writeEndObject();
                }
                json.writeEndArray();
            }
            json.writeEndObject();
            json.writeRaw('\n');
        });
    }

    private static void writeFloors(JsonGenerator json, Ratchet.Floors floors) {
        if (floors.project() != null) {
            json.writeStringProperty("project", floors.project());
        }
        if (!floors.filters().isEmpty()) {
            Json.writeStrings(json, "filters", floors.filters());
        }
        if (floors.byFlags()) {
            json.writeBooleanProperty("filteredByFlags", true);
        }
        writeFigures(json, "totals", floors.byComponent().getOrDefault(Ratchet.WHOLE_PROJECT, Map.of()));
        json.writeObjectPropertyStart("components");
        for (Map.Entry<String, Map<Metric, BigDecimal>> component :
                floors.byComponent().entrySet()) {
            if (!component.getKey().equals(Ratchet.WHOLE_PROJECT)) {
                writeFigures(json, component.getKey(), component.getValue());
            }
        }
        json.writeEndObject();
    }

    private static void writeFigures(JsonGenerator json, String field, Map<Metric, BigDecimal> figures) {
        json.writeObjectPropertyStart(field);
        for (Map.Entry<Metric, BigDecimal> figure : figures.entrySet()) {
            json.writeNumberProperty(figure.getKey().key(), figure.getValue());
        }
        json.writeEndObject();
    }
}
