package dev.canopy.internal.site.page;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Percent;
import java.util.List;

/**
 * A function in a list. What is not known about it is empty.
 *
 * @param member its name without its class
 * @param owner its class
 * @param level its coverage by the watermarks
 * @param branches such as {@code 3/4}
 * @param risky whether its CRAP is over the threshold
 */
record FunctionRow(
        String name,
        String member,
        String owner,
        int line,
        String percent,
        String level,
        String branches,
        String branchLevel,
        String complexity,
        String crap,
        boolean risky) {
    static final FunctionRow BLANK = new FunctionRow("", "", "", 0, "", "", "", "", "", "", false);

    private static final List<String> SEPARATORS = List.of(".", "::", "#");

    /** In Cart.java, {@code Cart.total} is just {@code total}: the outline is narrow. The stem is {@code Cart}. */
    static FunctionRow inOutline(Site site, AnalysedFile file, AnalysedFunction function, String stem) {
        return of(site, file, function, withoutOwner(function.name(), stem));
    }

    static FunctionRow of(Site site, AnalysedFile file, AnalysedFunction function, String name) {
        Counter counter = coverageOf(function);
        Counter branches = function.branches();
        return new FunctionRow(
                name,
                function.owner().isEmpty() ? name : withoutOwner(function.name(), function.owner()),
                function.owner(),
                function.line(),
                counter.isEmpty() ? "" : Percent.text(counter),
                Figure.levelOf(counter, site.appearance().watermarks()),
                branches.isEmpty() ? "" : branches.covered() + "/" + branches.total(),
                Figure.levelOf(branches, site.appearance().watermarks()),
                function.complexity() > 0 ? Integer.toString(function.complexity()) : "",
                function.hasCrap() ? Text.decimal(function.crap(), 1) : "",
                site.isRisky(file, function));
    }

    /** The name as it reads below its class's. */
    private static String withoutOwner(String name, String owner) {
        if (!owner.isEmpty() && name.startsWith(owner)) {
            for (String separator : SEPARATORS) {
                int length = owner.length() + separator.length();
                if (name.length() > length && name.startsWith(separator, owner.length())) {
                    return name.substring(length);
                }
            }
        }
        return name;
    }

    /** Its lines; where those are unknown, whether it ran. */
    static Counter coverageOf(AnalysedFunction function) {
        boolean onlyHits = function.lines().isEmpty() && function.hits() >= 0;
        return onlyHits ? new Counter(Long.signum(function.hits()), 1) : function.lines();
    }
}
