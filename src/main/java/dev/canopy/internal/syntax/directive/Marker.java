package dev.canopy.internal.syntax.directive;

import java.util.ArrayList;
import java.util.List;

/** A phrase in a comment that takes code out of the figures. */
record Marker(String text, Action action, IgnoredRange.Reach reach) {
    enum Action {
        LINE,
        /** The line, and the block that it opens. */
        CLAUSE,
        /** The next line with code, or as many lines as a number says. */
        NEXT_LINE,
        NEXT_STATEMENT,
        /** The next line's branches, and the block that it opens. */
        NEXT_BLOCK,
        START,
        END,
        /** Starts a range, or ends the open one. */
        TOGGLE,
        FUNCTION,
        FILE
    }

    /** Of two markers that start alike, the longer comes first. */
    static final List<Marker> OWN = List.of(
            lines("canopy:ignore-next", Action.NEXT_LINE),
            lines("canopy:ignore-start", Action.START),
            lines("canopy:ignore-end", Action.END),
            lines("canopy:ignore-function", Action.FUNCTION),
            file("canopy:ignore-file"),
            lines("canopy:ignore", Action.LINE));

    static final List<Marker> ALL = withOtherTools();

    private static List<Marker> withOtherTools() {
        List<Marker> all = new ArrayList<>(OWN);
        for (String tool : List.of("LCOV", "GCOVR", "GCOV", "GRCOV")) {
            all.add(lines(tool + "_EXCL_LINE", Action.LINE));
            all.add(lines(tool + "_EXCL_START", Action.START));
            all.add(lines(tool + "_EXCL_STOP", Action.END));
            all.add(branches(tool + "_EXCL_BR_LINE", Action.LINE));
            all.add(branches(tool + "_EXCL_BR_START", Action.START));
            all.add(branches(tool + "_EXCL_BR_STOP", Action.END));
        }
        for (String tool : List.of("istanbul", "c8", "v8")) {
            all.add(lines(tool + " ignore next", tool.equals("istanbul") ? Action.NEXT_STATEMENT : Action.NEXT_LINE));
            all.add(lines(tool + " ignore start", Action.START));
            all.add(lines(tool + " ignore stop", Action.END));
            all.add(lines(tool + " ignore if", Action.NEXT_BLOCK));
            all.add(branches(tool + " ignore else", Action.NEXT_LINE));
            all.add(file(tool + " ignore file"));
        }
        all.add(lines("pragma: no cover", Action.CLAUSE));
        all.add(branches("pragma: no branch", Action.LINE));
        all.add(lines(":nocov:", Action.TOGGLE));
        all.add(lines("@codeCoverageIgnoreStart", Action.START));
        all.add(lines("@codeCoverageIgnoreEnd", Action.END));
        return List.copyOf(all);
    }

    private static Marker lines(String text, Action action) {
        return new Marker(text, action, IgnoredRange.Reach.LINES);
    }

    private static Marker branches(String text, Action action) {
        return new Marker(text, action, IgnoredRange.Reach.BRANCHES);
    }

    private static Marker file(String text) {
        return new Marker(text, Action.FILE, IgnoredRange.Reach.FILE);
    }

    /** The same for a marker that starts a range and the one that ends it. */
    String family() {
        int cut = Math.max(Math.max(text.lastIndexOf('-'), text.lastIndexOf('_')), text.lastIndexOf(' '));
        return cut < 0
                ? text.substring(0, Math.min(text.length(), "@codeCoverageIgnore".length()))
                : text.substring(0, cut);
    }
}
