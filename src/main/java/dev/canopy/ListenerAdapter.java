package dev.canopy;

import dev.canopy.api.Warning;
import dev.canopy.internal.app.step.Listener;

/** Lets a program's listener hear the steps. */
record ListenerAdapter(dev.canopy.api.Listener listener) implements Listener {
    @Override
    public void warn(Warning warning) {
        listener.warning(warning);
    }

    @Override
    public void note(String message) {
        listener.note(message);
    }

    @Override
    public void advance(String task, int done, int total) {
        listener.progress(task, done, total);
    }
}
