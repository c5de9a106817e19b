package dev.canopy.internal.load;

import java.util.List;
import java.util.Locale;

/**
 * ReportGenerator's kind of filter: a whole name in any letter case, where only {@code *} is special and both slashes
 * are alike. With no pattern to let names in, all are let in; keeping out wins.
 */
public record NameFilter(List<String> include, List<String> exclude) {
    /** Takes several names of one thing; a pattern may match any of them. */
    public boolean accepts(String... names) {
        return (include.isEmpty() || anyMatches(include, names)) && !anyMatches(exclude, names);
    }

    public boolean isEmpty() {
        return include.isEmpty() && exclude.isEmpty();
    }

    private static boolean anyMatches(List<String> patterns, String[] names) {
        for (String pattern : patterns) {
            for (String name : names) {
                if (matches(folded(pattern).split("\\*", -1), folded(name))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The pieces are what stands between the stars. */
    private static boolean matches(String[] pieces, String name) {
        if (pieces.length == 1) {
            return name.equals(pieces[0]);
        }
        if (!name.startsWith(pieces[0])) {
            return false;
        }
        int at = pieces[0].length();
        for (int i = 1; i < pieces.length - 1; i++) {
            int found = name.indexOf(pieces[i], at);
            if (found < 0) {
                return false;
            }
            at = found + pieces[i].length();
        }
        return name.substring(at).endsWith(pieces[pieces.length - 1]);
    }

    private static String folded(String text) {
        return text.toLowerCase(Locale.ROOT).replace('\\', '/');
    }
}
