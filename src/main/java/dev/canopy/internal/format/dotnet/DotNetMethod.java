package dev.canopy.internal.format.dotnet;

import static java.util.Objects.requireNonNull;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.format.input.Limits;
import dev.canopy.internal.format.input.Numbers;
import dev.canopy.internal.format.reader.DistinctIds;
import dev.canopy.internal.format.reader.DistinctKeys;
import dev.canopy.internal.format.reader.MethodExtent;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.model.Declaration;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Numbering;
import dev.canopy.internal.model.OwnCounts;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.Span;
import dev.canopy.internal.model.Unit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A method as every .NET tool describes it: ranges of source in files that the report lists elsewhere, by an id. */
final class DotNetMethod {
    /** Not stable: a debug build and a release build differ in their methods and their IL. */
    private static final Numbering NUMBERING = Numbering.positional("dotnet");

    private record SequencePoint(String file, Span span, long hits) {}

    private record Branch(String file, int line, long id, long hits) {}

    /** A test, by its id in the report, that ran a range. */
    private record TestRun(SequencePoint point, String test) {}

    private final Unit unit;
    private final Declaration declaration;
    private final String key;
    private final String name;
    private final List<SequencePoint> points = new ArrayList<>();
    private final List<Branch> branches = new ArrayList<>();
    private final List<TestRun> tests = new ArrayList<>();
    private int complexity;
    private long npath;
    private boolean added;

    /** Takes the method's name with its parameters. */
    DotNetMethod(String assembly, String type, String method) {
        this(assembly, type, method, new DistinctKeys());
    }

    /** For a report that gives no parameters, whose overloads are told apart by their order. */
    DotNetMethod(String assembly, String type, String method, DistinctKeys keys) {
        this.unit = DotNetNames.unit(assembly, type);
        int open = method.indexOf('(');
        this.declaration = open < 0
                ? new Declaration(type, method, "")
                : new Declaration(type, method.substring(0, open), method.substring(open));
        this.key = keys.next(type + "::" + method);
        this.name = DotNetNames.readable(type, method);
    }

    /** Takes a signature such as {@code System.Void Shop.Cart::Add(System.Int32)}. */
    static DotNetMethod ofSignature(String assembly, String type, String signature) {
        int colons = signature.indexOf("::");
        return new DotNetMethod(assembly, type, colons < 0 ? signature : signature.substring(colons + 2));
    }

    String name() {
        return name;
    }

    boolean namesTests() {
        return !tests.isEmpty();
    }

    static boolean isVisible(long line) {
        return !Numbers.isHiddenLine(line) && line != 0;
    }

    /** Adds a range, with columns that start at 1. */
    void point(String file, long line, long column, long endLine, long endColumn, long hits) {
        if (isVisible(line)) {
            int last = Numbers.line(isVisible(endLine) ? Math.max(line, endLine) : line);
            Limits.checkRange(Numbers.line(line), last);
            Span span = new Span(Numbers.line(line), Numbers.index(column - 1), last, Numbers.index(endColumn - 1));
            points.add(new SequencePoint(file, span, hits));
        }
    }

    /** Says that a test ran the range that was added last. */
    void ranBy(String test) {
        tests.add(new TestRun(points.getLast(), test));
    }

    void branch(String file, int line, long offset, long path, long hits) {
        branches.add(new Branch(file, line, Probe.id(key.hashCode(), (int) ((offset << 10) | path)), hits));
    }

    void complexity(int cyclomatic, long paths) {
        complexity = cyclomatic;
        npath = paths;
    }

    /** Adds the method, its lines and its branches to the report, unless it has no lines, names no file or is filtered out. */
    void addTo(ReportBuilder report, Function<String, FileCoverageBuilder> fileOfId) {
        if (!points.isEmpty() && report.includes(unit)) {
            report.readRecord(name, () -> addToFiles(report, filesOf(fileOfId)));
        }
    }

    /** Looks up every file before anything is added, so that a method with an unknown one is left out whole. */
    private Map<String, FileCoverageBuilder> filesOf(Function<String, FileCoverageBuilder> fileOfId) {
        Map<String, FileCoverageBuilder> files = new HashMap<>();
        points.forEach(point -> files.computeIfAbsent(point.file(), fileOfId));
        branches.forEach(branch -> files.computeIfAbsent(branch.file(), fileOfId));
        return files;
    }

    private void addToFiles(ReportBuilder report, Map<String, FileCoverageBuilder> files) {
        Function<String, FileCoverageBuilder> fileOfId =
                id -> requireNonNull(files.get(id)).unit(unit);
        // A constructor also runs the field initializers of a partial class's other files; its body comes last.
        String bodyFile = points.getLast().file();
        MethodExtent extent = new MethodExtent();
        for (SequencePoint point : points) {
            Span span = point.span();
            report.range(fileOfId.apply(point.file()), span.startLine(), span.endLine(), point.hits());
            if (point.file().equals(bodyFile)) {
                extent.add(span.startLine(), span.endLine(), point.hits());
            }
        }
        DistinctIds ids = new DistinctIds();
        for (Branch branch : branches) {
            Probe probe = new Probe(ids.next(branch.line(), branch.id()), branch.hits());
            fileOfId.apply(branch.file()).probe(Metric.BRANCHES, branch.line(), NUMBERING, probe);
        }
        FunctionCoverage function = extent.function(key, name, complexity, npath);
        fileOfId.apply(bodyFile)
                .function(NUMBERING, function.declared(declaration).counting(ownCounts(bodyFile)));
        added = true;
    }

    private OwnCounts ownCounts(String file) {
        BitSet lines = new BitSet();
        BitSet ran = new BitSet();
        int first = points.stream()
                .mapToInt(point -> point.span().startLine())
                .min()
                .orElseThrow();
        for (SequencePoint point : points) {
            if (point.file().equals(file)) {
                (point.hits() > 0 ? ran : lines)
                        .set(point.span().startLine() - first, point.span().endLine() - first + 1);
            }
        }
        lines.or(ran);
        List<Branch> own =
                branches.stream().filter(branch -> branch.file().equals(file)).toList();
        long taken = own.stream().filter(branch -> branch.hits() > 0).count();
        return OwnCounts.of(new Counter(ran.cardinality(), lines.cardinality()), new Counter(taken, own.size()));
    }

    /** Also says which tests ran the lines of a method that was added. */
    void addTestsTo(Function<String, FileCoverageBuilder> fileOfId, Map<String, String> testsById) {
        for (TestRun run : added ? tests : List.<TestRun>of()) {
            String test = testsById.get(run.test());
            Span span = run.point().span();
            for (int line = span.startLine(); test != null && line <= span.endLine(); line++) {
                fileOfId.apply(run.point().file()).unit(unit).test(line, test);
            }
        }
    }

    /** Also counts each range of a method that was added as a statement, for the tool whose totals do. */
    void addStatementsTo(Function<String, FileCoverageBuilder> fileOfId) {
        if (added) {
            DistinctIds ids = new DistinctIds();
            for (SequencePoint point : points) {
                int line = point.span().startLine();
                long id = ids.next(line, Probe.id(point.span().startColumn(), key.hashCode()));
                fileOfId.apply(point.file())
                        .unit(unit)
                        .probe(Metric.STATEMENTS, line, NUMBERING, new Probe(id, point.hits(), 1, point.span(), ""));
            }
        }
    }
}
