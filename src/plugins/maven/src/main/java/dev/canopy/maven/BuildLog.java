package dev.canopy.maven;

import dev.canopy.api.Listener;
import dev.canopy.api.Warning;
import org.apache.maven.plugin.logging.Log;

/** Passes Canopy's words on to Maven's log. */
record BuildLog(Log log) implements Listener {
    @Override
    public void warning(Warning warning) {
        log.warn(warning.message() + " [" + warning.code() + "]");
    }

    @Override
    public void note(String message) {
        log.info(message);
    }
}
