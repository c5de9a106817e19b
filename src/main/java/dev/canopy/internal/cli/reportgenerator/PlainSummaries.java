package dev.canopy.internal.cli.reportgenerator;

import dev.canopy.api.Counter;
import dev.canopy.internal.text.Escape;
import java.io.IOException;
import java.io.Writer;

/** Summary.txt, Summary.csv and TeamCity's service messages. */
final class PlainSummaries {
    private PlainSummaries() {}

    static void text(Summary summary, Writer out) throws IOException {
        out.write(Escape.terminal(summary.heading()) + "\n");
        for (Summary.Fact fact : summary.facts(false)) {
            out.write("  " + fact.label() + ": " + Escape.terminal(fact.value()) + "\n");
        }
        int width = 0;
        for (Summary.Assembly assembly : summary.assemblies()) {
            width = Math.max(width, assembly.name().length());
            for (Summary.ClassRow member : assembly.classes()) {
                width = Math.max(width, member.readableName().length());
            }
        }
        width += 9 + summary.quota().decimals();
        for (Summary.Assembly assembly : summary.assemblies()) {
            out.write("\n"
                    + row(
                            assembly.name(),
                            summary.quota().percent(assembly.tally().lines()),
                            width));
            for (Summary.ClassRow member : assembly.classes()) {
                out.write(row(
                        "  " + member.readableName(),
                        summary.quota().percent(member.tally().lines()),
                        width));
            }
        }
    }

    private static String row(String name, String figure, int width) {
        return Escape.terminal(name) + " ".repeat(width - name.length() - figure.length()) + figure + "\n";
    }

    static void csv(Summary summary, Writer out) throws IOException {
        out.write("Summary\n");
        for (Summary.Fact fact : summary.facts(false)) {
            out.write(record(fact.label() + ":", fact.value()));
            if (fact.label().equals("Total lines")) {
                break;
            }
        }
        for (Summary.Assembly assembly : summary.assemblies()) {
            out.write("\n"
                    + record(
                            assembly.name(),
                            summary.quota().percent(assembly.tally().lines())) + "\n");
            for (Summary.ClassRow member : assembly.classes()) {
                out.write(record(
                        member.name(), summary.quota().percent(member.tally().lines())));
            }
        }
    }

    private static String record(String name, String value) {
        return Escape.csv(name) + ";" + Escape.csv(value) + "\n";
    }

    /** Lines go under S, for statements: a build's failure conditions know ReportGenerator's figure by that key. */
    static void teamCity(Summary summary, Writer out) throws IOException {
        statistics("S", summary.total().lines(), out);
        statistics("R", summary.total().branches(), out);
        statistics("C", summary.classes(), out);
        statistics("M", summary.total().methods(), out);
    }

    private static void statistics(String letter, Counter counter, Writer out) throws IOException {
        if (!counter.isEmpty()) {
            String start = "##teamcity[buildStatisticValue key='CodeCoverage";
            out.write(start + letter + "' value='" + new Quota(2).number(counter) + "']\n");
            out.write(start + "Abs" + letter + "Covered' value='" + counter.covered() + "']\n");
            out.write(start + "Abs" + letter + "Total' value='" + counter.total() + "']\n");
        }
    }
}
