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

    private final Placement placement;

    private CoberturaExport(XmlWriter xml, Placement placement) {
        this.xml = xml;
        this.placement = placement;
    }

    static void write(ExportSource source, Writer out) throws IOException {
        List<ListedFile> files = ListedFile.all(source);
        new CoberturaExport(new XmlWriter(out, DOCTYPE), source.placement())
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
        xml.start("sources");
        for (String folder : sourceFolders()) {
            xml.text("source", folder);
        }
        xml.end().start("packages");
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

    /**
     * GitLab can join a source folder to a name, but then it loses a file that two packages list, and a checkout in a
     * folder of the runner's choosing. So there the names start at the repository's top.
     */
    private String fileName(ListedFile file) {
        return placement.onGitLab() ? placement.pathFromTop(file.report()) : file.path();
    }

    /** Only a project below the top needs a folder of this machine, for the readers that start at the top. */
    private List<String> sourceFolders() {
        if (placement.isAtTop()) {
            return List.of(".");
        }
        return placement.onGitLab()
                ? List.of(placement.top().toString())
                : List.of(".", placement.root().toString());
    }

    private void writeClass(ListedFile file) throws IOException {
        xml.start("class").attribute("name", file.report().name()).attribute("filename", fileName(file));
        writeRates(file.counters().lines(), file.counters().branches(), ListedFile.complexity(List.of(file)));
        xml.start("methods");
        MethodSignatures signatures = new MethodSignatures();
        for (AnalysedFunction function : file.functions()) {
            writeMethod(file, function, signatures);
        }
        xml.end().start("lines");
        for (int i = 0; i < file.lines().size(); i++) {
            writeLine(file.lines().number(i), file.lines().hits(i), file.branches(i));
        }
        xml.end().end();
    }

    /** Readers take a method to have run if one of its lines did; where that would mislead, it gets one line of its own. */
    private void writeMethod(ListedFile file, AnalysedFunction function, MethodSignatures signatures)
            throws IOException {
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
        xml.start("method")
                .attribute("name", function.name())
                .attribute("signature", signatures.distinct(function.name(), ""));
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
