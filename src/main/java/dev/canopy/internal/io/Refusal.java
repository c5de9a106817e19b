package dev.canopy.internal.io;

import dev.canopy.api.CanopyException;
import org.jspecify.annotations.Nullable;

/** Why Canopy will not go on. The parts stay apart until they are shown, so that a caller can add to them or replace one. */
public final class Refusal extends CanopyException {
    private final ErrorCode code;
    private final String place;
    private final String problem;
    private final String remedy;

    public Refusal(ErrorCode code, String problem) {
        this(code, problem, "");
    }

    /**
     * A remedy that starts with a capital is shown as a sentence of its own, and any other after a semicolon. End the problem
     * with a line break to put the remedy on the next line.
     */
    public Refusal(ErrorCode code, String problem, String remedy) {
        this(code, "", problem, remedy, null);
    }

    private Refusal(ErrorCode code, String place, String problem, String remedy, @Nullable Throwable cause) {
        super((place.isEmpty() ? "" : place + ": ") + problem + separator(problem, remedy) + remedy);
        if (cause != null) {
            initCause(cause);
        }
        this.code = code;
        this.place = place;
        this.problem = problem;
        this.remedy = remedy;
    }

    /** The same refusal at a flag, a file or a line, such as {@code canopy.yml:12}. */
    public Refusal at(String outerPlace) {
        return new Refusal(code, place.isEmpty() ? outerPlace : outerPlace + ": " + place, problem, remedy, getCause());
    }

    /** The same refusal with advice that fits its reader better, such as an agent who has no flags. */
    public Refusal withRemedy(String otherRemedy) {
        return new Refusal(code, place, problem, otherRemedy, getCause());
    }

    public Refusal as(ErrorCode otherCode) {
        return new Refusal(otherCode, place, problem, remedy, getCause());
    }

    public Refusal causedBy(Throwable failure) {
        return new Refusal(code, place, problem, remedy, failure);
    }

    /** What is wrong, without the place or the remedy. */
    public String problem() {
        return problem;
    }

    public boolean hasRemedy() {
        return !remedy.isEmpty();
    }

    public ErrorCode code() {
        return code;
    }

    private static String separator(String problem, String remedy) {
        if (remedy.isEmpty() || !problem.equals(problem.stripTrailing())) {
            return "";
        }
        return Character.isUpperCase(remedy.charAt(0)) ? ". " : "; ";
    }
}
