package dev.canopy.internal.export;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.format.generic.CloverFormat;
import dev.canopy.internal.model.Counters;
import java.io.IOException;
import java.io.Writer;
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
        Map<String, List<ListedFile>> folders = ListedFile.byFolder(files);
        startMetrics(files, xml)
                .attribute("packages", folders.size())
                .attribute("files", files.size())
                .end();
        for (Map.Entry<String, List<ListedFile>> folder : folders.entrySet()) {
            xml.start("package").attribute("name", ListedFile.packageName(folder.getKey()));
            startMetrics(folder.getValue(), xml)
                    .attribute("files", folder.getValue().size())
                    .end();
            for (ListedFile file : folder.getValue()) {
                writeFile(file, xml);
            }
            xml.end();
        }
        xml.end().end();
    }

    private static void writeFile(ListedFile file, XmlWriter xml) throws IOException {
        xml.start("file").attribute("name", file.report().name()).attribute("path", file.path());
        startMetrics(List.of(file), xml).attribute("classes", 1).end();
        xml.start("class").attribute("name", file.stem());
        startMetrics(List.of(file), xml).end().end();
        for (AnalysedFunction function : file.functions()) {
            xml.start("line").attribute("num", file.lineOf(function)).attribute("count", function.hits());
            xml.attribute("type", "method").attribute("signature", function.name());
            if (function.complexity() > 0) {
                xml.attribute("complexity", function.complexity());
            }
            xml.end();
        }
        for (int i = 0; i < file.lines().size(); i++) {
            Counter branches = file.branches(i);
            xml.start("line")
                    .attribute("num", file.lines().number(i))
                    .attribute("count", file.lines().hits(i));
            xml.attribute("type", branches.isEmpty() ? "stmt" : "cond");
            if (!branches.isEmpty()) {
                xml.attribute("truecount", branches.covered()).attribute("falsecount", branches.missed());
            }
            xml.end();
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
