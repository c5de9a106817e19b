package dev.canopy.internal.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Json;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.YamlFile;
import dev.canopy.internal.model.Counters;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The best figures so far, kept in a small file. They act as minimums, and only ever rise. */
public final class Ratchet {
    public static final String NAME = "canopy-ratchet.json";

    private static final int VERSION = 1;
    private static final String WHOLE_PROJECT = "";

    private final Path file;
    private final String name;
    private final Map<String, Map<Metric, BigDecimal>> floors = new TreeMap<>();

    private Ratchet(Path file, String name) {
        this.file = file;
        this.name = name;
    }

    /** A ratchet without a file has no figures yet. The name is the file's, for messages. */
    public static Ratchet open(Path file, String name) {
        Ratchet ratchet = new Ratchet(file, name);
        if (Files.exists(file)) {
            ratchet.read(YamlFile.read(file, name)
                    .orElseThrow(() -> new Refusal(
                            ErrorCode.BAD_STORED_FILE, name + " is empty", "restore it, or delete it to start again")));
        }
        return ratchet;
    }

    public String name() {
        return name;
    }

    public boolean isEmpty() {
        return floors.isEmpty();
    }

    /** A component that no longer exists has no gate. */
    public List<Gate> gates(Project project, BigDecimal tolerance) {
        List<Gate> gates = new ArrayList<>();
        floors.forEach((component, figures) -> {
            if (component.equals(WHOLE_PROJECT) || project.components().containsKey(component)) {
                figures.forEach((metric, floor) -> gates.add(new Gate(
                        new Rule.Minimum(metric, floor.subtract(tolerance).max(BigDecimal.ZERO)),
                        Scope.ofComponent(component),
                        name)));
            }
        });
        return gates;
    }

    /** Raises each figure that the project has beaten, and writes the file. Returns how many rose. */
    public int raise(Project project) {
        int risen = raise(WHOLE_PROJECT, project.totals());
        for (Map.Entry<String, Counters> component : project.components().entrySet()) {
            risen += raise(component.getKey(), component.getValue());
        }
        if (risen > 0) {
            AtomicFile.write(file, this::write);
        }
        return risen;
    }

    private int raise(String component, Counters counters) {
        Map<Metric, BigDecimal> figures = floors.computeIfAbsent(component, unused -> new EnumMap<>(Metric.class));
        int risen = 0;
        for (Metric metric : counters.present()) {
            // Rounded down, so that the run which set a figure passes it.
            BigDecimal now = BigDecimal.valueOf(counters.get(metric).covered() * 100)
                    .divide(BigDecimal.valueOf(counters.get(metric).total()), 2, RoundingMode.FLOOR);
            if (!figures.containsKey(metric) || now.compareTo(figures.get(metric)) > 0) {
                figures.put(metric, now);
                risen++;
            }
        }
        return risen;
    }

    private void read(ConfigValue given) {
        if (given.required("schemaVersion").count() != VERSION) {
            throw given.required("schemaVersion").fault("a newer Canopy wrote this ratchet", "upgrade Canopy");
        }
        given.fields(List.of("schemaVersion", "totals", "components"));
        floors.put(WHOLE_PROJECT, figures(given.required("totals")));
        given.field("components")
                .ifPresent(all -> all.pairs(
                                "NAME: FIGURES", (component, figures) -> Map.entry(component.text(), figures(figures)))
                        .forEach(entry -> floors.put(entry.getKey(), entry.getValue())));
    }

    private static Map<Metric, BigDecimal> figures(ConfigValue given) {
        Map<Metric, BigDecimal> figures = new EnumMap<>(Metric.class);
        given.pairs("METRIC: PERCENT", (metric, percent) -> Map.entry(metric.choice(Metric.class), percent.percent()))
                .forEach(entry -> figures.put(entry.getKey(), entry.getValue()));
        return figures;
    }

    private void write(OutputStream stream) throws IOException {
        try (JsonGenerator json = Json.pretty(new OutputStreamWriter(stream, UTF_8))) {
            json.writeStartObject();
            json.writeNumberField("schemaVersion", VERSION);
            writeFigures(json, "totals", WHOLE_PROJECT);
            json.writeObjectFieldStart("components");
            for (String component : floors.keySet()) {
                if (!component.equals(WHOLE_PROJECT)) {
                    writeFigures(json, component, component);
                }
            }
            json.writeEndObject();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private void writeFigures(JsonGenerator json, String field, String component) throws IOException {
        json.writeObjectFieldStart(field);
        for (Map.Entry<Metric, BigDecimal> figure :
                floors.getOrDefault(component, Map.of()).entrySet()) {
            json.writeNumberField(figure.getKey().key(), figure.getValue());
        }
        json.writeEndObject();
    }
}
