package dev.canopy.internal.config;

import dev.canopy.internal.gate.Gate;
import dev.canopy.internal.text.SettingsWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The settings that canopy.yml may hold. docs/schemas/canopy.schema.json lists the same ones. */
public final class Keys {
    public static final List<Key<?>> IN_FILE =
            Key.join(InputKeys.IN_FILE, HistoryKeys.IN_FILE, OutputKeys.IN_FILE, SiteKeys.IN_FILE, GateKeys.IN_FILE);

    /** The flags that say what `report` writes, besides those of its inputs. */
    public static final List<Key<?>> OF_REPORT = Key.join(
            SiteKeys.FLAGS,
            List.of(OutputKeys.EXPORT, HistoryKeys.NO_SNAPSHOT),
            HistoryKeys.CHANGE_FLAGS,
            GateKeys.FLAGS,
            AnalysisKeys.RANKING,
            HistoryKeys.REVISION_FLAGS);

    private Keys() {}

    /** Each setting with its value, and each gate on a line of its own. */
    public static List<SettingsWriter.Entry> describe(Settings settings) {
        List<SettingsWriter.Entry> entries = new ArrayList<>();
        for (Key<?> key : Key.join(List.of(InputKeys.ROOT), IN_FILE)) {
            Optional<ConfigValue> given = settings.given(key);
            if (!key.equals(GateKeys.GATES)) {
                entries.add(new SettingsWriter.Entry(
                        key.name(),
                        given.map(ConfigValue::toString).orElse(""),
                        given.map(ConfigValue::place).orElse("default")));
            }
        }
        List<Gate> gates = GateKeys.gates(settings);
        for (int i = 0; i < gates.size(); i++) {
            entries.add(new SettingsWriter.Entry(
                    "gate " + (i + 1), gates.get(i).describe(), gates.get(i).place()));
        }
        return entries;
    }
}
