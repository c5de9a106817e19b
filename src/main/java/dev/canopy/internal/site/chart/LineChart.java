package dev.canopy.internal.site.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Figures over a sequence of runs, which are evenly spaced. Positions are per cent of the plot. */
public record LineChart(String title, List<Tick> xTicks, List<Tick> yTicks, List<Curve> lines, List<Tick> marks) {

    private static final int MOST_DOTS = 40;

    /**
     * One figure's values, one for each run.
     *
     * @param values NaN where a run lacks the figure
     * @param texts the values as they are shown
     */
    public record Series(String name, List<Double> values, List<String> texts) {}

    /** A run: its date for the axis, its name for a point's tooltip, and what it is marked for, if anything. */
    public record RunLabel(String date, String name, String mark) {
        public RunLabel(String date, String name) {
            this(date, name, "");
        }

        public RunLabel marked(String why) {
            return new RunLabel(date, name, why);
        }
    }

    /** A series, drawn. It has a dot where it moved, and at its end; a long one only at its end. */
    public record Curve(String name, String latest, String points, List<ValueDot> dots) {}

    /** One value of a series. */
    public record ValueDot(String x, String y, String title) {}

    /** Needs two runs or more. The vertical axis spans only what the values do, so that movement shows. */
    public static LineChart of(String title, String unit, List<RunLabel> runs, List<Series> series) {
        double least = Double.MAX_VALUE;
        double most = 0;
        for (Series one : series) {
            for (double value : one.values()) {
                if (!Double.isNaN(value)) {
                    least = Math.min(least, value);
                    most = Math.max(most, value);
                }
            }
        }
        Axis axis = Axis.around(Math.min(least, most), most, 1);
        List<Curve> lines = series.stream()
                .map(one -> draw(one, runs, axis))
                .filter(line -> !line.points().isEmpty())
                .toList();
        List<Tick> marks = IntStream.range(0, runs.size())
                .filter(run -> !runs.get(run).mark().isEmpty())
                .mapToObj(run -> new Tick(
                        xOf(run, runs),
                        runs.get(run).name() + ": " + runs.get(run).mark()))
                .toList();
        return new LineChart(title, dates(runs), axis.ticksFromTop(unit), lines, marks);
    }

    private static Curve draw(Series series, List<RunLabel> runs, Axis axis) {
        StringJoiner points = new StringJoiner(" ");
        List<ValueDot> dots = new ArrayList<>();
        String latest = "";
        for (int i = 0; i < runs.size(); i++) {
            if (series.values().get(i).isNaN()) {
                continue;
            }
            String x = xOf(i, runs);
            String y = Tick.round(100 - axis.share(series.values().get(i)));
            points.add(x + "," + y);
            String before = latest;
            latest = series.texts().get(i);
            boolean moved = !latest.equals(before);
            if ((moved && runs.size() <= MOST_DOTS) || i == runs.size() - 1) {
                dots.add(new ValueDot(
                        x, y, series.name() + " " + latest + " · " + runs.get(i).name()));
            }
        }
        return new Curve(series.name(), latest, points.toString(), dots);
    }

    private static List<Tick> dates(List<RunLabel> runs) {
        List<Tick> ticks = new ArrayList<>();
        int last = runs.size() - 1;
        // Evenly spaced dates look best, and need a number of steps that divides the runs.
        int steps = IntStream.of(4, 3, 2)
                .filter(count -> last % count == 0)
                .findFirst()
                .orElse(Math.min(last, 4));
        for (int i = 0; i <= steps; i++) {
            int run = Math.round((float) i * last / steps);
            ticks.add(new Tick(xOf(run, runs), runs.get(run).date()));
        }
        return ticks;
    }

    private static String xOf(int run, List<RunLabel> runs) {
        return Tick.round(100.0 * run / (runs.size() - 1));
    }
}
