package dev.canopy.internal.mcp;

import dev.canopy.internal.io.Text;
import dev.canopy.internal.text.Escape;
import dev.canopy.internal.text.Wording;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** A heading and any number of rows, of which only those that are asked for, and fit, are ever written. */
record Answer(String head, int size, IntFunction<String> row) {
    /** About 6,000 tokens, well below what clients accept from one call. */
    static final int LONGEST = 20_000;

    static final int LONGEST_HEAD = 2_000;
    private static final int LONGEST_ROW = 500;
    private static final int ROOM_FOR_THE_LAST_LINE = 100;

    static <T> Answer of(String head, List<T> items, Function<T, String> row) {
        return new Answer(head, items.size(), index -> row.apply(items.get(index)));
    }

    static Answer of(String head, List<String> rows) {
        return of(head, rows, row -> row);
    }

    /** Each line of the text is a row. */
    static Answer ofText(String head, String text) {
        return of(head, text.stripTrailing().lines().toList());
    }

    String page(List<String> notes, int offset, int limit) {
        StringBuilder text = new StringBuilder();
        int end = write(text, notes, offset, limit == 0 ? size : (int) Math.min(size, (long) offset + limit));
        if (offset > 0 && offset >= size) {
            text.append("Nothing is at offset ")
                    .append(offset)
                    .append(": the answer has " + Text.plural(size, "row") + ".\n");
        } else if (end < size) {
            text.append("Rows " + (offset + 1) + "-" + end + " of " + size + ". For more, pass offset=" + end + ".\n");
        }
        return text.toString();
    }

    /** For a resource, which takes no arguments to page with. */
    String start(List<String> notes) {
        StringBuilder text = new StringBuilder();
        int end = write(text, notes, 0, size);
        return text + (end < size ? "Left out: " + Text.plural(size - end, "more row") + ".\n" : "");
    }

    /** Returns the index of the first row that was not written. */
    private int write(StringBuilder text, List<String> notes, int from, int to) {
        notes.forEach(note -> text.append(plain(note, LONGEST_ROW)).append('\n'));
        text.append(notes.isEmpty() ? "" : "\n");
        text.append(plain(head, LONGEST_HEAD)).append('\n');
        for (int index = from; index < to; index++) {
            String next = plain(row.apply(index), LONGEST_ROW);
            if (text.length() + next.length() > LONGEST - ROOM_FOR_THE_LAST_LINE) {
                return index;
            }
            text.append(next).append('\n');
        }
        return to;
    }

    private static String plain(String line, int longest) {
        return Escape.terminal(Wording.clipped(line, longest));
    }
}
