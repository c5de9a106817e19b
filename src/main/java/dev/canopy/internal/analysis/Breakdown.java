package dev.canopy.internal.analysis;

import dev.canopy.api.Metric;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.Percent;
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

    public enum By {
        FILE,
        FOLDER,
        MODULE,
        PACKAGE,
        CLASS,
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

    /**
     * A file, or a group of them. A file that belongs to several groups counts in each.
     *
     * @param module the one module that a package or a class lies in; else empty
     */
    public record Row(String name, String module, List<Slice> slices, Counters counters) {}

    /** The metric decides the order, and which rows are above {@code hideAbove} percent. */
    public static Breakdown of(List<Slice> slices, By by, Metric metric, Order order, @Nullable BigDecimal hideAbove) {
        List<Row> all = switch (by) {
            case FILE -> rowsOf(slices, slice -> List.of(slice.path()), false);
            case FOLDER -> rowsOf(slices, slice -> List.of(folderOf(slice)), false);
            case MODULE -> rowsOf(slices, UnitGroup.Level.MODULE);
            case PACKAGE -> rowsOf(slices, UnitGroup.Level.PACKAGE);
            case CLASS -> rowsOf(slices, UnitGroup.Level.CLASS);
            case COMPONENT -> rowsOf(slices, slice -> slice.file().components(), false);
            case LABEL ->
                rowsOf(slices, slice -> List.copyOf(slice.coverage().labels().keySet()), true);
        };
        List<Row> rows = new ArrayList<>(all);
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
        return new Breakdown(by, rows, slices, Counters.sum(slices, Slice::counters), all.size() - rows.size());
    }

    private static List<Row> rowsOf(List<Slice> slices, UnitGroup.Level level) {
        return UnitGroup.of(slices, level).stream()
                .map(group -> new Row(group.name(), group.key().module(), group.slices(), group.counters()))
                .toList();
    }

    private static List<Row> rowsOf(List<Slice> slices, Function<Slice, List<String>> namesOf, boolean namesAreLabels) {
        Map<String, List<Slice>> groups = new TreeMap<>();
        for (Slice slice : slices) {
            List<String> names = namesOf.apply(slice);
            for (String name : names.isEmpty() ? List.of(UnitGroup.NONE) : names) {
                groups.computeIfAbsent(name, _ -> new ArrayList<>())
                        .add(namesAreLabels ? slice.under(name).orElse(slice) : slice);
            }
        }
        List<Row> rows = new ArrayList<>();
        groups.forEach((name, members) -> rows.add(new Row(name, "", members, Counters.sum(members, Slice::counters))));
        return rows;
    }

    private static String folderOf(Slice slice) {
        String folder = Folder.parentOf(slice.path());
        return folder.isEmpty() ? "." : folder;
    }
}
