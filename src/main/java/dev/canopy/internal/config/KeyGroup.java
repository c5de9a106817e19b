package dev.canopy.internal.config;

import java.util.ArrayList;
import java.util.List;

/** Settings that stand under one heading in the help. Declaring a key in a group gives it to every command that lists the group. */
public final class KeyGroup {
    private final String heading;
    private final List<Key<?>> keys = new ArrayList<>();

    KeyGroup(String heading) {
        this.heading = heading;
    }

    <T> Key<T> add(Key<T> key) {
        keys.add(key);
        return key;
    }

    public String heading() {
        return heading;
    }

    public List<Key<?>> keys() {
        return List.copyOf(keys);
    }

    /** The keys that a command can take as options. */
    public List<Key<?>> flags() {
        return keys.stream()
                .filter(Key::hasFlag)
                .filter(key -> !key.equals(InputKeys.REPORTS))
                .toList();
    }
}
