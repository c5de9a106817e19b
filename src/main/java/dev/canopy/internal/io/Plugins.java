package dev.canopy.internal.io;

import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Loads what users have put on the class path to extend Canopy. */
public final class Plugins {
    private Plugins() {}

    public static <T> List<T> of(Class<T> kind) {
        try {
            return ServiceLoader.load(kind).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();
        } catch (ServiceConfigurationError e) {
            throw new Refusal(
                            ErrorCode.BAD_PLUGIN,
                            "cannot load a plug-in: " + e.getMessage(),
                            "Correct it, or take it off the class path.")
                    .causedBy(e);
        }
    }
}
