package dev.canopy.internal.io;

import java.util.concurrent.atomic.AtomicInteger;

/** Hears how far long work has come. Called from any thread. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = (task, done, total) -> {};

    /** The task is a few words, such as "Writing pages". */
    void advance(String task, int done, int total);

    /** Returns what to run each time that one of the task's steps is done. */
    default Runnable steps(String task, int total) {
        AtomicInteger done = new AtomicInteger();
        return () -> advance(task, done.incrementAndGet(), total);
    }
}
