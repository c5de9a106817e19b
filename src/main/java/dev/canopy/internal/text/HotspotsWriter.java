package dev.canopy.internal.text;

import dev.canopy.internal.analysis.risk.HotspotComparison;
import dev.canopy.internal.analysis.risk.Hotspots;
import dev.canopy.internal.analysis.risk.RiskyFile;
import dev.canopy.internal.analysis.risk.RiskyFunction;
import dev.canopy.internal.io.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The rankings as text, Markdown or CSV. */
public final class HotspotsWriter {
    private final HotspotsView view;
    private final Hotspots hotspots;
    private final OutputFormat format;
    private final Paint paint;

    public HotspotsWriter(HotspotsView view, OutputFormat format, Paint paint) {
        this.view = view;
        this.hotspots = view.hotspots();
        this.format = format;
        this.paint = paint;
    }

    public String rankings() {
        if (format == OutputFormat.CSV) {
            return HotspotsCsv.of(view);
        }
        List<String> blocks = new ArrayList<>();
        Hotspots.Order order = view.order();
        if (order == null) {
            blocks.add(next());
            if (!hotspots.changed().isEmpty()) {
                blocks.add(changed());
            }
            blocks.addAll(List.of(functions("CRAP"), files("risk")));
            if (!view.quickWins().isEmpty()) {
                blocks.add(section("Quick wins", HotspotsTables.files(view.quickWins()), ""));
            }
        } else {
            blocks.add(ranking(order));
        }
        HotspotComparison comparison = view.comparison();
        if (comparison != null) {
            blocks.add(section(
                    "Compared with " + comparison.baseline(),
                    HotspotsTables.moves(comparison, view),
                    "Nothing got better or worse."));
        }
        blocks.addAll(notes());
        return String.join("\n", blocks);
    }

    /** Every factor of one file, then its functions. */
    public String explanation(RiskyFile file) {
        Table factors = HotspotsTables.factors(file, hotspots);
        return format == OutputFormat.CSV
                ? factors.csv()
                : String.join("\n", section(file.path(), factors, ""), next(), functions("CRAP"));
    }

    private String ranking(Hotspots.Order order) {
        String name = order.name().toLowerCase(Locale.ROOT);
        return switch (order) {
            case NEXT -> next();
            case CHANGED -> changed();
            case CRAP -> functions("CRAP");
            case QUICK_WINS ->
                section("Quick wins", HotspotsTables.files(view.files()), "No small file has a high impact.");
            default -> order.ranksFunctions() ? functions(name) : files(name);
        };
    }

    private String next() {
        return section("Test these next", HotspotsTables.next(view.next(), format), "No product code is missed.");
    }

    private String changed() {
        String since = hotspots.changedSince();
        if (since.isEmpty()) {
            return section(
                    "Changed and still untested",
                    new Table(),
                    hotspots.next().isEmpty()
                            ? "No product code is missed."
                            : "There is nothing to count from. It takes the whole git history, and a tag or --since DATE.");
        }
        return section(
                "Changed " + since + " and still untested",
                HotspotsTables.next(view.changed(), format),
                "All that changed is tested.");
    }

    private String functions(String order) {
        String threshold = BigDecimal.valueOf(hotspots.options().crapThreshold())
                .stripTrailingZeros()
                .toPlainString();
        String bands = Text.grouped(hotspots.count(RiskyFunction.Band.HIGH)) + " over " + threshold + ", "
                + Text.grouped(hotspots.count(RiskyFunction.Band.MODERATE)) + " up to " + threshold + ", "
                + Text.grouped(hotspots.count(RiskyFunction.Band.LOW)) + " up to 5";
        return section(
                "Functions by " + order + (hotspots.functions().isEmpty() ? "" : " (CRAP: " + bands + ")"),
                HotspotsTables.functions(view.functions()),
                "No function's complexity is known: that needs its source, or a report that carries it.");
    }

    private String files(String order) {
        return section("Files by " + order, HotspotsTables.files(view.files()), "There are no files to rank.");
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!view.chosen().isEmpty()) {
            notes.add("Covering every line of " + Text.plural(view.chosen().size(), "chosen file") + " would add "
                    + Text.decimal(hotspots.gain(view.chosen()), 2) + " points to the total.");
        }
        if (!hotspots.generated().isEmpty()) {
            notes.add("Left out: " + Text.plural(hotspots.generated().size(), "generated file")
                    + " (--rank-generated ranks them).");
        }
        if (!hotspots.churn().isKnown()) {
            notes.add(hotspots.churnNote());
        }
        return notes.stream().map(note -> note + "\n").toList();
    }

    private String section(String title, Table table, String ifEmpty) {
        String heading = format == OutputFormat.MARKDOWN
                ? "### " + Escape.markdown(title) + "\n\n"
                : paint.in(Paint.Tone.BOLD, Escape.terminal(title)) + "\n";
        return heading + (table.isEmpty() ? ifEmpty + "\n" : table.render(format, paint));
    }
}
