package dev.canopy.api;

import java.io.BufferedReader;
import java.io.IOException;

/**
 * Teaches Canopy to read one more text format. Name the class in {@code META-INF/services/dev.canopy.api.FormatPlugin}.
 * It is asked only about files that no built-in format recognises, and from several threads at once.
 */
public interface FormatPlugin {
    /** Takes what a report says. Paths are as the report spells them; Canopy finds their sources. */
    interface Sink {
        /** Adds hits to a line; the first line is 1. */
        void line(String path, int line, long hits);

        /** Adds hits to a branch, which the id tells from the others on its line. */
        void branch(String path, int line, String id, long hits);

        /** Adds hits to a function, whose name is unique in its file. */
        void function(String path, int line, String name, long hits);
    }

    /** Returns the format's name for messages. */
    String name();

    /** Returns whether a file that starts with this text is in the format. */
    boolean recognises(String start);

    /**
     * Reads a report, which is already unpacked and decoded.
     *
     * @throws CanopyException if the report is bad; Canopy adds the file's name to the message
     */
    void read(BufferedReader report, Sink sink) throws IOException;
}
