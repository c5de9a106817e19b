package dev.canopy.internal.format.jvm;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.canopy.api.Counter;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.Declaration;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.OwnCounts;
import dev.canopy.internal.model.PathHint;
import dev.canopy.internal.model.WarningCode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.analysis.ICounter;
import org.jacoco.core.analysis.ILine;
import org.jacoco.core.analysis.IMethodCoverage;
import org.jacoco.core.data.ExecutionDataStore;

/** One folder or jar of classes, analysed on its own, since two modules may have a class of the same name. */
final class ClassFiles {
    /** The code of a unit in one file, with its nested classes' added up. */
    private static final class UnitLines {
        private final Map<Integer, JacocoLine> byNumber = new TreeMap<>();
        private Counter instructions = Counter.EMPTY;
    }

    private final ReportBuilder report;
    private final String module;
    private final PathHint hint;
    private final CoverageBuilder coverage = new CoverageBuilder();
    private final Set<String> seen = new HashSet<>();

    private final Map<FileCoverageBuilder, UnitLines> units = new LinkedHashMap<>();

    private ClassFiles(Path classes, ReportBuilder report) {
        Optional<Path> folder = moduleOf(classes);
        this.module = folder.map(report.context()::moduleIn).orElse("");
        this.hint = JvmCoverage.hint(
                folder.map(Path::getFileName).map(Path::toString).orElse(""));
        this.report = report;
    }

    static void analyse(Path classes, ExecutionDataStore probes, ReportBuilder report) {
        ClassFiles files = new ClassFiles(classes, report);
        try {
            new Analyzer(probes, files::visit).analyzeAll(classes.toFile());
        } catch (IOException e) {
            Throwable cause = requireNonNullElse(e.getCause(), e);
            throw new Refusal(
                            ErrorCode.BAD_REPORT,
                            "cannot analyse the classes in " + classes + ": " + cause.getMessage() + "\n  ",
                            "Check --classes, or pass JaCoCo's XML report instead of its execution data.")
                    .causedBy(e);
        }
        files.addAll();
    }

    /** The folder that holds the build's {@code target} or {@code build}; empty for classes kept elsewhere. */
    private static Optional<Path> moduleOf(Path classes) {
        Path path = classes.toAbsolutePath().normalize();
        for (int i = path.getNameCount() - 1; i > 0; i--) {
            if (List.of("target", "build").contains(path.getName(i).toString())) {
                return Optional.of(requireNonNull(path.getRoot()).resolve(path.subpath(0, i)));
            }
        }
        return Optional.empty();
    }

    private void visit(IClassCoverage type) {
        // A multi-release jar holds a class once for each version of Java.
        if (report.includes(JvmCoverage.unit(module, type.getName())) && seen.add(type.getName())) {
            coverage.visitCoverage(type);
        }
    }

    private void addAll() {
        List<IClassCoverage> types = new ArrayList<>(coverage.getClasses());
        types.sort(Comparator.comparing(IClassCoverage::getName));
        types.forEach(this::addClass);
        units.forEach((unit, lines) -> JacocoLine.addClass(lines.byNumber.values(), lines.instructions, unit));
        report.finishFiles();
    }

    private void addClass(IClassCoverage type) {
        if (type.isNoMatch()) {
            report.warn(
                    WarningCode.CLASS_MISMATCH,
                    "was recorded with other class files than those found, first for " + type.getName()
                            + ".\n"
                            + "  Such classes count as not covered. Pass --classes the very build that the tests"
                            + " ran.");
        }
        if (type.getSourceFileName() == null) {
            if (type.containsCode()) {
                JvmCoverage.warnOfNoLines(type.getName(), report);
            }
            return;
        }
        FileCoverageBuilder file =
                file(type.getPackageName(), type.getSourceFileName()).unit(JvmCoverage.unit(module, type.getName()));
        type.getMethods().forEach(method -> file.function(JvmCoverage.METHODS, function(type, method)));
        UnitLines lines = units.computeIfAbsent(file, _ -> new UnitLines());
        lines.instructions = lines.instructions.plus(counter(type.getInstructionCounter()));
        for (int number = Math.max(1, type.getFirstLine()); number <= type.getLastLine(); number++) {
            ILine line = type.getLine(number);
            if (line.getStatus() != ICounter.EMPTY) {
                JacocoLine own =
                        new JacocoLine(number, counter(line.getInstructionCounter()), counter(line.getBranchCounter()));
                lines.byNumber.merge(number, own, JacocoLine::plus);
            }
        }
    }

    private static FunctionCoverage function(IClassCoverage type, IMethodCoverage method) {
        Declaration declaration = new Declaration(type.getName(), method.getName(), method.getDesc());
        return new FunctionCoverage(
                JvmCoverage.methodKey(declaration),
                JvmNames.readable(type.getName(), method.getName(), method.getDesc()),
                Math.max(0, method.getFirstLine()),
                0,
                method.getMethodCounter().getCoveredCount(),
                OwnCounts.of(counter(method.getLineCounter()), counter(method.getBranchCounter())),
                method.getComplexityCounter().getTotalCount(),
                0,
                declaration);
    }

    private FileCoverageBuilder file(String packagePath, String name) {
        return report.file(JvmCoverage.path(packagePath, name), hint);
    }

    private static Counter counter(ICounter counter) {
        return new Counter(counter.getCoveredCount(), counter.getTotalCount());
    }
}
