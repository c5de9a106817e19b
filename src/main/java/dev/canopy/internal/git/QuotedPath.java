package dev.canopy.internal.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.io.Text;
import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;

/** Reads a file name as git and GNU diff write it: bare, or in quotes with C's escapes. */
final class QuotedPath {
    private static final String ESCAPES = "abtnvfr";

    private QuotedPath() {}

    /** A bare name ends at a tab, after which diff puts a time. Spaces at the end of the line are a terminal's padding. */
    static String read(String text) {
        if (!text.startsWith("\"")) {
            int tab = text.indexOf('\t');
            return tab < 0 ? text.stripTrailing() : text.substring(0, tab);
        }
        byte[] quoted = text.getBytes(UTF_8);
        ByteArrayOutputStream name = new ByteArrayOutputStream();
        int at = 1;
        while (at < quoted.length && quoted[at] != '"') {
            if (quoted[at] != '\\' || at + 1 == quoted.length) {
                name.write(quoted[at++]);
            } else if (isOctal(quoted, at + 1)) {
                name.write(Integer.parseInt(new String(quoted, at + 1, 3, UTF_8), 8));
                at += 4;
            } else {
                int control = ESCAPES.indexOf(quoted[at + 1]);
                name.write(control < 0 ? quoted[at + 1] : 7 + control);
                at += 2;
            }
        }
        return Text.decode(name.toByteArray());
    }

    private static boolean isOctal(byte[] bytes, int start) {
        return start + 3 <= bytes.length
                && IntStream.range(start, start + 3).allMatch(i -> bytes[i] >= '0' && bytes[i] <= '7');
    }
}
