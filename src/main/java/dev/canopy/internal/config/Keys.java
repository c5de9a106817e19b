package dev.canopy.internal.config;

import dev.canopy.internal.app.Options;
import dev.canopy.internal.gate.Gate;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.text.SettingsWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The settings that several commands share, and the options that they resolve to. */
public final class Keys {
    /** In the order of the help. */
    public static final List<KeyGroup> GROUPS = List.of(
            SiteKeys.SITE,
            SiteKeys.BADGES,
            GateKeys.GATING,
            HistoryKeys.COMPARING,
            HistoryKeys.REVISION,
            RankingKeys.RANKING,
            InputKeys.INPUTS,
            FilterKeys.FILTERS);

    /** The settings that canopy.yml may hold. */
    public static final List<Key<?>> IN_FILE = GROUPS.stream()
            .flatMap(group -> group.keys().stream())
            .filter(key -> key.shape().isPresent())
            .toList();

    /** The flags of every command that reads coverage. */
    public static final List<Key<?>> OF_INPUT = Key.join(InputKeys.INPUTS.flags(), FilterKeys.FILTERS.flags());

    /** The flags of a command that writes the site, which are all of the shared ones. */
    public static final List<Key<?>> OF_SITE =
            GROUPS.stream().flatMap(group -> group.flags().stream()).toList();

    private Keys() {}

    static Options resolve(Settings settings) {
        return new Options(
                InputKeys.options(settings),
                RankingKeys.options(settings),
                RankingKeys.period(settings),
                HistoryKeys.revisionOptions(settings),
                HistoryKeys.changeOptions(settings),
                GateKeys.options(settings),
                SiteKeys.options(settings),
                settings.get(SiteKeys.EXPORT),
                HistoryKeys.archiveFolder(settings),
                // Figures that no test run gave are no part of the trend.
                HistoryKeys.archives(settings) && !settings.get(InputKeys.NO_COVERAGE),
                settings.get(InputKeys.STRICT));
    }

    /** Each setting with its value, and each gate on a line of its own. */
    public static List<SettingsWriter.Setting> describe(Settings settings) {
        List<SettingsWriter.Setting> described = new ArrayList<>();
        for (Key<?> key : Key.join(List.of(InputKeys.ROOT), IN_FILE)) {
            Optional<ConfigValue> given = settings.given(key);
            if (!key.equals(GateKeys.GATES)) {
                described.add(new SettingsWriter.Setting(
                        key.name(),
                        given.map(ConfigValue::toString).orElse(""),
                        given.map(ConfigValue::place).orElse("default")));
            }
        }
        List<Gate> gates = settings.options().gates().gates();
        for (int i = 0; i < gates.size(); i++) {
            described.add(new SettingsWriter.Setting(
                    "gate " + (i + 1), gates.get(i).describe(), gates.get(i).place()));
        }
        return described;
    }
}
