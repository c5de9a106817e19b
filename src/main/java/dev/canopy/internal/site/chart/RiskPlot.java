package dev.canopy.internal.site.chart;

import dev.canopy.internal.io.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Functions by complexity, on a logarithmic axis, and coverage. Positions are per cent of the plot.
 *
 * @param curve the points of the line on which CRAP equals the threshold
 */
public record RiskPlot(List<Tick> xTicks, List<Tick> yTicks, String curve, List<FunctionDot> dots) {
    private static final int CURVE_STEPS = 40;
    private static final int MOST_TICKS = 8;

    /** A function to plot; its coverage runs from 0 to 1. */
    public record PlottedFunction(int complexity, double coverage, String band, String href, String title) {}

    /** A function, plotted. */
    public record FunctionDot(String x, String y, String band, String href, String title) {}

    /** The first functions are drawn last, so that they lie on top. */
    public static RiskPlot of(List<PlottedFunction> functions, double threshold) {
        double most = Math.max(
                threshold,
                functions.stream().mapToInt(PlottedFunction::complexity).max().orElse(1));
        int doublings = (int) log2(Math.max(1, most)) + 1;
        List<Tick> xTicks = new ArrayList<>();
        for (int i = 0; i <= doublings; i += 1 + doublings / MOST_TICKS) {
            xTicks.add(new Tick(Tick.round(100.0 * i / doublings), Text.grouped(1L << i)));
        }
        List<FunctionDot> dots = new ArrayList<>();
        for (PlottedFunction function : functions.reversed()) {
            String y = Tick.round(100 - 100 * function.coverage());
            dots.add(new FunctionDot(
                    xOf(function.complexity(), doublings), y, function.band(), function.href(), function.title()));
        }
        return new RiskPlot(xTicks, new Axis(0, 100, 25).ticksFromTop("%"), curve(threshold, doublings), dots);
    }

    /** At each coverage, the complexity c that solves c² × missed³ + c = threshold. */
    private static String curve(double threshold, int doublings) {
        StringJoiner points = new StringJoiner(" ");
        for (int step = 0; step <= CURVE_STEPS; step++) {
            double missed = (double) step / CURVE_STEPS;
            double complexity = 2 * threshold / (1 + Math.sqrt(1 + 4 * missed * missed * missed * threshold));
            points.add(xOf(complexity, doublings) + "," + Tick.round(100 * missed));
        }
        return points.toString();
    }

    private static String xOf(double complexity, int doublings) {
        return Tick.round(100 * log2(Math.max(1, complexity)) / doublings);
    }

    private static double log2(double number) {
        return StrictMath.log(number) / StrictMath.log(2);
    }
}
