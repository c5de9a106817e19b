package dev.canopy.internal.export;

import dev.canopy.api.Counter;
import dev.canopy.internal.format.generic.CloverFormat;
import dev.canopy.internal.model.Counters;
import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Clover XML in Istanbul's dialect, the one that can hold any number of branches on a line. */
final class CloverExport {
    private CloverExport() {}

    static void write(ExportSource source, Writer out) throws IOException {
        List<ListedFile> files = ListedFile.all(source);
        long time = source.revision().date().toEpochMilli();
        XmlWriter xml = new XmlWriter(out, "");
        xml.start("coverage").attribute("generated", time).attribute("clover", CloverFormat.ISTANBUL_VERSION);
        xml.start("project").attribute("timestamp", time).attribute("name", "All files");
        List<List<ListedPart>> classes =
                files.stream().map(CloverExport::classesOf).toList();
        Map<String, List<List<ListedPart>>> packages =
                ListedFile.group(classes, parts -> parts.getFirst().packageName());
        startMetrics(files, xml)
                .attribute("packages", packages.size())
                .attribute("files", files.size())
                .end();
        for (Map.Entry<String, List<List<ListedPart>>> entry : packages.entrySet()) {
            List<ListedFile> inPackage = entry.getValue().stream()
                    .map(parts -> parts.getFirst().file())
                    .toList();
            xml.start("package").attribute("name", entry.getKey());
            startMetrics(inPackage, xml).attribute("files", inPackage.size()).end();
            for (List<ListedPart> parts : entry.getValue()) {
                writeFile(parts, xml);
            }
            xml.end();
        }
        xml.end().end();
    }

    /** The format has no modules, so a class that two assemblies have is one. */
    private static List<ListedPart> classesOf(ListedFile file) {
        return ListedFile.group(ListedPart.withLines(file), part -> part.unit().className()).values().stream()
                .map(copies -> new ListedPart(
                        copies.getFirst().unit(), copies.getFirst().reported(), ListedPart.join(copies), file))
                .sorted(Comparator.comparingInt(part -> part.code().lines().number(0)))
                .toList();
    }

    private static void writeFile(List<ListedPart> parts, XmlWriter xml) throws IOException {
        ListedFile file = parts.getFirst().file();
        xml.start("file").attribute("name", file.report().name()).attribute("path", file.path());
        startMetrics(List.of(file), xml).attribute("classes", parts.size()).end();
        for (ListedPart part : parts) {
            xml.start("class").attribute("name", nameOf(part, parts));
            startMetrics(List.of(part.code()), xml).end().end();
        }
        for (ListedPart part : parts) {
            for (ListedMethod method : part.code().methods()) {
                writeMethod(part.code(), method, xml);
                endLine(part, parts, xml);
            }
        }
        for (int i = 0; i < file.lines().size(); i++) {
            int line = file.lines().number(i);
            writeLine(file, i, xml);
            endLine(
                    parts.stream()
                            .filter(part -> part.code().lines().indexOf(line) >= 0)
                            .findFirst()
                            .orElse(parts.getFirst()),
                    parts,
                    xml);
        }
        xml.end();
    }

    /** Clover leaves out the package that the file stands in. .NET's classes go by their full names everywhere. */
    private static String nameOf(ListedPart part, List<ListedPart> parts) {
        if (!part.hasClass()) {
            return part.file().stem();
        }
        String name = part.unit().className();
        String simple = name.substring(name.lastIndexOf('.') + 1);
        boolean inPackage = name.equals(parts.getFirst().packageName().replace('\\', '.') + "." + simple);
        return inPackage && !part.isDotNet() ? simple : name;
    }

    private static void writeMethod(ListedFile code, ListedMethod method, XmlWriter xml) throws IOException {
        xml.start("line").attribute("num", code.lineOf(method)).attribute("count", method.hits());
        xml.attribute("type", "method").attribute("signature", method.fullName());
        if (method.complexity() > 0) {
            xml.attribute("complexity", method.complexity());
        }
    }

    private static void writeLine(ListedFile file, int index, XmlWriter xml) throws IOException {
        Counter branches = file.branches(index);
        xml.start("line")
                .attribute("num", file.lines().number(index))
                .attribute("count", file.lines().hits(index));
        xml.attribute("type", branches.isEmpty() ? "stmt" : "cond");
        if (!branches.isEmpty()) {
            xml.attribute("truecount", branches.covered()).attribute("falsecount", branches.missed());
        }
    }

    /** The format does not say whose a line is, so in a file of several classes an attribute of our own does. */
    private static void endLine(ListedPart owner, List<ListedPart> parts, XmlWriter xml) throws IOException {
        if (parts.size() > 1) {
            xml.attribute("class", nameOf(owner, parts));
        }
        xml.end();
    }

    private static XmlWriter startMetrics(List<ListedFile> files, XmlWriter xml) throws IOException {
        Counters counters = ListedFile.sum(files);
        xml.start("metrics");
        writePair("statements", counters.lines(), xml);
        writePair("conditionals", counters.branches(), xml);
        writePair("methods", counters.functions(), xml);
        writePair("elements", counters.lines().plus(counters.branches()).plus(counters.functions()), xml);
        return xml.attribute("complexity", ListedFile.complexity(files));
    }

    private static void writePair(String name, Counter counter, XmlWriter xml) throws IOException {
        xml.attribute(name, counter.total()).attribute("covered" + name, counter.covered());
    }
}
