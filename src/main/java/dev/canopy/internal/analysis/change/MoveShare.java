package dev.canopy.internal.analysis.change;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.io.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What one cause adds to a move of the total line coverage. New and deleted lines count by how far their coverage lies
 * from the baseline's total, so code that is covered like the rest moves nothing.
 *
 * @param lines such as "2 of 5 lines covered"
 * @param hundredths of a percentage point
 */
public record MoveShare(String cause, String lines, long hundredths) {
    private static final double HUNDREDTHS_IN_THE_WHOLE = 10_000;

    /** A cause, with what it adds to the covered lines and to all lines. */
    private record Effect(String cause, String lines, long covered, long total) {}

    /** Shares that add up to the move; none if the baseline's lines are not known or none of them differs. */
    public static List<MoveShare> allOf(Project project, Baseline baseline) {
        Move move = baseline.move();
        Counter before = baseline.totals().lines();
        Counter after = project.totals().lines();
        if (move == null || move.isEmpty() || before.isEmpty() || after.isEmpty()) {
            return List.of();
        }
        List<Effect> effects = effects(project, move, baseline.measuredLess());
        long covered = after.covered()
                - before.covered()
                - effects.stream().mapToLong(Effect::covered).sum();
        long total = after.total()
                - before.total()
                - effects.stream().mapToLong(Effect::total).sum();
        if (covered != 0 || total != 0) {
            effects.add(new Effect("Copied files, and files with totals only", "", covered, total));
        }
        long[] hundredths = roundedTogether(effects.stream()
                .mapToDouble(effect -> HUNDREDTHS_IN_THE_WHOLE
                        * (effect.covered() * before.total() - effect.total() * before.covered())
                        / before.total()
                        / after.total())
                .toArray());
        return IntStream.range(0, effects.size())
                .mapToObj(i ->
                        new MoveShare(effects.get(i).cause(), effects.get(i).lines(), hundredths[i]))
                .toList();
    }

    public static MoveShare sum(List<MoveShare> shares) {
        return new MoveShare(
                "Together", "", shares.stream().mapToLong(MoveShare::hundredths).sum());
    }

    /** Such as {@code +0.25}, {@code -1.20} or {@code 0.00}. */
    public String points() {
        String number = Text.decimal(Math.abs(hundredths) / 100.0, 2);
        if (hundredths == 0) {
            return number;
        }
        return (hundredths > 0 ? "+" : "-") + number;
    }

    private static List<Effect> effects(Project project, Move move, boolean narrower) {
        List<Effect> effects = new ArrayList<>();
        Counter added = move.added();
        Counter deleted = move.deleted();
        if (!added.isEmpty()) {
            String cause = narrower ? "New or newly measured code" : "New code";
            effects.add(new Effect(cause, coveredOf(added), added.covered(), added.total()));
        }
        if (!deleted.isEmpty()) {
            effects.add(new Effect("Deleted code", coveredOf(deleted), -deleted.covered(), -deleted.total()));
        }
        long lost = Move.count(move.lost());
        if (lost > 0) {
            effects.add(new Effect("Untouched lines that lost coverage", Text.plural(lost, "line"), -lost, 0));
        }
        long gained = Move.count(move.gained());
        if (gained > 0) {
            effects.add(new Effect("Untouched lines that gained coverage", Text.plural(gained, "line"), gained, 0));
        }
        if (!move.unstable().isEmpty()) {
            effects.add(new Effect(
                    "Unstable lines",
                    Text.plural(Move.count(move.unstable()), "line"),
                    unstableGain(project, move),
                    0));
        }
        return effects;
    }

    private static long unstableGain(Project project, Move move) {
        long coveredNow = move.unstable().stream()
                .flatMap(file -> file.ranges().stream()
                        .map(range -> project.file(file.path())
                                .orElseThrow()
                                .coverage()
                                .lines()
                                .counter(range.first(), range.last())))
                .mapToLong(Counter::covered)
                .sum();
        return coveredNow
                - move.unstableBefore().values().stream()
                        .mapToLong(Counter::covered)
                        .sum();
    }

    private static String coveredOf(Counter lines) {
        return Text.grouped(lines.covered()) + " of " + Text.plural(lines.total(), "line") + " covered";
    }

    /** Rounds each number up or down so that they add up to their rounded sum. */
    private static long[] roundedTogether(double[] exact) {
        long[] rounded =
                Arrays.stream(exact).mapToLong(each -> (long) Math.floor(each)).toArray();
        double sum = Arrays.stream(exact).sum();
        long wanted = Math.round(Math.abs(sum)) * (long) Math.signum(sum);
        List<Integer> nearestToNext = IntStream.range(0, exact.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> rounded[i] - exact[i]))
                .limit(Math.max(0, wanted - Arrays.stream(rounded).sum()))
                .toList();
        nearestToNext.forEach(i -> rounded[i]++);
        return rounded;
    }
}
