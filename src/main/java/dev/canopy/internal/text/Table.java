package dev.canopy.internal.text;

import dev.canopy.api.Counter;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Percent;
import dev.canopy.internal.text.Paint.Tone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows of cells that can be written as aligned text, Markdown or CSV. It escapes every cell itself. */
public final class Table {
    /**
     * One cell.
     *
     * @param tone its colour, which for a figure depends on the watermarks
     * @param markdown what Markdown shows instead of the text, already escaped; null for the text
     */
    public record Cell(
            String text,
            Function<Paint, Tone> tone,
            @Nullable String markdown) {
        public static Cell of(String text) {
            return of(text, Tone.PLAIN);
        }

        public static Cell of(String text, Tone tone) {
            return new Cell(text, paint -> tone, null);
        }

        /** Such as {@code 81.4% (35/43)}. */
        public static Cell of(Counter counter) {
            String text = counter.isEmpty()
                    ? "-"
                    : Percent.text(counter) + " (" + counter.covered() + "/" + counter.total() + ")";
            return new Cell(text, paint -> paint.toneOf(counter), text);
        }

        static Cell bold(String text) {
            return of(text, Tone.BOLD).inMarkdown("**" + Escape.markdown(text) + "**");
        }

        Cell inMarkdown(String escaped) {
            return new Cell(text, tone, escaped);
        }
    }

    private final List<Cell> header = new ArrayList<>();
    private final BitSet numeric = new BitSet();
    private final List<List<Cell>> rows = new ArrayList<>();

    public Table column(String title) {
        header.add(Cell.of(title, Tone.BOLD));
        return this;
    }

    /** A column that is aligned to the right. */
    public Table numberColumn(String title) {
        numeric.set(header.size());
        return column(title);
    }

    public Table row(List<Cell> cells) {
        rows.add(cells);
        return this;
    }

    public Table row(String... cells) {
        return row(Arrays.stream(cells).map(Cell::of).toList());
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    int size() {
        return rows.size();
    }

    /** The same columns, with the rows from one index up to another. */
    Table part(int from, int to) {
        Table part = new Table();
        part.header.addAll(header);
        part.numeric.or(numeric);
        part.rows.addAll(rows.subList(from, to));
        return part;
    }

    public String render(OutputFormat format, Paint paint) {
        return switch (format) {
            case MARKDOWN -> markdown();
            case CSV -> csv();
            default -> text(paint);
        };
    }

    public String text(Paint paint) {
        int[] widths = new int[header.size()];
        for (List<Cell> row : withHeader()) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], width(row.get(i).text()));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<Cell> row : withHeader()) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - width(row.get(i).text()));
                String cell = paint.in(
                        row.get(i).tone().apply(paint),
                        Escape.terminal(row.get(i).text()));
                line.append(i == 0 ? "" : "  ").append(numeric.get(i) ? padding + cell : cell + padding);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    public String markdown() {
        return markdown(rows.size());
    }

    /** At most so many rows, and then how many more there are. */
    public String markdown(int mostRows) {
        StringBuilder text = new StringBuilder(markdownRow(header));
        for (int i = 0; i < header.size(); i++) {
            text.append(numeric.get(i) ? "| ---: " : "| --- ");
        }
        text.append("|\n");
        rows.stream().limit(mostRows).forEach(row -> text.append(markdownRow(row)));
        return text + (rows.size() > mostRows ? "\nAnd " + Text.grouped(rows.size() - mostRows) + " more.\n" : "");
    }

    public String csv() {
        StringBuilder text = new StringBuilder();
        for (List<Cell> row : withHeader()) {
            text.append(row.stream().map(cell -> Escape.csv(cell.text())).collect(Collectors.joining(",", "", "\n")));
        }
        return text.toString();
    }

    private List<List<Cell>> withHeader() {
        return Stream.concat(Stream.of(header), rows.stream()).toList();
    }

    private static String markdownRow(List<Cell> row) {
        return row.stream()
                .map(cell -> cell.markdown() != null ? cell.markdown() : Escape.markdown(cell.text()))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
