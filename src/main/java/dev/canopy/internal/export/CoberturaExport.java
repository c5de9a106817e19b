package dev.canopy.internal.export;

import dev.canopy.api.Counter;
import dev.canopy.internal.model.Counters;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Cobertura XML. As with .NET's own tools, an assembly is a package. A file without classes is a class in its folder. */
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
        writeRates(xml, totals.lines(), totals.branches(), ListedFile.complexity(files));
        xml.attribute("lines-covered", totals.lines().covered())
                .attribute("lines-valid", totals.lines().total())
                .attribute("branches-covered", totals.branches().covered())
                .attribute("branches-valid", totals.branches().total())
                .attribute("version", "1.9")
                .attribute("timestamp", date.getEpochSecond());
        xml.start("sources");
        for (String folder : sourceFolders(files)) {
            xml.text("source", folder);
        }
        xml.end().start("packages");
        List<ListedPart> parts = files.stream()
                .flatMap(file -> ListedPart.withUnplacedLines(file).stream())
                .toList();
        for (Map.Entry<String, List<ListedPart>> entry :
                ListedFile.group(parts, CoberturaExport::packageOf).entrySet()) {
            writePackage(entry.getKey(), entry.getValue());
        }
        xml.end().end();
    }

    private static String packageOf(ListedPart part) {
        return part.isDotNet() && (part.hasClass() || part.isUnplacedLines())
                ? part.unit().module()
                : part.packageName();
    }

    private void writePackage(String name, List<ListedPart> parts) throws IOException {
        List<ListedFile> files =
                ListedPart.joined(parts.stream().filter(ListedPart::hasLines).toList());
        Counters counters = ListedFile.sum(files);
        xml.start("package").attribute("name", name);
        writeRates(
                xml,
                counters.lines(),
                counters.branches(),
                ListedFile.complexity(parts.stream()
                        .filter(part -> !part.isUnplacedLines())
                        .map(ListedPart::code)
                        .toList()));
        xml.start("classes");
        for (ListedPart part : parts) {
            new CoberturaClasses(xml, part).write(fileName(part.file()));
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
    private List<String> sourceFolders(List<ListedFile> files) {
        if (placement.isAtTop()) {
            return List.of(".");
        }
        if (placement.onGitLab()) {
            return List.of(placement.top().toString());
        }
        boolean reachesOutside = files.stream().map(ListedFile::report).anyMatch(placement::isShownFromTop);
        return reachesOutside
                ? List.of(".", placement.root().toString(), placement.top().toString())
                : List.of(".", placement.root().toString());
    }

    static void writeRates(XmlWriter xml, Counter lines, Counter branches, long complexity) throws IOException {
        xml.attribute("line-rate", rate(lines)).attribute("branch-rate", rate(branches));
        xml.attribute("complexity", complexity);
    }

    /** Rounded down, so that it is 1 only when nothing is missed. */
    private static String rate(Counter counter) {
        return counter.isEmpty() ? "1" : Shares.floor(counter, 1, 4).toPlainString();
    }
}
