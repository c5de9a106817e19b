package dev.canopy.internal.format.cursor;

import static java.util.Objects.requireNonNull;

import dev.canopy.api.CanopyException;
import java.io.Closeable;
import java.util.Iterator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A position in a report. Its methods throw {@link CanopyException} with a bare cause, or an unchecked I/O fault. */
public interface ReportCursor extends Closeable {
    /** Such as {@code line 12}. */
    String place();

    /** How many elements or values enclose the one that was just reached. */
    int depth();

    /** Passes what is left of a damaged record that was reached at this depth. */
    void passRecord(int depth);

    /** Refuses anything after the report's end, such as a second report that was appended. */
    void expectEnd();

    /** Lets a for loop take the steps of a cursor, up to the first that gives null. */
    static Iterable<String> steps(Supplier<@Nullable String> step) {
        return () -> new Iterator<>() {
            private @Nullable String next;

            @Override
            public boolean hasNext() {
                if (next == null) {
                    next = step.get();
                }
                return next != null;
            }

            @Override
            public String next() {
                String current = requireNonNull(next);
                next = null;
                return current;
            }
        };
    }
}
