package dev.canopy.internal.io;

/** The kinds of {@link Refusal}. Code that must tell one failure from another asks for this, never for the words. */
public enum ErrorCode {
    /** The flags or arguments do not go together. */
    USAGE,
    /** A flag or a key of canopy.yml has a value that cannot be used. */
    BAD_SETTING,
    /** The user named a file, component, label or format that the project does not have. */
    UNKNOWN_NAME,
    NO_REPORTS,
    BAD_REPORT,
    /** One record of a report makes no sense, but the report can be read on after it. */
    BAD_RECORD,
    /** A change is needed, and neither a base nor a patch was given. */
    NO_CHANGE,
    /** Git cannot compare the work with its base. */
    BASE_UNREACHABLE,
    BAD_PATCH,
    /** A snapshot, a ratchet or a saved ranking is damaged, or was written by a newer Canopy. */
    BAD_STORED_FILE,
    NO_GATES,
    /** No input carries the figure that a gate or a badge needs. */
    UNMEASURABLE,
    /** Going on would replace a file that Canopy must keep. */
    WOULD_OVERWRITE,
    CANNOT_READ,
    CANNOT_WRITE,
    /** A remote could not be read, or refused a push. */
    REMOTE_FAILED,
    /** A code host's API could not be reached, or refused a request. */
    FORGE_FAILED,
    BAD_TEMPLATE,
    BAD_PLUGIN,
    TESTS_FAILED,
    /** A command that makes a report of raw data failed. */
    CONVERSION_FAILED,
    /** A threshold of ReportGenerator's command line was missed, which that tool reports as an error. */
    THRESHOLD_MISSED,
    /** There was a warning, and {@code --strict} was given. */
    STRICT,
    INTERRUPTED
}
