package dev.canopy.internal.format.jvm;

import dev.canopy.api.Counter;
import dev.canopy.internal.format.cursor.XmlCursor;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.reader.DistinctKeys;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.PathHint;
import dev.canopy.internal.model.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One package of a JaCoCo report. Its classes hold the methods and its source files the lines. */
final class JacocoPackage {
    private record JvmClass(String name, String sourceFile, Unit unit, List<FunctionCoverage> methods) {}

    private record JacocoLine(int number, Counter instructions, Counter branches) {}

    private final XmlCursor xml;
    private final String name;
    private final String module;
    private final PathHint hint;
    private final ReportBuilder report;
    private final List<JvmClass> classes = new ArrayList<>();
    private final Map<String, List<JacocoLine>> sourceFiles = new LinkedHashMap<>();

    JacocoPackage(XmlCursor xml, String module, PathHint hint, ReportBuilder report) {
        this.xml = xml;
        this.name = xml.attribute("name");
        this.module = module;
        this.hint = hint;
        this.report = report;
    }

    void read() {
        for (String element : xml.children()) {
            if (element.equals("class")) {
                readClass();
            } else if (element.equals("sourcefile")) {
                report.readRecord("", () -> readLines(xml.required("name")));
            }
        }
        Map<String, List<JvmClass>> classesByFile = new LinkedHashMap<>();
        sourceFiles.keySet().forEach(file -> classesByFile.put(file, new ArrayList<>()));
        for (JvmClass type : classes) {
            classesByFile
                    .computeIfAbsent(sourceFileOf(type), unused -> new ArrayList<>())
                    .add(type);
        }
        classesByFile.forEach(this::addFile);
        report.finishFiles();
    }

    private void readClass() {
        String className = xml.attribute("name");
        JvmClass type = new JvmClass(
                className, xml.attribute("sourcefilename"), JvmCoverage.unit(module, className), new ArrayList<>());
        DistinctKeys keys = new DistinctKeys();
        for (String element : xml.children()) {
            if (element.equals("method")) {
                report.readRecord(className, () -> type.methods().add(readMethod(className, keys)));
            } else if (element.equals("lines")) {
                throw new Refusal(
                        ErrorCode.BAD_REPORT,
                        "gcovr wrote it, and its JaCoCo XML does not say which lines ran",
                        "use gcovr --json instead");
            }
        }
        classes.add(type);
    }

    private FunctionCoverage readMethod(String className, DistinctKeys keys) {
        String method = xml.attribute("name");
        String descriptor = xml.attribute("desc");
        int line = Numbers.line(Math.max(0, xml.count("line", 0)));
        Counter lines = Counter.EMPTY;
        int complexity = 0;
        boolean ran = false;
        for (String element : xml.children()) {
            if (element.equals("counter")) {
                Counter counter = counter("covered", "missed");
                ran |= counter.covered() > 0;
                switch (xml.attribute("type")) {
                    case "LINE" -> lines = counter;
                    case "COMPLEXITY" -> complexity = (int) counter.total();
                    default -> {}
                }
            }
        }
        String key = keys.next(JvmCoverage.methodKey(className, method, descriptor));
        String readable = JvmNames.readable(className, method, descriptor);
        return new FunctionCoverage(key, readable, line, 0, ran ? 1 : 0, lines, complexity, 0);
    }

    private void readLines(String fileName) {
        List<JacocoLine> lines = sourceFiles.computeIfAbsent(fileName, unused -> new ArrayList<>());
        report.readRecords(fileName, xml.children(), element -> {
            if (element.equals("line") && report.isLine(xml.line("nr"))) {
                lines.add(readLine());
            }
        });
    }

    private JacocoLine readLine() {
        if (!xml.has("ci") && !xml.has("mi")) {
            throw new Refusal(
                    ErrorCode.BAD_RECORD,
                    "a <line> has neither ci nor mi, so it does not say whether it ran (from gcovr, use --json)");
        }
        return new JacocoLine(xml.line("nr"), counter("ci", "mi"), counter("cb", "mb"));
    }

    private Counter counter(String covered, String missed) {
        long count = xml.count(covered, 0);
        return Numbers.counter(count, count + xml.count(missed, 0));
    }

    /** Old reports do not say; a class then belongs to the file that is named after its outermost class. */
    private String sourceFileOf(JvmClass type) {
        if (!type.sourceFile().isEmpty()) {
            return type.sourceFile();
        }
        String outer = type.unit().className();
        String stem = outer.substring(outer.lastIndexOf('.') + 1) + ".";
        for (String file : sourceFiles.keySet()) {
            if (file.startsWith(stem)) {
                return file;
            }
        }
        if (sourceFiles.isEmpty()) {
            JvmCoverage.warnOfNoLines(type.name(), report);
        }
        return sourceFiles.isEmpty() ? stem + "java" : "";
    }

    private void addFile(String fileName, List<JvmClass> types) {
        List<JvmClass> included = new ArrayList<>(types);
        included.removeIf(type -> !report.includes(type.unit()));
        Unit whole = new Unit(module, name.replace('/', '.'), "");
        boolean wanted = types.isEmpty() ? report.includes(whole) : !included.isEmpty();
        if (fileName.isEmpty() || !wanted) {
            return;
        }
        // Pester repeats the last folders of the package in the file's name.
        String bareName = Text.lastName(fileName);
        boolean repeats = ("/" + name + "/" + bareName).endsWith("/" + fileName);
        FileCoverageBuilder file = report.file(JvmCoverage.path(name, repeats ? bareName : fileName), hint);
        file.unit(types.isEmpty() ? whole : Unit.NONE);
        for (JvmClass type : included) {
            file.unit(type.unit());
            type.methods().forEach(method -> file.function(JvmCoverage.METHODS, method));
        }
        for (JacocoLine line : sourceFiles.getOrDefault(fileName, List.of())) {
            JvmCoverage.addLine(file, line.number(), line.instructions(), line.branches());
            if (line.instructions().isEmpty() && line.branches().isEmpty()) {
                // Only Kover lists a line without instructions, and it calls it covered.
                file.lineAtLeast(line.number(), 1, false);
            }
        }
    }
}
