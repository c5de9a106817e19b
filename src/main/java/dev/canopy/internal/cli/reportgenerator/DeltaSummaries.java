package dev.canopy.internal.cli.reportgenerator;

import dev.canopy.internal.text.Escape;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** DeltaSummary.txt and DeltaSummary.md. */
final class DeltaSummaries {
    private DeltaSummaries() {}

    static void text(Delta delta, Writer out) throws IOException {
        out.write(Escape.terminal(delta.heading()) + "\n  Generated on: "
                + delta.summary().date() + "\n");
        out.write(columns("Description", "Previous", "Current", "Delta"));
        for (Delta.Row row : delta.rows()) {
            out.write(columns(
                    row.label() + ":", Escape.terminal(row.previous()), Escape.terminal(row.current()), row.change()));
        }
    }

    private static String columns(String label, String previous, String current, String change) {
        return String.format("  %-25s %20s %20s %10s", label, previous, current, change)
                        .stripTrailing() + "\n";
    }

    static void markdown(Delta delta, Writer out) throws IOException {
        out.write("# " + Escape.markdown(delta.heading()) + "\n|||||\n|:---|---:|---:|---:|\n");
        out.write(cells("Generated on:", delta.summary().date().toString(), "", ""));
        out.write(cells("Description", "**Previous**", "**Current**", "**Delta**"));
        for (Delta.Row row : delta.rows()) {
            out.write(cells(
                    MarkdownSummaries.label(row.label()),
                    Escape.markdown(row.previous()),
                    Escape.markdown(row.current()),
                    row.change()));
        }
    }

    private static String cells(String... cells) {
        return Stream.of(cells)
                .map(cell -> cell.isEmpty() ? " " : " " + cell + " ")
                .collect(Collectors.joining("|", "|", "|\n"));
    }
}
