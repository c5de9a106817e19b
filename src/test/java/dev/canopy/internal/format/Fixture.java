package dev.canopy.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** A small report of one file, and what expected.txt says that reading it gives. */
public record Fixture(String name, String format, String lines, String figures, String functions) {
    public static List<Fixture> all() {
        return Reports.fixture("expected.txt")
                .lines()
                .filter(row -> !row.startsWith("#"))
                .map(row -> row.split("\\s*\\|\\s*", -1))
                .map(cells -> new Fixture(cells[0], cells[1], cells[2], cells[3], cells[4]))
                .toList();
    }

    public String text() {
        return Reports.fixture(name);
    }

    public byte[] bytes() {
        return text().getBytes(UTF_8);
    }

    @Override
    public String toString() {
        return name;
    }
}
