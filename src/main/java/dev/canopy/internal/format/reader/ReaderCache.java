package dev.canopy.internal.format.reader;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * What readers keep from one report to the next in a single load. It makes reading faster and never changes a result.
 * Several threads may share it.
 */
public final class ReaderCache {
    private final Map<Class<?>, Object> kept = new ConcurrentHashMap<>();

    /** The one value of a type, made when it is first asked for. */
    public <T> T of(Class<T> type, Supplier<T> first) {
        return type.cast(kept.computeIfAbsent(type, _ -> first.get()));
    }
}
