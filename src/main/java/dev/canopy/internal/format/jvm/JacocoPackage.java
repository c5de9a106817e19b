package dev.canopy.internal.format.jvm;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.format.cursor.XmlCursor;
import dev.canopy.internal.format.dotnet.DotNetNames;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.reader.DistinctKeys;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.Declaration;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.OwnCounts;
import dev.canopy.internal.model.PathHint;
import dev.canopy.internal.model.Unit;
import dev.canopy.internal.model.WarningCode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One package of a JaCoCo report. Its classes hold the methods and its source files the lines. */
final class JacocoPackage {

    private final XmlCursor xml;
    private final String name;
    private final String module;
    private final PathHint hint;
    private final ReportBuilder report;
    private final List<JacocoClass> classes = new ArrayList<>();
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
        if (sourceFiles.isEmpty()) {
            classes.stream()
                    .filter(type -> type.sourceFile().isEmpty())
                    .findFirst()
                    .ifPresent(type -> JvmCoverage.warnOfNoLines(type.name(), report));
        }
        UnnamedSources.place(classes, sourceFiles).forEach(this::addFile);
        report.finishFiles();
    }

    private void readClass() {
        String className = xml.attribute("name");
        String sourceFile = xml.attribute("sourcefilename");
        List<FunctionCoverage> methods = new ArrayList<>();
        Map<String, Counter> stated = new HashMap<>();
        Map<String, Counter> ofMethods = new HashMap<>();
        DistinctKeys keys = new DistinctKeys();
        for (String element : xml.children()) {
            switch (element) {
                case "method" ->
                    report.readRecord(className, () -> methods.add(readMethod(className, keys, ofMethods)));
                case "counter" -> report.readRecord(className, () -> readCounter(stated));
                case "lines" ->
                    throw new Refusal(
                            ErrorCode.BAD_REPORT,
                            "gcovr wrote it, and its JaCoCo XML does not say which lines ran",
                            "use gcovr --json instead");
                default -> {}
            }
        }
        // A class that states any counter leaves out only those that are zero.
        Map<String, Counter> own = stated.isEmpty() ? ofMethods : stated;
        Counters counters = Counters.EMPTY
                .with(Metric.LINES, own.getOrDefault("LINE", Counter.EMPTY))
                .with(Metric.INSTRUCTIONS, own.getOrDefault("INSTRUCTION", Counter.EMPTY))
                .with(Metric.BRANCHES, own.getOrDefault("BRANCH", Counter.EMPTY));
        classes.add(new JacocoClass(className, sourceFile, JvmCoverage.unit(module, className), methods, counters));
    }

    private void readCounter(Map<String, Counter> byType) {
        byType.put(xml.attribute("type"), counter("covered", "missed"));
    }

    /** Also adds the method's counters to its class's sums. */
    private FunctionCoverage readMethod(String className, DistinctKeys keys, Map<String, Counter> sums) {
        Declaration declaration = new Declaration(className, xml.attribute("name"), xml.attribute("desc"));
        int line = Numbers.line(Math.max(0, xml.count("line", 0)));
        Map<String, Counter> counters = new HashMap<>();
        for (String element : xml.children()) {
            if (element.equals("counter")) {
                readCounter(counters);
            }
        }
        counters.forEach((type, counter) -> sums.merge(type, counter, Counter::plus));
        return new FunctionCoverage(
                keys.next(JvmCoverage.methodKey(declaration)),
                JvmNames.readable(className, declaration.method(), declaration.signature()),
                line,
                0,
                ran(counters) ? 1 : 0,
                OwnCounts.of(
                        counters.getOrDefault("LINE", Counter.EMPTY), counters.getOrDefault("BRANCH", Counter.EMPTY)),
                (int) counters.getOrDefault("COMPLEXITY", Counter.EMPTY).total(),
                0,
                declaration);
    }

    /** Kover may count a branch of a method that never ran, so the most telling counter decides. */
    private static boolean ran(Map<String, Counter> counters) {
        return Stream.of("METHOD", "LINE", "INSTRUCTION", "BRANCH", "COMPLEXITY")
                .map(type -> counters.getOrDefault(type, Counter.EMPTY))
                .filter(counter -> !counter.isEmpty())
                .findFirst()
                .filter(counter -> counter.covered() > 0)
                .isPresent();
    }

    private void readLines(String fileName) {
        List<JacocoLine> lines = sourceFiles.computeIfAbsent(fileName, _ -> new ArrayList<>());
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

    private void addFile(String fileName, List<JacocoClass> types) {
        Map<Unit, List<JacocoClass>> units =
                types.stream().collect(Collectors.groupingBy(JacocoClass::unit, TreeMap::new, Collectors.toList()));
        if (units.isEmpty()) {
            units.put(new Unit(module, name.replace('/', '.'), ""), List.of());
        }
        Set<Unit> included = units.keySet().stream().filter(report::includes).collect(Collectors.toSet());
        if (fileName.isEmpty()) {
            warnOfLostMethods(types, included);
        } else if (!included.isEmpty()) {
            addUnits(fileName, units, included);
        }
    }

    private void warnOfLostMethods(List<JacocoClass> types, Set<Unit> included) {
        types.stream()
                .filter(type ->
                        included.contains(type.unit()) && !type.methods().isEmpty())
                .findFirst()
                .ifPresent(type -> report.warn(
                        WarningCode.CLASS_UNPLACED,
                        "does not say which file holds " + type.name() + ", so its methods are not counted.\n"
                                + "  Write the report with JaCoCo 0.8.2 or later."));
    }

    private void addUnits(String fileName, Map<Unit, List<JacocoClass>> units, Set<Unit> included) {
        String path = pathOf(fileName);
        // A .NET file in two groups is one file that is linked into two assemblies.
        FileCoverageBuilder file = report.file(path, DotNetNames.isSource(path) ? JvmCoverage.hint("") : hint);
        List<JacocoLine> lines = sourceFiles.getOrDefault(fileName, List.of()).stream()
                .sorted(Comparator.comparingInt(JacocoLine::number))
                .toList();
        Map<Unit, List<JacocoLine>> placed =
                ClassLines.of(units, lines, () -> report.context().sourceText(path));
        units.forEach((unit, types) -> {
            if (included.contains(unit)) {
                addUnit(file.unit(unit), types, placed.get(unit));
            }
        });
        List<Unit> unplaced = units.keySet().stream()
                .filter(unit -> !placed.containsKey(unit))
                .toList();
        if (unplaced.isEmpty() || !Collections.disjoint(unplaced, included)) {
            Set<JacocoLine> claimed =
                    placed.values().stream().flatMap(List::stream).collect(Collectors.toSet());
            lines.stream().filter(line -> !claimed.contains(line)).forEach(line -> line.addTo(file));
            unplaced.stream()
                    .filter(unit -> !included.contains(unit))
                    .findFirst()
                    .ifPresent(unit -> JvmCoverage.warnOfKeptLines(unit, path, report));
        }
    }

    private static void addUnit(FileCoverageBuilder unit, List<JacocoClass> types, @Nullable List<JacocoLine> lines) {
        types.forEach(type -> type.methods().forEach(method -> unit.function(JvmCoverage.METHODS, method)));
        Counters stated = Counters.sum(types, JacocoClass::counters);
        if (lines != null) {
            JacocoLine.addClass(lines, stated.get(Metric.INSTRUCTIONS), unit);
        } else {
            stated.present().forEach(metric -> unit.countOnly(metric, stated.get(metric)));
        }
    }

    /** Pester repeats the last folders of the package in the file's name. */
    private String pathOf(String fileName) {
        String bareName = Text.lastName(fileName);
        boolean repeats = ("/" + name + "/" + bareName).endsWith("/" + fileName);
        return JvmCoverage.path(name, repeats ? bareName : fileName);
    }
}
