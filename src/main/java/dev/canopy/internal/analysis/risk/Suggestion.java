package dev.canopy.internal.analysis.risk;

import dev.canopy.api.Counter;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.model.Percent;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One row of "test these next".
 *
 * @param function null where the file's functions are not known, so that the whole file is meant
 * @param period completes "changed 9 times"; empty if there is no history
 */
public record Suggestion(RiskyFile file, @Nullable RiskyFunction function, double score, String period) {
    /** The part of its CRAP that tests can remove, weighted by its file. */
    static Suggestion of(RiskyFile file, RiskyFunction function, String period) {
        return new Suggestion(
                file, function, (function.crap() - function.function().complexity()) * weight(file), period);
    }

    /** Two missed lines of an untested file weigh as much as one point of CRAP. */
    static Suggestion of(RiskyFile file, String period) {
        return new Suggestion(file, null, file.covered().missed() * (1 - file.coverage()) / 2 * weight(file), period);
    }

    /** Code that never changes, or is hard to test, still needs tests: each can only halve the score. */
    private static double weight(RiskyFile file) {
        return (1 + file.churn()) / 2 * (1 - file.coupling().score() / 2);
    }

    public String path() {
        return file.path();
    }

    public String name() {
        return function == null ? file.file().name() : function.function().name();
    }

    public Counter covered() {
        return function == null ? file.covered() : function.covered();
    }

    /** The runs of missed lines in it; empty if the report has no lines. */
    public List<LineRange> missed() {
        List<LineRange> gaps = file.file().coverage().lines().gaps();
        if (function == null) {
            return gaps;
        }
        LineRange extent = file.file().extentOf(function.function());
        Lines lines = file.file().coverage().lines();
        List<LineRange> within = new ArrayList<>();
        for (LineRange gap : gaps) {
            int from = Math.max(extent.first(), gap.first());
            int to = Math.min(extent.last(), gap.last());
            while (from <= to && lines.indexOf(from) < 0) {
                from++;
            }
            while (from <= to && lines.indexOf(to) < 0) {
                to--;
            }
            if (from <= to) {
                within.add(new LineRange(from, to));
            }
        }
        return within;
    }

    /** The line to link to: the first missed one, else the declaration; 0 if neither is known. */
    public int line() {
        List<LineRange> missed = missed();
        if (!missed.isEmpty()) {
            return missed.get(0).first();
        }
        return function == null ? 0 : function.function().line();
    }

    /** Such as "complexity 14, 20% covered, changed 9 times in the last year". */
    public String reason() {
        StringJoiner text = new StringJoiner(", ");
        text.add(
                function == null
                        ? Text.grouped(covered().missed()) + " missed"
                        : "complexity " + function.function().complexity());
        text.add(
                covered().covered() == 0
                        ? "never run"
                        : Percent.number(covered()).replaceFirst("\\.0$", "") + "% covered");
        int commits = file.changes().commits();
        if (!period.isEmpty() && commits > 0) {
            text.add("changed " + (commits == 1 ? "once" : commits + " times") + " " + period);
        }
        if (function != null && function.coverageNeeded().isEmpty()) {
            text.add("too complex for tests alone: split it");
        }
        if (file.needsSeam()) {
            text.add("needs a seam first (" + file.coupling().describe() + ")");
        }
        return text.toString();
    }
}
