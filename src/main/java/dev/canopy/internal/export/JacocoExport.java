package dev.canopy.internal.export;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Folder;
import dev.canopy.internal.format.jvm.JvmCoverage;
import dev.canopy.internal.format.jvm.JvmNames;
import dev.canopy.internal.model.Counters;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** JaCoCo XML. A JVM source is filed under its package, and any other under its folder. */
final class JacocoExport {
    private static final String DOCTYPE = "<!DOCTYPE report PUBLIC \"-//JACOCO//DTD Report 1.1//EN\" \"report.dtd\">";

    private final XmlWriter xml;

    private JacocoExport(XmlWriter xml) {
        this.xml = xml;
    }

    static void write(ExportSource source, Writer out) throws IOException {
        List<ListedFile> files = ListedFile.all(source);
        new JacocoExport(new XmlWriter(out, DOCTYPE)).writeReport(files);
    }

    /** With several source roots each is a group, since two may hold the same package and file. */
    private void writeReport(List<ListedFile> files) throws IOException {
        xml.start("report").attribute("name", "Canopy");
        Map<String, List<ListedFile>> byRoot = group(files, JacocoExport::rootOf);
        for (Map.Entry<String, List<ListedFile>> root : byRoot.entrySet()) {
            if (byRoot.size() > 1) {
                xml.start("group").attribute("name", root.getKey());
            }
            for (Map.Entry<String, List<ListedFile>> entry :
                    group(root.getValue(), JacocoExport::packageOf).entrySet()) {
                writePackage(entry.getKey(), entry.getValue());
            }
            if (byRoot.size() > 1) {
                endWithCounters(root.getValue());
            }
        }
        endWithCounters(files);
    }

    private static Map<String, List<ListedFile>> group(List<ListedFile> files, Function<ListedFile, String> key) {
        return files.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
    }

    private static String packageOf(ListedFile file) {
        String folder = Folder.parentOf(file.path());
        return file.report().coverage().origin().units().stream()
                .map(unit -> unit.packageName().replace('.', '/'))
                .filter(name -> JvmNames.isSource(file.path()) && !name.isEmpty() && folder.endsWith("/" + name))
                .findFirst()
                .orElse(folder);
    }

    private static String rootOf(ListedFile file) {
        String folder = Folder.parentOf(file.path());
        int length = folder.length() - packageOf(file).length();
        return length == 0 ? "." : folder.substring(0, length - 1);
    }

    private void writePackage(String name, List<ListedFile> files) throws IOException {
        xml.start("package").attribute("name", name);
        for (ListedFile file : files) {
            xml.start("class").attribute("name", JvmCoverage.path(name, file.stem()));
            xml.attribute("sourcefilename", file.report().name());
            MethodSignatures signatures = new MethodSignatures();
            for (AnalysedFunction function : file.functions()) {
                writeMethod(file, function, signatures);
            }
            endWithCounters(List.of(file));
        }
        for (ListedFile file : files) {
            writeLines(file);
        }
        endWithCounters(files);
    }

    private void writeMethod(ListedFile file, AnalysedFunction function, MethodSignatures signatures)
            throws IOException {
        boolean ran = function.hits() > 0;
        xml.start("method")
                .attribute("name", function.name())
                .attribute("desc", signatures.distinct(function.name(), ""))
                .attribute("line", file.lineOf(function));
        writeCounter(
                "LINE", ran ? function.lines() : new Counter(0, function.lines().total()));
        writeCounter("METHOD", new Counter(ran ? 1 : 0, 1));
        xml.end();
    }

    private void writeLines(ListedFile file) throws IOException {
        xml.start("sourcefile").attribute("name", file.report().name());
        for (int i = 0; i < file.lines().size(); i++) {
            Counter instructions = instructions(file, i);
            Counter branches = file.branches(i);
            xml.start("line")
                    .attribute("nr", file.lines().number(i))
                    .attribute("mi", instructions.missed())
                    .attribute("ci", instructions.covered())
                    .attribute("mb", branches.missed())
                    .attribute("cb", branches.covered())
                    .end();
        }
        endWithCounters(List.of(file));
    }

    /** The format says whether a line ran by its instructions, so a line without any counts as one. */
    private static Counter instructions(ListedFile file, int index) {
        Counter known = file.report()
                .coverage()
                .probes(Metric.INSTRUCTIONS)
                .at(file.lines().number(index));
        int ran = Long.signum(file.lines().hits(index));
        return !known.isEmpty() && Long.signum(known.covered()) == ran ? known : new Counter(ran, 1);
    }

    private void endWithCounters(List<ListedFile> files) throws IOException {
        Counter instructions = Counter.EMPTY;
        int filesRun = 0;
        for (ListedFile file : files) {
            for (int i = 0; i < file.lines().size(); i++) {
                instructions = instructions.plus(instructions(file, i));
            }
            filesRun += Long.signum(file.counters().lines().covered());
        }
        Counters counters = ListedFile.sum(files);
        writeCounter("INSTRUCTION", instructions);
        writeCounter("BRANCH", counters.branches());
        writeCounter("LINE", counters.lines());
        writeCounter("METHOD", counters.functions());
        writeCounter("CLASS", new Counter(filesRun, files.size()));
        xml.end();
    }

    private void writeCounter(String type, Counter counter) throws IOException {
        if (!counter.isEmpty()) {
            xml.start("counter").attribute("type", type);
            xml.attribute("missed", counter.missed())
                    .attribute("covered", counter.covered())
                    .end();
        }
    }
}
