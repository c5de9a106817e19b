package dev.canopy.internal.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes each setting that canopy.yml can hold, with its value and where that came from. */
public record SettingsWriter(List<Entry> entries) {
    /** The origin is a flag, a file and line, or "default". */
    public record Entry(String name, String value, String origin) {}

    /** The format is {@code text} or {@code markdown}. */
    public String table(String format, Paint paint) {
        Table table = new Table().column("Setting").column("From").column("Value");
        entries.forEach(entry -> table.row(entry.name(), entry.origin(), entry.value()));
        return table.render(format, paint);
    }

    public void json(Writer out) throws IOException {
        ResultJson.write(out, json -> {
            json.writeObjectFieldStart("settings");
            for (Entry entry : entries) {
                json.writeObjectFieldStart(entry.name());
                json.writeStringField("value", entry.value());
                json.writeStringField("from", entry.origin());
                json.writeEndObject();
            }
            json.writeEndObject();
        });
    }
}
