package dev.canopy.internal.cli;

import dev.canopy.internal.config.GateKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Keys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.text.OutputFormat;
import dev.canopy.internal.text.SettingsWriter;
import java.io.IOException;
import java.util.List;

/** {@code canopy config}. */
final class ConfigCommand implements Command {
    private static final Key<OutputFormat> FORMAT =
            Key.format(OutputFormat.TEXT, OutputFormat.MARKDOWN, OutputFormat.JSON);

    @Override
    public String summary() {
        return "Show each setting, and where its value came from.";
    }

    @Override
    public List<String> details() {
        return List.of(
                "It takes the flag of every setting, to show what wins. It also checks canopy.yml.",
                "",
                "  canopy config --out public");
    }

    @Override
    public List<Key<?>> flags() {
        return Key.join(
                List.of(FORMAT),
                Keys.OF_SITE.stream().filter(Keys.IN_FILE::contains).toList(),
                GateKeys.GATING.flags());
    }

    @Override
    public int run(Settings settings, Terminal terminal) throws IOException {
        SettingsWriter writer = new SettingsWriter(Keys.describe(settings));
        if (settings.get(FORMAT) == OutputFormat.JSON) {
            writer.json(terminal.out());
        } else {
            terminal.print(writer.table(settings.get(FORMAT), terminal.paint()));
        }
        return DONE;
    }
}
