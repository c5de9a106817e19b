package dev.canopy.internal.git;

import static java.util.Objects.requireNonNullElse;

import dev.canopy.internal.model.LineRange;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where one diff changed one file, without the text. */
final class LineEdits {
    /** Lines that replace others. Where there are none on a side, its start is the line that follows the place. */
    private record Edit(int oldStart, int oldCount, int newStart, int newCount) {
        int newEnd() {
            return newStart + newCount;
        }

        int oldEnd() {
            return oldStart + oldCount;
        }
    }

    private static final Pattern HEADER =
            Pattern.compile("@@ -(\\d{1,9})(?:,(\\d{1,9}))? \\+(\\d{1,9})(?:,(\\d{1,9}))? @@");

    private final List<Edit> edits = new ArrayList<>();

    /** Takes the headers of a diff that has no context, in order. */
    void add(String header) {
        Matcher numbers = HEADER.matcher(header);
        if (numbers.lookingAt()) {
            int removed = Integer.parseInt(requireNonNullElse(numbers.group(2), "1"));
            int added = Integer.parseInt(requireNonNullElse(numbers.group(4), "1"));
            edits.add(new Edit(
                    Integer.parseInt(numbers.group(1)) + (removed == 0 ? 1 : 0),
                    removed,
                    Integer.parseInt(numbers.group(3)) + (added == 0 ? 1 : 0),
                    added));
        }
    }

    /** The lines that were added or modified. */
    BitSet added() {
        BitSet lines = new BitSet();
        edits.forEach(edit -> lines.set(edit.newStart(), edit.newEnd()));
        return lines;
    }

    /** Whether a line of the range was added or modified, or one was removed from between two of its lines. */
    boolean touch(LineRange range) {
        int last = lastStartingBy(range.last());
        return last >= 0 && edits.get(last).newEnd() > range.first();
    }

    /** Where the range lay before; null if all of it is new. */
    @Nullable
    LineRange before(LineRange range) {
        int first = oldLine(range.first(), Edit::oldStart);
        int last = oldLine(range.last(), edit -> edit.oldEnd() - 1);
        return first <= last ? new LineRange(first, last) : null;
    }

    private int oldLine(int line, ToIntFunction<Edit> ifEdited) {
        int index = lastStartingBy(line);
        if (index < 0) {
            return line;
        }
        Edit edit = edits.get(index);
        return line < edit.newEnd() ? ifEdited.applyAsInt(edit) : line - edit.newEnd() + edit.oldEnd();
    }

    private int lastStartingBy(int line) {
        int low = 0;
        int high = edits.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (edits.get(middle).newStart() <= line) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }
}
