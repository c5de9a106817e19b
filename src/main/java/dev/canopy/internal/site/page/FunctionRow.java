package dev.canopy.internal.site.page;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.risk.RiskyFunction;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Percent;
import dev.canopy.internal.site.html.HtmlBuffer;

/**
 * A function in a list. What is not known about it is empty.
 *
 * @param level its coverage by the watermarks
 * @param risky whether its CRAP is over the threshold
 */
record FunctionRow(String name, int line, String percent, String level, String complexity, String crap, boolean risky) {
    static FunctionRow inOutline(Site site, AnalysedFile file, AnalysedFunction function) {
        return of(site, file, function, withoutOwner(function.name(), file.name()));
    }

    static FunctionRow of(Site site, AnalysedFile file, AnalysedFunction function, String name) {
        Counter counter = coverageOf(function);
        return new FunctionRow(
                name,
                function.line(),
                counter.isEmpty() ? "" : Percent.text(counter),
                Figure.levelOf(counter, site.appearance().watermarks()),
                function.complexity() > 0 ? Integer.toString(function.complexity()) : "",
                function.hasCrap() ? Text.decimal(function.crap(), 1) : "",
                function.hasCrap() && site.scored(file, function).band() == RiskyFunction.Band.HIGH);
    }

    /** A row of a file's outline. A large site has tens of thousands, so they leave out what HTML lets them. */
    void writeTo(HtmlBuffer out, String idPrefix, boolean withComplexity) {
        out.raw("<tr><td>");
        if (line > 0) {
            out.raw("<a href=#")
                    .raw(idPrefix)
                    .raw('L')
                    .number(line)
                    .raw('>')
                    .text(name)
                    .raw("</a>");
        } else {
            out.text(name);
        }
        out.raw("<td class=").raw(level).raw('>').raw(percent);
        if (withComplexity) {
            out.raw("<td>")
                    .raw(complexity)
                    .raw(risky ? "<td class=\"crap high\">" : "<td>")
                    .raw(crap);
        }
        out.raw('\n');
    }

    /** In Cart.java, {@code Cart.total} is just {@code total}: the outline is narrow. */
    private static String withoutOwner(String name, String fileName) {
        int length = fileName.indexOf('.') + 1;
        boolean owned = length > 1 && name.length() > length && name.regionMatches(0, fileName, 0, length);
        return owned ? name.substring(length) : name;
    }

    /** Its lines; where those are unknown, whether it ran. */
    static Counter coverageOf(AnalysedFunction function) {
        boolean onlyHits = function.lines().isEmpty() && function.hits() >= 0;
        return onlyHits ? new Counter(Long.signum(function.hits()), 1) : function.lines();
    }
}
