package dev.canopy.internal.analysis;

import dev.canopy.api.Metric;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.Percent;
import dev.canopy.internal.model.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a summary.
 *
 * @param counted every slice, those of hidden rows too
 * @param hidden how many rows were left out for being well covered
 */
public record Breakdown(By by, List<Row> rows, List<Slice> counted, Counters totals, int hidden) {
    private static final String NONE = "(none)";

    public enum By {
        FILE,
        FOLDER,
        MODULE,
        PACKAGE,
        COMPONENT,
        LABEL
    }

    public enum Order {
        NAME,
        /** The lowest percentage first. */
        WORST,
        /** The most missed first. */
        MISSED
    }

    /** A file, or a group of them. A file that belongs to several groups counts in each. */
    public record Row(String name, List<Slice> slices, Counters counters) {}

    /** The metric decides the order, and which rows are above {@code hideAbove} percent. */
    public static Breakdown of(List<Slice> slices, By by, Metric metric, Order order, @Nullable BigDecimal hideAbove) {
        Map<String, List<Slice>> groups = new TreeMap<>();
        for (Slice slice : slices) {
            List<String> names = groupsOf(slice, by);
            for (String name : names.isEmpty() ? List.of(NONE) : names) {
                groups.computeIfAbsent(name, unused -> new ArrayList<>())
                        .add(by == By.LABEL ? slice.under(name).orElse(slice) : slice);
            }
        }
        List<Row> rows = new ArrayList<>();
        groups.forEach((name, members) -> rows.add(new Row(name, members, Counters.sum(members, Slice::counters))));
        if (hideAbove != null) {
            rows.removeIf(row -> Percent.compare(row.counters().get(metric), hideAbove) > 0);
        }
        Comparator<Row> byMissed =
                Comparator.comparingLong(row -> -row.counters().get(metric).missed());
        if (order != Order.NAME) {
            Comparator<Row> byRatio =
                    Comparator.comparingDouble(row -> row.counters().get(metric).ratio());
            rows.sort(order == Order.WORST ? byRatio.thenComparing(byMissed) : byMissed);
        }
        return new Breakdown(by, rows, slices, Counters.sum(slices, Slice::counters), groups.size() - rows.size());
    }

    private static List<String> groupsOf(Slice slice, By by) {
        return switch (by) {
            case FILE -> List.of(slice.path());
            case FOLDER -> List.of(Folder.parentOf(slice.path()).isEmpty() ? "." : Folder.parentOf(slice.path()));
            case MODULE -> unitNames(slice.file(), Unit::module);
            case PACKAGE -> unitNames(slice.file(), Unit::packageName);
            case COMPONENT -> slice.file().components();
            case LABEL -> List.copyOf(slice.coverage().labels().keySet());
        };
    }

    /** The modules or packages that the reports file a file under. */
    public static List<String> unitNames(AnalysedFile file, Function<Unit, String> part) {
        return file.coverage().origin().units().stream()
                .map(part)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }
}
