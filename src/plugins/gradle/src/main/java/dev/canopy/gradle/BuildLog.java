package dev.canopy.gradle;

import dev.canopy.api.Listener;
import dev.canopy.api.Warning;
import org.gradle.api.logging.Logger;

/** Passes Canopy's words on to Gradle's log. */
record BuildLog(Logger log) implements Listener {
    @Override
    public void warning(Warning warning) {
        log.warn("warning[" + warning.code() + "]: " + warning.message());
    }

    @Override
    public void note(String message) {
        log.lifecycle(message);
    }
}
