package dev.canopy.internal.format.generic;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.format.cursor.XmlCursor;
import dev.canopy.internal.format.dotnet.DotNetNames;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.jvm.JvmNames;
import dev.canopy.internal.format.reader.DistinctKeys;
import dev.canopy.internal.format.reader.MethodExtent;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.symbol.Symbols;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.Declaration;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Numbering;
import dev.canopy.internal.model.OwnCounts;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The classes that a Cobertura report lists for one file. They may share lines, and may be listed again. */
final class CoberturaFile {
    /** The report does not name its producer, and each spells signatures in its own way. */
    private static final Numbering NUMBERING = Numbering.positional("cobertura");

    /** A line gives its branches as a count, or lists them as {@code arms}. */
    private record CoberturaLine(int number, long hits, Counter branches, List<Probe> arms) {}

    private record ClassBranches(FileCoverageBuilder unit, Map<Integer, Counter> byLine) {}

    private final String path;
    private final ReportBuilder report;
    private final FileCoverageBuilder file;

    /** Different classes on one line have different branches; a class that is listed again has the same. */
    private final Map<String, ClassBranches> branchesByClass = new HashMap<>();

    private final Map<Unit, Counters> unplacedByUnit = new HashMap<>();

    CoberturaFile(String path, ReportBuilder report) {
        this.path = path;
        this.report = report;
        this.file = new FileCoverageBuilder(path);
    }

    void readClass(XmlCursor xml, String className, Unit unit) {
        FileCoverageBuilder code = file.unit(unit);
        if (xml.has(CoberturaFormat.UNPLACED_LINES)) {
            report.readRecord(path, () -> addUnplaced(xml, unit));
        }
        List<CoberturaLine> own = new ArrayList<>();
        List<CoberturaLine> ofMethods = new ArrayList<>();
        DistinctKeys keys = new DistinctKeys();
        for (String element : xml.descendants()) {
            if (element.equals("line")) {
                readLine(xml, own);
            } else if (element.equals("method") && xml.has(CoberturaFormat.UNPLACED_LINES)) {
                report.readRecord(path, () -> code.function(NUMBERING, readUnplacedMethod(xml, className, keys)));
            } else if (element.equals("method")) {
                report.readRecord(path, () -> ofMethods.addAll(readMethod(xml, className, keys, code)));
            }
        }
        Map<Integer, Counter> branches = new HashMap<>();
        for (CoberturaLine line : own.isEmpty() ? ofMethods : own) {
            code.lineAtLeast(line.number(), line.hits(), false);
            for (Probe arm : line.arms()) {
                code.probe(Metric.BRANCHES, line.number(), NUMBERING, arm);
            }
            if (!line.branches().isEmpty() && line.arms().isEmpty()) {
                branches.merge(line.number(), line.branches(), Counter::plus);
            }
        }
        Map<Integer, Counter> known = branchesByClass
                .computeIfAbsent(className, _ -> new ClassBranches(code, new HashMap<>()))
                .byLine();
        branches.forEach((line, counter) -> known.merge(line, counter, Counters::max));
    }

    /** A unit's nested types each have a share of its counters. */
    private void addUnplaced(XmlCursor xml, Unit unit) {
        Counters sum = unplacedByUnit.merge(unit, unplaced(xml), Counters::plus);
        sum.present().forEach(metric -> file.unit(unit).countOnly(metric, sum.get(metric)));
    }

    private static Counters unplaced(XmlCursor xml) {
        return Counters.EMPTY
                .with(Metric.LINES, Numbers.fraction(xml.required(CoberturaFormat.UNPLACED_LINES)))
                .with(Metric.BRANCHES, Numbers.fraction(xml.required(CoberturaFormat.UNPLACED_BRANCHES)));
    }

    private FunctionCoverage readUnplacedMethod(XmlCursor xml, String className, DistinctKeys keys) {
        String name = xml.attribute("name");
        String signature = withoutOrdinal(xml.attribute("signature"));
        Counters own = unplaced(xml);
        return new FunctionCoverage(
                keys.next(className + "." + name + signature),
                readable(className, name, signature),
                Numbers.line(xml.count("line", 0)),
                0,
                hits(xml),
                OwnCounts.of(own.lines(), own.branches()),
                complexity(xml),
                0,
                declaration(className, name, signature));
    }

    private static int complexity(XmlCursor xml) {
        return xml.has("complexity") ? Numbers.index(Numbers.complexity(xml.attribute("complexity"))) : 0;
    }

    private void readLine(XmlCursor xml, List<CoberturaLine> lines) {
        report.readRecord(path, () -> {
            long number = xml.count("number");
            if (!Numbers.isHiddenLine(number) && report.isLine(Numbers.line(number))) {
                long hits = hits(xml);
                Counter branches = branches(xml);
                List<Probe> arms = xml.attribute("branch").equalsIgnoreCase("true")
                        ? readArms(xml, !branches.isEmpty())
                        : List.of();
                lines.add(new CoberturaLine((int) number, hits, branches, arms));
            }
        });
    }

    private long hits(XmlCursor xml) {
        return report.hits(report.count(xml.required("hits"), path), path);
    }

    /** grcov writes each arm as a condition with a coverage of 0 or 1. Others write a percentage of several arms, beside a count. */
    private static List<Probe> readArms(XmlCursor xml, boolean counted) {
        List<Probe> arms = new ArrayList<>();
        for (String element : xml.descendants()) {
            if (xml.attribute("type").equals(CoberturaFormat.SINGLE_ARM)) {
                arms.add(
                        new Probe(xml.count("number"), xml.attribute("coverage").equals("0%") ? 0 : 1));
            } else if (!counted
                    && element.equals("condition")
                    && xml.has("coverage")
                    && !xml.attribute("coverage").endsWith("%")) {
                arms.add(new Probe(arms.size(), xml.count("coverage") > 0 ? 1 : 0));
            }
        }
        return arms;
    }

    /** Reads {@code 50% (1/2)}. */
    private Counter branches(XmlCursor xml) {
        String text = xml.attribute("condition-coverage");
        int open = text.indexOf('(');
        int close = text.lastIndexOf(')');
        if (open < 0 || close < open || (xml.has("branch") && !xml.flag("branch"))) {
            return Counter.EMPTY;
        }
        try {
            return Numbers.fraction(text.substring(open + 1, close));
        } catch (Refusal fault) {
            report.leaveOut(path, fault);
            return Counter.EMPTY;
        }
    }

    private List<CoberturaLine> readMethod(
            XmlCursor xml, String className, DistinctKeys keys, FileCoverageBuilder code) {
        String name = xml.attribute("name");
        String signature = withoutOrdinal(xml.attribute("signature"));
        int complexity = complexity(xml);
        // Istanbul gives a method its own hits, and as its only line that of the declaration.
        boolean declarationOnly = xml.has("hits");
        long hits = declarationOnly ? hits(xml) : 0;
        List<CoberturaLine> lines = readLines(xml);
        if (lines.isEmpty()) {
            return lines;
        }
        // cargo-llvm-cov, too, lists only that line.
        boolean fromCargo = path.endsWith(".rs") && lines.size() == 1 && complexity == 0;
        MethodExtent extent = new MethodExtent();
        lines.forEach(line -> extent.add(line.number(), line.number(), line.hits()));
        code.function(
                NUMBERING,
                new FunctionCoverage(
                        fromCargo ? cargoKey(name, extent.line()) : keys.next(className + "." + name + signature),
                        declarationOnly ? name : readable(className, name, signature),
                        extent.line(),
                        fromCargo || (declarationOnly && lines.size() == 1) ? 0 : extent.endLine(),
                        declarationOnly ? hits : extent.hits(),
                        declarationOnly ? OwnCounts.NONE : ownCounts(lines),
                        complexity,
                        0,
                        declaration(className, name, signature)));
        return declarationOnly ? List.of() : lines;
    }

    private List<CoberturaLine> readLines(XmlCursor xml) {
        List<CoberturaLine> lines = new ArrayList<>();
        for (String element : xml.descendants()) {
            if (element.equals("line")) {
                readLine(xml, lines);
            }
        }
        return lines;
    }

    private Declaration declaration(String className, String name, String signature) {
        return hasClasses() ? new Declaration(className, name, signature) : Declaration.NONE;
    }

    /** Canopy's export numbers the methods that would otherwise be alike. */
    private static String withoutOrdinal(String signature) {
        return signature.indexOf('#') < 0 ? signature : signature.replaceFirst("#\\d+$", "");
    }

    private boolean hasClasses() {
        return DotNetNames.isSource(path) || JvmNames.isSource(path);
    }

    /** Other languages' tools list a template once for each instance, or a method's lines only in part. */
    private OwnCounts ownCounts(List<CoberturaLine> lines) {
        if (!hasClasses()) {
            return OwnCounts.NONE;
        }
        long total = lines.stream().mapToInt(CoberturaLine::number).distinct().count();
        long ran = lines.stream()
                .filter(line -> line.hits() > 0)
                .mapToInt(CoberturaLine::number)
                .distinct()
                .count();
        Counter branches = lines.stream().map(CoberturaLine::branches).reduce(Counter.EMPTY, Counter::plus);
        return OwnCounts.of(new Counter(ran, total), branches);
    }

    /**
     * cargo-llvm-cov lists a function again for each instantiation, and for each time that its crate is compiled, and counts
     * them as one. So the key is its line and its name without type arguments.
     */
    private static String cargoKey(String name, int line) {
        StringBuilder key = new StringBuilder().append(line).append(' ');
        int depth = 0;
        for (char c : name.replace("->", "").replace("::<", "<").toCharArray()) {
            depth += c == '<' ? 1 : 0;
            if (depth <= 0) {
                key.append(c);
            }
            depth -= c == '>' ? 1 : 0;
        }
        return key.toString();
    }

    private String readable(String className, String name, String signature) {
        if (DotNetNames.isSource(path)) {
            return className.equals(Text.lastName(path)) ? name : DotNetNames.readable(className, name + signature);
        }
        return JvmNames.isSource(path) ? JvmNames.readable(className, name, signature) : Symbols.readable(name);
    }

    FileCoverage build() {
        for (ClassBranches branches : branchesByClass.values()) {
            branches.byLine().forEach((line, counter) -> branches.unit().count(Metric.BRANCHES, line, counter));
        }
        return file.build();
    }
}
