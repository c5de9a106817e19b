package dev.canopy.internal.config;

import java.util.List;

/** The settings that canopy.yml may hold. docs/schemas/canopy.schema.json lists the same ones. */
public final class Keys {
    public static final List<Key<?>> IN_FILE =
            Key.join(InputKeys.IN_FILE, HistoryKeys.IN_FILE, OutputKeys.IN_FILE, SiteKeys.IN_FILE);

    private Keys() {}
}
