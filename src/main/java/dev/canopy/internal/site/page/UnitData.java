package dev.canopy.internal.site.page;

import static java.util.Objects.requireNonNull;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.analysis.UnitGroup;
import dev.canopy.internal.analysis.UnitGroup.Level;
import dev.canopy.internal.io.Json;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.site.html.Links;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import tools.jackson.core.JsonGenerator;

/** The modules, packages and classes as JSON, for their lists and for search; assets/scripts/units.js reads it. */
final class UnitData {
    private final Site site;
    private final Links links;
    private final UnitHistory history;
    private final Map<String, Integer> fileIndexes = new HashMap<>();

    UnitData(Site site, Links links) {
        this.site = site;
        this.links = links;
        this.history = new UnitHistory(site, site.past());
        for (AnalysedFile file : site.project().files()) {
            fileIndexes.put(file.path(), fileIndexes.size());
        }
    }

    void writeTo(Writer out) throws IOException {
        Units units = site.units();
        Json.writeCompact(out, json -> {
            json.writeStartObject();
            for (Level level : Level.values()) {
                json.writeArrayPropertyStart(Text.keyword(level));
                for (UnitNode node : units.at(level)) {
                    write(json, node);
                }
                json.writeEndArray();
            }
            json.writeEndObject();
        });
    }

    private void write(JsonGenerator json, UnitNode node) {
        UnitGroup group = node.group();
        json.writeStartObject();
        json.writeStringProperty("name", node.name());
        json.writeNumberProperty(
                "parent", node.parent() == null ? -1 : node.parent().index());
        writeTarget(json, node);
        if (group.level() != Level.CLASS) {
            json.writeStringProperty("within", site.units().placeWithin(node));
        } else if (group.isFile()) {
            json.writeBooleanProperty("isFile", true);
        }
        ScriptData.writeCounts(json, site, group.counters());
        ScriptData.writeMovement(json, history.changeOf(group, site.headline()), history.sparkline(group));
        json.writeEndObject();
    }

    /** A file's address stands in the files' data already. */
    private void writeTarget(JsonGenerator json, UnitNode node) {
        if (node.hasPage()) {
            json.writeStringProperty("href", node.href(links));
            json.writeStringProperty("size", node.size());
            return;
        }
        Slice part = node.group().slices().getFirst();
        int line = UnitNode.startOf(part);
        json.writeNumberProperty("file", requireNonNull(fileIndexes.get(part.path())));
        if (line > 0) {
            json.writeNumberProperty("line", line);
        }
    }
}
