package dev.canopy.internal.analysis.risk;

import dev.canopy.internal.analysis.AnalysedFunction;
import java.util.Set;
import java.util.regex.Pattern;

/** Knows the functions that an editor or a macro would write, and that nobody would test first. */
final class Boilerplate {
    /** What a language asks of a type so that it can be printed, compared or hashed. */
    private static final Set<String> PROTOCOL = Set.of(
            "toString",
            "ToString",
            "equals",
            "Equals",
            "hashCode",
            "GetHashCode",
            "__repr__",
            "__str__",
            "__eq__",
            "__ne__",
            "__hash__",
            "__toString",
            "to_s",
            "inspect",
            "eql?",
            "==",
            "GoString",
            "debugDescription");

    private static final Set<String> RUST_METHODS = Set.of("fmt", "eq", "ne", "hash", "clone");
    private static final Pattern RUST_TRAIT = Pattern.compile("\\b(?:Debug|PartialEq|Hash|Clone)\\b");
    private static final Pattern ACCESSOR = Pattern.compile("(?:[gG]et|[sS]et|[iI]s|[hH]as)(?:[A-Z_ ]\\w*)?|String");

    private Boilerplate() {}

    /** An accessor that decides something is no longer a mere accessor. */
    static boolean is(AnalysedFunction function) {
        String name = withoutParameters(function.name());
        String own = name.substring(lastSeparator(name) + 1);
        return PROTOCOL.contains(own)
                || (RUST_METHODS.contains(own)
                        && name.contains("::")
                        && RUST_TRAIT.matcher(name).find())
                || (function.complexity() <= 1 && isAccessor(own));
    }

    private static boolean isAccessor(String name) {
        return name.endsWith("(get)")
                || name.endsWith("(set)")
                || ACCESSOR.matcher(name).matches();
    }

    /** Brackets after a space are no parameters: they tell which of a property's accessors it is. */
    private static String withoutParameters(String name) {
        int open = name.lastIndexOf('(');
        return name.endsWith(")") && open > 0 && name.charAt(open - 1) != ' ' ? name.substring(0, open) : name;
    }

    private static int lastSeparator(String name) {
        return Math.max(name.lastIndexOf('.'), Math.max(name.lastIndexOf(':'), name.lastIndexOf('#')));
    }
}
