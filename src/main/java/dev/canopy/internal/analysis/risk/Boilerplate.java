package dev.canopy.internal.analysis.risk;

import dev.canopy.internal.analysis.AnalysedFunction;
import java.util.regex.Pattern;

/** Knows the functions that an editor or a macro would write, and that nobody would test first. */
final class Boilerplate {
    /** What a language asks of a type so that it can be printed, compared or hashed. */
    private static final Pattern PROTOCOL = Pattern.compile(
            "(?:^|[.:#])(?:[tT]oString|[eE]quals|hashCode|GetHashCode|__(?:repr|str|eq|ne|hash|toString)__?|to_s|inspect|eql\\?|==|GoString|debugDescription)$"
                    + "|\\b(?:Debug|PartialEq|Hash|Clone)\\b.*::(?:fmt|eq|ne|hash|clone)$");

    private static final Pattern ACCESSOR =
            Pattern.compile("(?:^|[.:#])(?:(?:[gG]et|[sS]et|[iI]s|[hH]as)(?:[A-Z_ ]\\w*)?|String)$|\\((?:get|set)\\)$");

    private Boilerplate() {}

    /** An accessor that decides something is no longer a mere accessor. */
    static boolean is(AnalysedFunction function) {
        String name = function.name().replaceFirst("(?<! )\\([^()]*\\)$", "");
        return PROTOCOL.matcher(name).find()
                || (function.complexity() <= 1 && ACCESSOR.matcher(name).find());
    }
}
