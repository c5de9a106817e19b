package dev.canopy.internal.app;

import dev.canopy.internal.io.Parallel;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out when it is first asked for, and only once. */
final class Lazy<T> {
    private final Supplier<T> work;
    private @Nullable T value;

    Lazy(Supplier<T> work) {
        this.work = work;
    }

    /** Only for work that raises no warning, since warnings must come in one order. */
    void startInBackground() {
        Parallel.ahead(this::get).start();
    }

    synchronized T get() {
        if (value == null) {
            value = work.get();
        }
        return value;
    }
}
