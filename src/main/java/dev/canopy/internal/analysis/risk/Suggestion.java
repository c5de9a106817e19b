package dev.canopy.internal.analysis.risk;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.model.Percent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One row of "test these next": a function with its callbacks, or a file's code outside any function. */
public final class Suggestion {
    /** What a line that ran, but not in every way, counts for beside one that never ran. */
    private static final double PARTIAL_LINE = 0.25;

    /** Most urgent first. Boilerplate has no score, and keeps among itself the order that it would have had. */
    static final Comparator<Suggestion> ORDER = (first, second) -> first.boilerplate == second.boilerplate
            ? Double.compare(second.urgency, first.urgency)
            : Boolean.compare(first.boilerplate, second.boilerplate);

    private final RiskyFile file;
    private final Target target;
    private final Changes changes;
    private final double crapThreshold;
    private final boolean boilerplate;
    private final double urgency;

    /**
     * How often the row's own code changed; for a row that is no function, its file.
     *
     * @param period completes "changed 9 times"; empty if there is no history
     */
    record Changes(int commits, String period) {}

    /** Takes the number of missed lines that count, which is less than the target's where only recent ones do. */
    Suggestion(RiskyFile file, Target target, long missedLines, Changes changes, double crapThreshold) {
        this.file = file;
        this.target = target;
        this.changes = changes;
        this.crapThreshold = crapThreshold;
        this.boilerplate = target.function() != null && Boilerplate.is(target.function());
        double gap = missedLines + PARTIAL_LINE * target.partial().size();
        this.urgency = complexity(gap) * Math.sqrt(gap * (1 + changes.commits()));
    }

    /** Code outside functions is plain. Where no functions are known, only the size of the gap hints at what is in it. */
    private double complexity(double gap) {
        if (target.function() != null) {
            return target.complexity();
        }
        return file.complexity() > 0 ? 1 : Math.sqrt(gap);
    }

    public RiskyFile file() {
        return file;
    }

    /** Null where the row is a file's. */
    public @Nullable RiskyFunction function() {
        AnalysedFunction function = target.function();
        return function == null ? null : new RiskyFunction(file.file(), function, function.crap(), crapThreshold);
    }

    public double score() {
        return boilerplate ? 0 : urgency;
    }

    public int commits() {
        return changes.commits();
    }

    public String path() {
        return file.path();
    }

    public String name() {
        return target.function() == null
                ? file.file().name()
                : target.function().name();
    }

    /** Its lines; empty if only mutants say anything about it. */
    public Counter covered() {
        return target.covered();
    }

    Target target() {
        return target;
    }

    /** The runs of missed lines in it; empty if the report has no lines. */
    public List<LineRange> missed() {
        Lines lines = file.file().coverage().lines();
        List<LineRange> runs = new ArrayList<>();
        for (int line : target.missed()) {
            int last = runs.size() - 1;
            if (last >= 0 && lines.indexOf(runs.get(last).last()) + 1 == lines.indexOf(line)) {
                runs.set(last, new LineRange(runs.get(last).first(), line));
            } else {
                runs.add(new LineRange(line, line));
            }
        }
        return runs;
    }

    /** The lines that ran, but with a missed branch or a surviving mutant. */
    public List<Integer> partial() {
        return target.partial();
    }

    /** The line to link to: the first missed one, else the first that ran in part, else the declaration; 0 if none is known. */
    public int line() {
        int declaration = target.function() == null ? 0 : target.function().line();
        return Stream.concat(target.missed().stream(), target.partial().stream())
                .findFirst()
                .orElse(declaration);
    }

    /** Such as "complexity 14, 20% covered, changed 9 times in the last year". */
    public String reason() {
        StringJoiner text = new StringJoiner(", ");
        addSize(text);
        addCoverage(text);
        if (!changes.period().isEmpty() && commits() > 0) {
            text.add((target.function() == null ? "file " : "") + "changed "
                    + (commits() == 1 ? "once" : Text.plural(commits(), "time")) + " " + changes.period());
        }
        RiskyFunction function = function();
        if (function != null && function.coverageNeeded().isEmpty()) {
            text.add("too complex for tests alone: split it");
        }
        if (file.needsSeam()) {
            text.add("its file needs a seam first");
        }
        return text.toString();
    }

    private void addSize(StringJoiner text) {
        AnalysedFunction function = target.function();
        if (function != null) {
            String callbacks = target.callbacks() == 1 ? " with its callback" : " with its callbacks";
            text.add("complexity " + target.complexity()
                    + (target.complexity() > function.complexity() ? callbacks : ""));
        } else if (covered().missed() > 0) {
            text.add(
                    Text.grouped(covered().missed()) + " missed" + (file.complexity() > 0 ? " outside functions" : ""));
        }
    }

    private void addCoverage(StringJoiner text) {
        Counter covered = covered();
        Target.Shortfall left = target.shortfall();
        if (covered.missed() > 0) {
            text.add(
                    covered.covered() == 0
                            ? "never run"
                            : Percent.number(covered).replaceFirst("\\.0$", "") + "% covered");
        } else {
            addIfAny(text, covered.total(), "every line run");
            addIfAny(text, left.branches(), Text.plural(left.branches(), "branch") + " missed");
            addIfAny(text, left.conditions(), Text.plural(left.conditions(), "condition") + " not shown to matter");
            addIfAny(text, left.callbacks(), Text.plural(left.callbacks(), "callback") + " never run");
        }
        addIfAny(text, left.mutants(), Text.plural(left.mutants(), "surviving mutant"));
    }

    private static void addIfAny(StringJoiner text, long count, String words) {
        if (count > 0) {
            text.add(words);
        }
    }
}
