package dev.canopy.internal.model;

import dev.canopy.api.Warning;
import java.util.Locale;

/** Every kind of warning. Scripts match the codes, so a constant is never renamed; docs/warnings.md explains each. */
public enum WarningCode {
    BASE_MISSING,
    BASELINE_OLDER,
    BASELINE_UNLIKE,
    CARRY_MISSING,
    CHANGE_UNCOUNTED,
    CARRY_SKIPPED,
    CLASS_MISMATCH,
    CLASS_UNPLACED,
    COMMENT_FAILED,
    COMPONENT_EMPTY,
    COMPONENT_OVERLAP,
    CONFIG_IGNORED,
    EXPORT_INCOMPLETE,
    FILTER_UNMATCHED,
    GATE_RATIO,
    GATE_SKIPPED,
    GITHUB_SKIPPED,
    IGNORE_COMMENT,
    LINE_ZERO,
    MODULE_UNREPORTED,
    NEGATIVE_COUNT,
    NO_DEBUG_INFO,
    NOTE_UNUSED,
    PATCH_STALE,
    PREVIEW_REFUSED,
    RATCHET_MISSING,
    RATCHET_UNLIKE,
    RAW_DATA,
    RECORD_DAMAGED,
    REPORT_EMPTY,
    REPORT_LEFT_OUT,
    REPORT_OLD,
    REPORT_STALE,
    REPORT_UNKNOWN,
    REPORTGENERATOR_ARGUMENT,
    REPORTGENERATOR_UNSUPPORTED,
    REPORTS_DISAGREE,
    SITE_UNREADABLE,
    SNAPSHOT_DAMAGED,
    SNAPSHOT_NEWER,
    SOURCE_AMBIGUOUS,
    SOURCE_EDITED,
    SOURCE_MAP,
    SOURCE_MISSING,
    SOURCE_UNREADABLE,
    SOURCE_WITHHELD,
    TESTS_NOT_RUN,
    UNKNOWN_RECORD,
    V8_SOURCE_CHANGED,
    V8_SOURCE_MISSING;

    /** The code of a warning that Canopy raised. */
    public static WarningCode of(Warning warning) {
        return valueOf(warning.code().toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** The code as users see it, such as {@code source-missing}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Warning warning(String message) {
        return new Warning(key(), message);
    }
}
