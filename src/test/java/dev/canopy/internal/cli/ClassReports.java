package dev.canopy.internal.cli;

import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Writes small reports that name classes. */
final class ClassReports {
    private ClassReports() {}

    static String cobertura(String... packages) {
        return "<coverage><packages>" + String.join("", packages) + "</packages></coverage>";
    }

    static String assembly(String name, String... classes) {
        return "<package name='" + name + "'><classes>" + String.join("", classes) + "</classes></package>";
    }

    /** Each line is {@code NUMBER:HITS}, or {@code NUMBER:HITS:TAKEN/BRANCHES}. */
    static String type(String name, String file, String lines) {
        StringBuilder xml = new StringBuilder("<class name='" + name + "' filename='" + file + "'><lines>");
        for (String line : lines.split(" ", -1)) {
            String[] parts = line.split(":", -1);
            xml.append("<line number='%s' hits='%s'".formatted(parts[0], parts[1]));
            xml.append(parts.length > 2 ? " branch='true' condition-coverage='0% (" + parts[2] + ")'/>" : "/>");
        }
        return xml + "</lines></class>";
    }

    static String jacoco(String name, String... content) {
        return "<report name='" + name + "'><package name='shop'>" + String.join("", content) + "</package></report>";
    }

    static String jacocoClass(String name, String file, String... methods) {
        String source = file.isEmpty() ? "" : " sourcefilename='" + file + "'";
        return "<class name='shop/" + name + "'" + source + ">" + String.join("", methods) + "</class>";
    }

    /** Its counters are {@code COVERED/TOTAL} of lines, then of branches. Each line has one instruction. */
    static String method(String nameAndDescriptor, int line, String counters) {
        String[] name = nameAndDescriptor.replace("<", "&lt;").split("(?=\\()", -1);
        String[] figures = counters.split(" ", -1);
        return "<method name='%s' desc='%s'%s>".formatted(name[0], name[1], line > 0 ? " line='" + line + "'" : "")
                + counter("INSTRUCTION", figures[0])
                + counter("LINE", figures[0])
                + (figures.length > 1 ? counter("BRANCH", figures[1]) : "")
                + "</method>";
    }

    private static String counter(String type, String fraction) {
        int[] counts = fraction(fraction);
        return "<counter type='%s' covered='%d' missed='%d'/>".formatted(type, counts[0], counts[1]);
    }

    /** Takes lines as {@link #type} does. */
    static String sourceFile(String name, String lines) {
        StringBuilder xml = new StringBuilder("<sourcefile name='" + name + "'>");
        for (String line : lines.split(" ", -1)) {
            String[] parts = line.split(":", -1);
            int ran = Integer.parseInt(parts[1]);
            int[] branches = fraction(parts.length > 2 ? parts[2] : "0/0");
            xml.append("<line nr='%s' ci='%d' mi='%d' cb='%d' mb='%d'/>"
                    .formatted(parts[0], ran, 1 - ran, branches[0], branches[1]));
        }
        return xml + "</sourcefile>";
    }

    private static int[] fraction(String text) {
        int covered = Integer.parseInt(text.substring(0, text.indexOf('/')));
        return new int[] {covered, Integer.parseInt(text.substring(text.indexOf('/') + 1)) - covered};
    }

    /** Such as "Cart 2/3 1/2": the name, the lines, and the branches if there are any. */
    static List<String> figures(JsonNode rows) {
        List<String> figures = new ArrayList<>();
        rows.forEach(row ->
                figures.add(row.get("name").asString() + figure(row.path("lines")) + figure(row.path("branches"))));
        return figures;
    }

    static String figure(JsonNode counter) {
        return counter.isMissingNode() ? "" : " " + counter.get("covered") + "/" + counter.get("total");
    }
}
