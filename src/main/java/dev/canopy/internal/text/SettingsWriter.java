package dev.canopy.internal.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes each setting that canopy.yml can hold, with its value and where that came from. */
public record SettingsWriter(List<Setting> settings) {
    /** The origin is a flag, a file and line, or "default". */
    public record Setting(String name, String value, String origin) {}

    public String table(OutputFormat format, Paint paint) {
        Table table = new Table().column("Setting").column("From").column("Value");
        settings.forEach(setting -> table.row(setting.name(), setting.origin(), setting.value()));
        return table.render(format, paint);
    }

    public void json(Writer out) throws IOException {
        ResultJson.write(out, json -> {
            json.writeObjectPropertyStart("settings");
            for (Setting setting : settings) {
                json.writeObjectPropertyStart(setting.name());
                json.writeStringProperty("value", setting.value());
                json.writeStringProperty("from", setting.origin());
                json.writeEndObject();
            }
            json.writeEndObject();
        });
    }
}
