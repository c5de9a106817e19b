package dev.canopy.internal.syntax;

import java.util.ArrayList;
import java.util.List;

/** The pieces of code that show direct use of the outside world, such as {@code Instant.now()}. */
final class Signals {
    static final Signals NONE = new Signals("", "", "", "", "");

    /** A word, and the text that must follow it. */
    record Signal(String word, String rest, Dependency dependency) {}

    private final List<Signal> all = new ArrayList<>();

    /** Each argument lists pieces of code, separated by {@code |}. One that ends in a letter matches whole words only. */
    Signals(String clock, String network, String files, String database, String environment) {
        add(clock, Dependency.CLOCK);
        add(network, Dependency.NETWORK);
        add(files, Dependency.FILES);
        add(database, Dependency.DATABASE);
        add(environment, Dependency.ENVIRONMENT);
    }

    private void add(String pieces, Dependency dependency) {
        for (String piece : pieces.split("\\|", -1)) {
            int end = 0;
            while (end < piece.length() && Cursor.isNamePart(piece.charAt(end))) {
                end++;
            }
            if (end > 0) {
                all.add(new Signal(piece.substring(0, end), piece.substring(end), dependency));
            }
        }
    }

    List<Signal> all() {
        return all;
    }

    List<String> firstWords() {
        return all.stream().map(Signal::word).toList();
    }
}
