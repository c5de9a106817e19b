package dev.canopy.internal.cli.reportgenerator;

import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.text.Escape;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Summary.md and SummaryGithub.md. */
final class MarkdownSummaries {
    private MarkdownSummaries() {}

    /** The hotspots, and one table for all the assemblies and their classes. */
    static void plain(Summary summary, List<RiskScope.Method> hotspots, Writer out) throws IOException {
        writeHeadingAndFacts(summary, out);
        writeHotspots(hotspots, out);
        out.write("\n# Coverage\n\n");
        List<String> columns = new ArrayList<>(List.of("Covered", "Uncovered", "Coverable", "Total", "Line coverage"));
        if (!summary.total().branches().isEmpty()) {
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
        Table table = new Table(" ", out);
        table.head(List.of("Name"), columns);
        for (Summary.Assembly assembly : summary.assemblies()) {
            table.boldRow(assembly.name(), cells.apply(assembly.tally()));
            for (Summary.ClassRow row : assembly.classes()) {
                table.row(List.of(row.readableName()), cells.apply(row.tally()));
            }
        }
    }

    /** One row for each assembly. */
    static void assemblies(Summary summary, Writer out) throws IOException {
        writeHeadingAndFacts(summary, out);
        Table table = new Table("", out);
        table.head(List.of("Assembly"), measured(summary, "Line coverage", "Branch coverage"));
        for (Summary.Assembly assembly : summary.assemblies()) {
            table.boldRow(assembly.name(), percentages(summary, assembly.tally()));
        }
    }

    /** A table that folds away for each assembly. */
    static void gitHub(Summary summary, Writer out) throws IOException {
        out.write("# " + Escape.markdown(summary.heading()) + "\n<details open><summary>Summary</summary>\n\n");
        writeFacts(summary, out);
        out.write("</details>\n\n## Coverage\n");
        Table table = new Table("", out);
        for (Summary.Assembly assembly : summary.assemblies()) {
            out.write("<details><summary>" + html(assembly.name()) + " - "
                    + summary.quota().percent(assembly.tally().lines()) + "</summary>\n\n");
            table.head(List.of("Name"), measured(summary, "Line", "Branch"));
            table.boldRow(assembly.name(), percentages(summary, assembly.tally()));
            for (Summary.ClassRow row : assembly.classes()) {
                table.row(List.of(row.name()), percentages(summary, row.tally()));
            }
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

    private static void writeHeadingAndFacts(Summary summary, Writer out) throws IOException {
        out.write("# " + Escape.markdown(summary.heading()) + "\n\n");
        writeFacts(summary, out);
    }

    private static void writeHotspots(List<RiskScope.Method> hotspots, Writer out) throws IOException {
        out.write("# Risk Hotspots\n\n");
        if (hotspots.isEmpty()) {
            out.write("No risk hotspots found.\n");
            return;
        }
        Table table = new Table(" ", out);
        table.head(
                List.of("Assembly", "Class", "Method"),
                List.of("Cyclomatic complexity", "NPath complexity", "Crap Score"));
        for (RiskScope.Method method : hotspots) {
            AnalysedFunction function = method.function();
            table.row(
                    List.of(method.owner().assembly(), method.owner().className(), function.name()),
                    List.of(
                            score(function.complexity()),
                            score((double) function.npath()),
                            score(function.hasCrap() ? function.crap() : 0)));
        }
    }

    /** Zero means that it is not known. */
    private static String score(double value) {
        return value == 0
                ? ""
                : BigDecimal.valueOf(value)
                        .setScale(2, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString();
    }

    private static List<String> percentages(Summary summary, Tally tally) {
        return measured(
                summary, summary.quota().percent(tally.lines()), summary.quota().percent(tally.branches()));
    }

    /** The cell for branches is there only if the reports have any. */
    private static List<String> measured(Summary summary, String lines, String branches) {
        return summary.total().branches().isEmpty() ? List.of(lines) : List.of(lines, branches);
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

    /** Names stand left and figures right, with the padding on both sides of each. */
    private record Table(String padding, Writer out) {
        void head(List<String> names, List<String> figures) throws IOException {
            write(names, figures, MarkdownSummaries::bold);
            out.write("|" + ":---|".repeat(names.size()) + "---:|".repeat(figures.size()) + "\n");
        }

        void row(List<String> names, List<String> figures) throws IOException {
            write(names, figures, cell -> cell);
        }

        void boldRow(String name, List<String> figures) throws IOException {
            write(List.of(name), figures, MarkdownSummaries::bold);
        }

        private void write(List<String> names, List<String> figures, UnaryOperator<String> style) throws IOException {
            out.write(Stream.concat(names.stream().map(Escape::markdown), figures.stream())
                    .map(cell -> padding + style.apply(cell) + padding)
                    .collect(Collectors.joining("|", "|", "|\n")));
        }
    }
}
