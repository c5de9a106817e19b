package dev.canopy.internal.app;

import dev.canopy.api.Warning;
import dev.canopy.internal.io.Progress;
import java.io.InputStream;
import java.util.Map;

/** What a run needs from whoever started it. */
public interface Host extends Progress {
    /** The environment's variables. */
    Map<String, String> variables();

    /** Where the report named {@code -} comes from. */
    InputStream standardInput();

    /** Hears each warning once, as soon as it is known. */
    void warn(Warning warning);

    /** Hears what is worth telling but needs no action, such as which reports were found. */
    void note(String message);

    /** A host that shows nothing; the warnings are still in {@link Run#warnings}. */
    static Host silent(Map<String, String> variables) {
        return new Host() {
            @Override
            public Map<String, String> variables() {
                return variables;
            }

            @Override
            public InputStream standardInput() {
                return InputStream.nullInputStream();
            }

            @Override
            public void warn(Warning warning) {}

            @Override
            public void note(String message) {}

            @Override
            public void advance(String task, int done, int total) {}
        };
    }
}
