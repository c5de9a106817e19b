package dev.canopy.internal.site.page;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.FunctionReport;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Percent;

/**
 * A function in a list. What is not known about it is empty.
 *
 * @param band {@code low}, {@code medium} or {@code high} risk by its CRAP
 * @param level its coverage by the watermarks
 */
record FunctionRow(String name, int line, String percent, String level, String complexity, String crap, String band) {
    static final int CRAP_THRESHOLD = 30;

    static FunctionRow of(Site site, FunctionReport function) {
        Counter counter = coverageOf(function);
        return new FunctionRow(
                function.name(),
                function.line(),
                counter.isEmpty() ? "" : Percent.text(counter),
                counter.isEmpty() ? "none" : site.appearance().watermarks().level(counter),
                function.complexity() > 0 ? Integer.toString(function.complexity()) : "",
                function.hasCrap() ? oneDecimal(function.crap()) : "",
                function.hasCrap() ? bandOf(function.crap()) : "");
    }

    static String bandOf(double crap) {
        if (crap > CRAP_THRESHOLD) {
            return "high";
        }
        return crap > 5 ? "medium" : "low";
    }

    /** Its lines; where those are unknown, whether it ran. */
    static Counter coverageOf(FunctionReport function) {
        boolean onlyHits = function.lines().isEmpty() && function.hits() >= 0;
        return onlyHits ? new Counter(Long.signum(function.hits()), 1) : function.lines();
    }

    static String oneDecimal(double number) {
        long tenths = Math.round(number * 10);
        return Text.grouped(tenths / 10) + "." + tenths % 10;
    }
}
