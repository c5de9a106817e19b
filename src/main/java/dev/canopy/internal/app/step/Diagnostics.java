package dev.canopy.internal.app.step;

import dev.canopy.api.Warning;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.WarningCode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Keeps the warnings of one assessment, and passes each on once, as soon as it is known. */
public final class Diagnostics implements Listener {
    private final Listener listener;
    private final boolean strict;
    private final Set<Warning> warnings = new LinkedHashSet<>();

    public Diagnostics(Listener listener, boolean strict) {
        this.listener = listener;
        this.strict = strict;
    }

    @Override
    public synchronized void warn(Warning warning) {
        if (warnings.add(warning)) {
            listener.warn(warning);
        }
    }

    @Override
    public void note(String message) {
        listener.note(message);
    }

    @Override
    public void advance(String task, int done, int total) {
        listener.advance(task, done, total);
    }

    public synchronized List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    public boolean has(WarningCode code) {
        return warnings().stream().anyMatch(warning -> WarningCode.of(warning) == code);
    }

    /** Call it before anything is written, so that a strict run with a warning leaves no output. */
    public void stopIfStrict() {
        if (strict && !warnings().isEmpty()) {
            throw new Refusal(
                    ErrorCode.STRICT,
                    "stopped, because --strict makes a warning an error: "
                            + warnings().stream().map(Warning::code).distinct().collect(Collectors.joining(", ")));
        }
    }
}
