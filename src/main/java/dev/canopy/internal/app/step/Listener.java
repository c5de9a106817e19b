package dev.canopy.internal.app.step;

import dev.canopy.api.Warning;
import dev.canopy.internal.io.Progress;

/** Hears what the work has to tell besides its result. */
public interface Listener extends Progress {
    Listener SILENT = new Listener() {
        @Override
        public void warn(Warning warning) {}

        @Override
        public void note(String message) {}

        @Override
        public void advance(String task, int done, int total) {}
    };

    void warn(Warning warning);

    /** Hears what is worth telling but needs no action, such as which reports were found. */
    void note(String message);
}
