package dev.canopy.internal.format.symbol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A position in a mangled name, with bounds that keep a hostile one from using up the stack or the heap. */
final class MangledName {
    private static final int DEEPEST = 100;
    private static final int LONGEST = 4000;
    private static final int MOST_STEPS = 20_000;

    /** The name uses something that is not understood. It never leaves this package. */
    static final class NotUnderstood extends RuntimeException {
        NotUnderstood() {
            super(null, null, false, false);
        }
    }

    private final String text;
    private int at;
    private int depth;
    private int steps;

    MangledName(String text) {
        this.text = text;
    }

    /** The next character, or 0 at the end. */
    char peek() {
        return peek(0);
    }

    char peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : 0;
    }

    boolean peekIsDigit() {
        return peek() >= '0' && peek() <= '9';
    }

    char next() {
        require(at < text.length());
        return text.charAt(at++);
    }

    boolean take(String expected) {
        boolean found = text.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    void expect(String expected) {
        require(take(expected));
    }

    int number() {
        require(peekIsDigit());
        int number = 0;
        while (peekIsDigit()) {
            number = number * 10 + (next() - '0');
            require(number < 1_000_000);
        }
        return number;
    }

    String characters(int count) {
        require(count >= 0 && at + count <= text.length());
        at += count;
        return text.substring(at - count, at);
    }

    /** Reads up to a character, and passes it. */
    String upTo(char end) {
        String read = characters(text.indexOf(end, at) - at);
        at++;
        return read;
    }

    /** Reads a part that may hold others. */
    String nested(Supplier<String> part) {
        require(++depth < DEEPEST && ++steps < MOST_STEPS);
        String read = part.get();
        depth--;
        return bounded(read);
    }

    /** Reads a part that stands earlier in the name. */
    String earlier(long position, Supplier<String> part) {
        require(position >= 0 && position < at);
        int back = at;
        at = (int) position;
        String read = nested(part);
        at = back;
        return read;
    }

    /** Reads parts up to an {@code E}. */
    List<String> list(Supplier<String> part) {
        List<String> parts = new ArrayList<>();
        while (!take("E")) {
            parts.add(nested(part));
        }
        return parts;
    }

    static String bounded(String text) {
        require(text.length() < LONGEST);
        return text;
    }

    static void require(boolean understood) {
        if (!understood) {
            throw new NotUnderstood();
        }
    }

    /** Reads a table such as {@code "a signed char;b bool"}. */
    static Map<String, String> table(String entries) {
        Map<String, String> table = new HashMap<>();
        for (String entry : entries.split(";", -1)) {
            table.put(entry.substring(0, entry.indexOf(' ')), entry.substring(entry.indexOf(' ') + 1));
        }
        return Map.copyOf(table);
    }
}
