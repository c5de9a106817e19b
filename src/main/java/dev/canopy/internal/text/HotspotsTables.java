package dev.canopy.internal.text;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.risk.Advice;
import dev.canopy.internal.analysis.risk.HotspotComparison;
import dev.canopy.internal.analysis.risk.Hotspots;
import dev.canopy.internal.analysis.risk.RiskOptions;
import dev.canopy.internal.analysis.risk.RiskyFile;
import dev.canopy.internal.analysis.risk.RiskyFunction;
import dev.canopy.internal.analysis.risk.Suggestion;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Percent;
import dev.canopy.internal.text.Paint.Tone;
import dev.canopy.internal.text.Table.Cell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The rankings as tables for people. */
final class HotspotsTables {
    private static final int RANGES_SHOWN = 3;

    private HotspotsTables() {}

    /** A terminal has no room for one more column, so what to do stands under the reason. */
    static Table next(List<Advice> rows, OutputFormat format) {
        Table table = new Table()
                .numberColumn("#")
                .column("What")
                .column("Missed lines")
                .column("Why");
        int rank = 1;
        for (Advice advice : rows) {
            Suggestion row = advice.suggestion();
            String missed = row.missed().isEmpty()
                    ? Wording.place(row.path(), row.line())
                    : row.path() + ":" + Wording.ranges(row.missed(), RANGES_SHOWN);
            String todo = advice.describe();
            boolean below = format == OutputFormat.TEXT || todo.isEmpty();
            table.row(Integer.toString(rank++), row.name(), missed, below ? row.reason() : row.reason() + "; " + todo);
            if (below && !todo.isEmpty()) {
                table.row("", "", "", todo);
            }
        }
        return table;
    }

    static Table functions(List<RiskyFunction> rows) {
        boolean npath = rows.stream().anyMatch(row -> row.function().npath() > 0);
        Table table =
                new Table().numberColumn("CRAP").numberColumn("Complexity").numberColumn("Cognitive");
        if (npath) {
            table.numberColumn("NPath");
        }
        table.numberColumn("Coverage").column("Function").column("Where").column("Remedy");
        for (RiskyFunction row : rows) {
            AnalysedFunction function = row.function();
            List<Cell> cells = new ArrayList<>(List.of(
                    Cell.of(Text.decimal(row.crap(), 2), tone(row.band())),
                    Cell.of(Integer.toString(function.complexity())),
                    Cell.of(function.cognitive() < 0 ? "-" : Integer.toString(function.cognitive()))));
            if (npath) {
                cells.add(Cell.of(function.npath() > 0 ? Text.grouped(function.npath()) : "-"));
            }
            cells.addAll(List.of(
                    Cell.of(Percent.text(row.covered())),
                    Cell.of(function.name()),
                    Cell.of(Wording.place(row.path(), function.line())),
                    Cell.of(row.advice())));
            table.row(cells);
        }
        return table;
    }

    private static Tone tone(RiskyFunction.Band band) {
        return switch (band) {
            case LOW -> Tone.GREEN;
            case MODERATE -> Tone.YELLOW;
            case HIGH -> Tone.RED;
        };
    }

    static Table files(List<RiskyFile> rows) {
        Table table = new Table();
        List.of("Risk", "Priority", "Impact", "Gain", "Commits", "Complexity", "Coverage")
                .forEach(table::numberColumn);
        table.column("File").column("Group");
        for (RiskyFile row : rows) {
            table.row(
                    Text.decimal(row.risk(), 2),
                    Text.decimal(row.priority(), 2),
                    Text.decimal(row.impact(), 1),
                    "+" + Text.decimal(row.gain(), 1),
                    Integer.toString(row.changes().commits()),
                    Integer.toString(row.complexity()),
                    Percent.text(row.covered()),
                    row.path() + (row.file().facts().unreported() ? " (estimated)" : ""),
                    row.group().label() + (row.needsSeam() ? ", needs a seam first" : ""));
        }
        return table;
    }

    static Table moves(HotspotComparison comparison, HotspotsView view) {
        Table table = new Table()
                .column("Change")
                .column("What")
                .column("Measure")
                .numberColumn("Before")
                .numberColumn("Now");
        for (boolean better : new boolean[] {false, true}) {
            for (HotspotComparison.ScoreChange move : view.limited(largestFirst(comparison.functions(), better))) {
                move(
                        table,
                        better,
                        move.name() + " in " + move.path(),
                        "CRAP",
                        Text.decimal(move.before(), 2),
                        Text.decimal(move.after(), 2));
            }
            for (HotspotComparison.ScoreChange move : view.limited(largestFirst(comparison.files(), better))) {
                move(table, better, move.path(), "coverage", percent(move.before()), percent(move.after()));
            }
            for (HotspotComparison.ScoreChange move : view.limited(largestFirst(comparison.risks(), better))) {
                move(table, better, move.path(), "risk", Text.decimal(move.before(), 3), Text.decimal(move.after(), 3));
            }
        }
        return table;
    }

    private static String percent(double share) {
        long parts = 1_000_000;
        return Percent.text(new Counter(Math.round(share * parts), parts));
    }

    private static List<HotspotComparison.ScoreChange> largestFirst(
            List<HotspotComparison.ScoreChange> moves, boolean better) {
        return moves.stream()
                .filter(move -> move.better() == better)
                .sorted(Comparator.comparingDouble(move -> -Math.abs(move.after() - move.before())))
                .toList();
    }

    private static void move(Table table, boolean better, String what, String measure, String before, String after) {
        table.row(List.of(
                better ? Cell.of("better", Tone.GREEN) : Cell.of("worse", Tone.RED),
                Cell.of(what),
                Cell.of(measure),
                Cell.of(before),
                Cell.of(after)));
    }

    /** Each factor of a file's scores, with the sum that gives it. */
    static Table factors(RiskyFile file, Hotspots hotspots) {
        String churn = hotspots.churn().isKnown()
                ? Text.plural(file.changes().lines(), "line") + " changed in "
                        + Text.plural(file.changes().commits(), "commit") + " "
                        + hotspots.churn().period() + ", over the project's maximum"
                : "taken as 1: " + hotspots.churn().unknownBecause();
        String coupling = file.coupling().describe();
        RiskOptions.Weights weights = file.weights();
        String impact = file.covered().total() < hotspots.options().minLines()
                ? "fewer than " + Text.plural(hotspots.options().minLines(), "coverable line")
                : "(" + two(weights.branches()) + " x branch gap "
                        + two(file.gaps().branches()) + " + " + two(weights.functions()) + " x function gap "
                        + two(file.gaps().functions()) + " + " + two(weights.lines()) + " x line gap "
                        + two(file.gaps().lines()) + ") x log10("
                        + file.covered().total() + " + 1)";
        return new Table()
                .column("Factor")
                .numberColumn("Value")
                .column("From")
                .row("churn", two(file.churn()), churn)
                .row("coverage", two(file.coverage()), Wording.figure(file.covered()))
                .row(
                        "complexity",
                        two(file.relativeComplexity()),
                        file.complexity() + " in "
                                + Text.plural(file.file().functions().size(), "function")
                                + ", over the project's maximum")
                .row("risk", two(file.risk()), "churn x (1 - coverage) x (1 + complexity)")
                .row("coupling", two(file.coupling().score()), coupling.isEmpty() ? "nothing found" : coupling)
                .row(
                        "priority",
                        two(file.priority()),
                        "risk x (1 - coupling): " + file.group().label()
                                + (file.needsSeam() ? ", needs a seam first" : ""))
                .row("impact", two(file.impact()), impact)
                .row("gain", two(file.gain()), "points of the project's line coverage, if every line ran");
    }

    private static String two(double number) {
        return Text.decimal(number, 2);
    }
}
