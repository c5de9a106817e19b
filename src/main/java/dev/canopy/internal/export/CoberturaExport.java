package dev.canopy.internal.export;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.Lines;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Cobertura XML, with a package for each folder and a class for each file, named relative to the project's root. */
final class CoberturaExport {
    private static final String DOCTYPE =
            "<!DOCTYPE coverage SYSTEM \"http://cobertura.sourceforge.net/xml/coverage-04.dtd\">";

    private final XmlWriter xml;

    private CoberturaExport(XmlWriter xml) {
        this.xml = xml;
    }

    static void write(ExportSource source, Writer out) throws IOException {
        List<ListedFile> files = ListedFile.all(source);
        new CoberturaExport(new XmlWriter(out, DOCTYPE))
                .writeReport(files, source.revision().date());
    }

    private void writeReport(List<ListedFile> files, Instant date) throws IOException {
        Counters totals = ListedFile.sum(files);
        xml.start("coverage");
        writeRates(totals.lines(), totals.branches(), ListedFile.complexity(files));
        xml.attribute("lines-covered", totals.lines().covered())
                .attribute("lines-valid", totals.lines().total())
                .attribute("branches-covered", totals.branches().covered())
                .attribute("branches-valid", totals.branches().total())
                .attribute("version", "1.9")
                .attribute("timestamp", date.getEpochSecond());
        xml.start("sources").text("source", ".").end().start("packages");
        for (Map.Entry<String, List<ListedFile>> folder :
                ListedFile.byFolder(files).entrySet()) {
            Counters counters = ListedFile.sum(folder.getValue());
            xml.start("package").attribute("name", ListedFile.packageName(folder.getKey()));
            writeRates(counters.lines(), counters.branches(), ListedFile.complexity(folder.getValue()));
            xml.start("classes");
            for (ListedFile file : folder.getValue()) {
                writeClass(file);
            }
            xml.end().end();
        }
        xml.end().end();
    }

    private void writeClass(ListedFile file) throws IOException {
        xml.start("class").attribute("name", file.report().name()).attribute("filename", file.path());
        writeRates(file.counters().lines(), file.counters().branches(), ListedFile.complexity(List.of(file)));
        xml.start("methods");
        for (AnalysedFunction function : file.functions()) {
            writeMethod(file, function);
        }
        xml.end().start("lines");
        for (int i = 0; i < file.lines().size(); i++) {
            writeLine(file.lines().number(i), file.lines().hits(i), file.branches(i));
        }
        xml.end().end();
    }

    /** Readers take a method to have run if one of its lines did; where that would mislead, it gets one line of its own. */
    private void writeMethod(ListedFile file, AnalysedFunction function) throws IOException {
        Lines lines = file.lines();
        int line = file.lineOf(function);
        Counter own = lines.counter(line, function.endLine());
        boolean listed = !own.isEmpty() && (own.covered() > 0) == (function.hits() > 0);
        int found = lines.indexOf(line);
        int first = found >= 0 ? found : -found - 1;
        int end = listed ? first + (int) own.total() : first;
        Counter branches = Counter.EMPTY;
        for (int i = first; i < end; i++) {
            branches = branches.plus(file.branches(i));
        }
        xml.start("method").attribute("name", function.name()).attribute("signature", "");
        writeRates(listed ? own : new Counter(Long.signum(function.hits()), 1), branches, function.complexity());
        xml.start("lines");
        for (int i = first; i < end; i++) {
            writeLine(lines.number(i), lines.hits(i), file.branches(i));
        }
        if (!listed) {
            writeLine(line, function.hits(), Counter.EMPTY);
        }
        xml.end().end();
    }

    private void writeLine(int number, long hits, Counter branches) throws IOException {
        xml.start("line").attribute("number", number).attribute("hits", hits);
        xml.attribute("branch", String.valueOf(!branches.isEmpty()));
        if (!branches.isEmpty()) {
            long percent = branches.covered() * 100 / branches.total();
            xml.attribute("condition-coverage", percent + "% (" + branches.covered() + "/" + branches.total() + ")");
        }
        xml.end();
    }

    private void writeRates(Counter lines, Counter branches, long complexity) throws IOException {
        xml.attribute("line-rate", rate(lines)).attribute("branch-rate", rate(branches));
        xml.attribute("complexity", complexity);
    }

    /** Rounded down, so that it is 1 only when nothing is missed. */
    private static String rate(Counter counter) {
        return counter.isEmpty() ? "1" : Shares.floor(counter, 1, 4).toPlainString();
    }
}
