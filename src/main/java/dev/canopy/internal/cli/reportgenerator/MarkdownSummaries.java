package dev.canopy.internal.cli.reportgenerator;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.text.Escape;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Summary.md and SummaryGithub.md. */
final class MarkdownSummaries {
    private MarkdownSummaries() {}

    /** One table for all the assemblies, with or without their files. */
    static void plain(Summary summary, boolean withFiles, Writer out) throws IOException {
        out.write("# " + Escape.markdown(summary.heading()) + "\n\n");
        writeFacts(summary, out);
        out.write("## Coverage\n\n");
        List<String> columns = new ArrayList<>(List.of("Covered", "Uncovered", "Coverable", "Total", "Line coverage"));
        boolean branches = !summary.total().branches().isEmpty();
        if (branches) {
            columns.addAll(List.of("Covered", "Total", "Branch coverage"));
        }
        Function<Tally, List<String>> cells = tally -> Stream.of(
                        tally.lines().covered(),
                        tally.lines().missed(),
                        tally.lines().total(),
                        tally.totalLines(),
                        summary.quota().percent(tally.lines()),
                        tally.branches().covered(),
                        tally.branches().total(),
                        summary.quota().percent(tally.branches()))
                .limit(columns.size())
                .map(String::valueOf)
                .toList();
        writeHead(columns, out);
        for (Summary.Assembly assembly : summary.assemblies()) {
            writeRows(assembly, withFiles, cells, out);
        }
    }

    /** A table that folds away for each assembly. */
    static void gitHub(Summary summary, Writer out) throws IOException {
        out.write("# " + Escape.markdown(summary.heading()) + "\n<details open><summary>Summary</summary>\n\n");
        writeFacts(summary, out);
        out.write("</details>\n\n## Coverage\n");
        List<String> columns = summary.total().branches().isEmpty() ? List.of("Line") : List.of("Line", "Branch");
        Function<Tally, List<String>> cells = tally -> Stream.of(tally.lines(), tally.branches())
                .limit(columns.size())
                .map(summary.quota()::percent)
                .toList();
        for (Summary.Assembly assembly : summary.assemblies()) {
            out.write("<details><summary>" + html(assembly.name()) + " - "
                    + summary.quota().percent(assembly.tally().lines()) + "</summary>\n\n");
            writeHead(columns, out);
            writeRows(assembly, true, cells, out);
            out.write("\n</details>\n");
        }
    }

    private static void writeFacts(Summary summary, Writer out) throws IOException {
        out.write("|||\n|:---|:---|\n");
        for (Summary.Fact fact : summary.facts(true)) {
            out.write("| " + label(fact.label()) + " | " + Escape.markdown(fact.value()) + " |\n");
        }
        out.write("\n");
    }

    /** The label of a percentage stands out. */
    static String label(String words) {
        return words.endsWith("coverage") ? bold(words + ":") : words + ":";
    }

    private static void writeHead(List<String> columns, Writer out) throws IOException {
        out.write(row("Name", columns, MarkdownSummaries::bold));
        out.write("|:---|" + "---:|".repeat(columns.size()) + "\n");
    }

    private static void writeRows(
            Summary.Assembly assembly, boolean withFiles, Function<Tally, List<String>> cells, Writer out)
            throws IOException {
        out.write(row(assembly.name(), cells.apply(assembly.tally()), MarkdownSummaries::bold));
        for (AnalysedFile file : withFiles ? assembly.files() : List.<AnalysedFile>of()) {
            out.write(row(file.path(), cells.apply(Tally.of(file)), cell -> cell));
        }
    }

    private static String row(String name, List<String> cells, Function<String, String> style) {
        return Stream.concat(Stream.of(Escape.markdown(name)), cells.stream())
                .map(style)
                .collect(Collectors.joining("|", "|", "|\n"));
    }

    private static String bold(String text) {
        return text.isEmpty() ? "" : "**" + text + "**";
    }

    /** Between HTML tags, Markdown's backslashes would show. */
    private static String html(String text) {
        return Escape.terminal(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("@", "@&#8288;");
    }
}
