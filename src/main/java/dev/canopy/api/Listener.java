package dev.canopy.api;

/** Hears what Canopy has to tell while it works. It may be called from any thread. */
public interface Listener {
    /** Hears each warning once, as soon as it is known. */
    default void warning(Warning warning) {}

    /** Hears what is worth telling but needs no action, such as a report that was left out. */
    default void note(String message) {}

    /** Hears how far a task, such as "Writing pages", has come. */
    default void progress(String task, int done, int total) {}
}
