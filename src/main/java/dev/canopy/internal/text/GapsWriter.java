package dev.canopy.internal.text;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Breakdown;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.analysis.risk.Hotspots;
import dev.canopy.internal.analysis.risk.RiskyFunction;
import dev.canopy.internal.analysis.risk.Suggestion;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.LineRange;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Lists the missed code as Markdown, worst first and with its source, for a reader who has only so much room. */
public final class GapsWriter {
    /** The heading and the closing lines always fit in this. */
    public static final int LEAST_BUDGET = 500;

    private static final String HEADING =
            "# Coverage gaps, worst first\n\nColumns: line, hits, mark (`!` missed, `~` ran in part, `+` ran).\n";
    private static final int CONTEXT = 1;
    private static final int MOST_ROWS = 40;
    private static final int WIDEST_ROW = 200;

    /** A function's missed lines, or those of a file that lie in no ranked function. */
    private record Gap(Slice slice, String name, String reason, BitSet lines) {}

    private final Project project;
    private final String total;
    private final List<Gap> gaps = new ArrayList<>();

    public GapsWriter(Project project, Breakdown breakdown, Hotspots hotspots, Metric headline) {
        this.project = project;
        this.total = Wording.total(breakdown.totals(), headline);
        Map<String, Slice> slices = new TreeMap<>();
        breakdown.rows().forEach(row -> row.slices().forEach(slice -> slices.put(slice.path(), slice)));
        hotspots.generated().forEach(slices::remove);
        Map<String, BitSet> unlisted = new HashMap<>();
        slices.forEach((path, slice) -> unlisted.put(path, ListingWriter.gapLines(slice.coverage())));
        for (Suggestion suggestion : hotspots.next()) {
            Slice slice = slices.get(suggestion.path());
            BitSet lines = unlisted.get(suggestion.path());
            if (slice != null && lines != null) {
                add(slice, suggestion, lines);
            }
        }
        slices.values().stream()
                .map(slice -> new Gap(slice, "", "", unlisted.getOrDefault(slice.path(), new BitSet())))
                .filter(gap -> !gap.lines().isEmpty())
                .sorted(Comparator.comparingInt(gap -> -gap.lines().cardinality()))
                .forEach(gaps::add);
    }

    /** Takes the suggestion's lines out of those that are still unlisted, so that no line is listed twice. */
    private void add(Slice slice, Suggestion suggestion, BitSet unlisted) {
        BitSet lines = new BitSet();
        RiskyFunction ranked = suggestion.function();
        if (ranked == null) {
            lines.or(unlisted);
        } else {
            LineRange extent = ranked.file().extentOf(ranked.function());
            lines.set(extent.first(), extent.last() + 1);
            lines.and(unlisted);
        }
        unlisted.andNot(lines);
        if (!lines.isEmpty()
                || (slice.coverage().lines().isEmpty()
                        && slice.coverage().mutants().isEmpty())) {
            gaps.add(new Gap(slice, ranked == null ? "" : suggestion.name(), suggestion.reason(), lines));
        }
    }

    /** At most {@code budget} characters; 0 sets no limit. */
    public String markdown(int budget) {
        StringBuilder text = new StringBuilder(HEADING);
        int room = budget == 0 ? Integer.MAX_VALUE : budget - closing(0).length();
        int shown = 0;
        for (Gap gap : gaps) {
            String section = fitted(gap, room - text.length(), budget == 0 ? Integer.MAX_VALUE : MOST_ROWS);
            if (section.isEmpty()) {
                break;
            }
            text.append(section);
            shown++;
        }
        return text + closing(shown);
    }

    /** With as many rows of source as there is room for; empty if not even the heading fits. */
    private String fitted(Gap gap, int room, int mostRows) {
        List<String> rows = rows(gap);
        for (int count = Math.min(rows.size(), mostRows); count >= 0; count--) {
            String section = section(gap, rows, count);
            if (section.length() <= room) {
                return section;
            }
        }
        return "";
    }

    private List<String> rows(Gap gap) {
        Slice slice = gap.slice();
        AnalysedFile file = slice.file();
        AnalysedFile part = new AnalysedFile(
                slice.coverage(), slice.counters(), file.source(), file.sourceLines(), List.of(), List.of());
        return new ListingWriter(part, project.exclusions(), Paint.NONE)
                .excerpt(gap.lines(), CONTEXT)
                .lines()
                .map(row -> Wording.clipped(row, WIDEST_ROW))
                .toList();
    }

    /** Each row starts with its line's number, so no source text can close the fence. */
    private static String section(Gap gap, List<String> rows, int count) {
        String place = Wording.place(gap.slice().path(), gap.lines().nextSetBit(0));
        StringBuilder text = new StringBuilder("\n## " + code(place));
        text.append(gap.name().isEmpty() ? "" : " in " + code(gap.name())).append("\n\n");
        text.append(Escape.markdown(
                gap.reason().isEmpty() ? Wording.figures(gap.slice().counters()) : gap.reason()));
        if (gap.lines().isEmpty()) {
            text.append(". The report does not say which lines ran");
        } else if (gap.slice().file().source() == null) {
            text.append(". Its source was not found");
        }
        text.append(".\n");
        if (count > 0) {
            text.append("\n```\n")
                    .append(String.join("\n", rows.subList(0, count)))
                    .append("\n```\n");
        }
        if (count < rows.size()) {
            text.append('\n')
                    .append(Text.plural(rows.size() - count, "more row"))
                    .append(": see `canopy show --gaps`.\n");
        }
        return text.toString();
    }

    /** A code span keeps a path as it must be typed, which escapes would not. */
    private static String code(String text) {
        String plain = Escape.terminal(text);
        String ticks = "`";
        while (plain.contains(ticks)) {
            ticks += "`";
        }
        return ticks.length() == 1 ? ticks + plain + ticks : ticks + " " + plain + " " + ticks;
    }

    private String closing(int shown) {
        String rest = "";
        if (gaps.isEmpty()) {
            rest = "\nNo missed line or branch to list.\n";
        } else if (shown < gaps.size()) {
            // The plural is fixed, so that the room kept for this line is enough whatever is left.
            rest = "\nGaps left out: " + Text.grouped(gaps.size() - shown) + " of " + Text.grouped(gaps.size())
                    + ". Raise --budget, or narrow the list with --include.\n";
        }
        return rest + "\n" + total + "\n";
    }
}
