package dev.canopy.internal.analysis;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.model.Numbering;
import dev.canopy.internal.model.Unit;
import dev.canopy.internal.project.Role;
import dev.canopy.internal.syntax.coupling.CouplingSigns;
import dev.canopy.internal.syntax.lex.Highlights;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Builds an analysed file from its figures alone, for tests of what comes after the analysis. */
public final class SampleFile {
    private final FileCoverageBuilder builder;
    private final List<AnalysedFunction> functions = new ArrayList<>();
    private final List<String> components = new ArrayList<>();
    private final Lines lines;
    private final Map<String, FileCoverage> parts = new HashMap<>();
    private String label = "";
    private CouplingSigns coupling = CouplingSigns.NONE;
    private boolean generated;
    private boolean unreported;

    private SampleFile(String path, long[] hits) {
        builder = withLines(path, hits);
        lines = withLines(path, hits).build().lines();
    }

    /** Line {@code n} has the {@code n}th count; a negative count leaves the line out. */
    public static SampleFile file(String path, long... hits) {
        return new SampleFile(path, hits);
    }

    /** A file whose first lines ran, and whose others did not. */
    public static SampleFile file(String path, Counter lines) {
        return file(
                path,
                LongStream.range(0, lines.total())
                        .map(line -> line < lines.covered() ? 1 : 0)
                        .toArray());
    }

    public static Project project(SampleFile... files) {
        List<AnalysedFile> sorted = Stream.of(files)
                .map(SampleFile::build)
                .sorted(Comparator.comparing(AnalysedFile::path))
                .toList();
        return Project.of(sorted, Map.of(), List.of(), List.of());
    }

    public SampleFile function(String name, int first, int last, int complexity) {
        return function(name, first, last, complexity, 0, 1);
    }

    public SampleFile function(String name, int first, int last, int complexity, int cognitive, long npath) {
        Counter own = lines.counter(first, last);
        functions.add(new AnalysedFunction(
                name,
                first,
                last,
                own.covered(),
                own,
                builder.build().branches().counter(first, last),
                own,
                complexity,
                cognitive,
                "",
                new FunctionCoverage(name, name, first, last, own.covered(), own, complexity, npath)));
        return this;
    }

    public SampleFile branches(int line, int covered, int total) {
        builder.count(Metric.BRANCHES, line, new Counter(covered, total));
        return this;
    }

    /** Functions that count in the figures, but have no complexity to be ranked by. */
    public SampleFile functionsRun(int covered, int total) {
        for (int i = 0; i < total; i++) {
            builder.function(
                    Numbering.stable("name"), new FunctionCoverage("f" + i, "f" + i, 1, 1, i < covered ? 1 : 0));
        }
        return this;
    }

    /** A figure for a file without lines, as a summary report gives it. */
    public SampleFile counted(Metric metric, int covered, int total) {
        builder.countOnly(metric, new Counter(covered, total));
        return this;
    }

    public SampleFile unit(String module, String packageName, String className) {
        builder.unit(new Unit(module, packageName, className));
        return this;
    }

    public SampleFile component(String name) {
        components.add(name);
        return this;
    }

    public SampleFile label(String name) {
        label = name;
        return this;
    }

    /** What the reports of one label say alone. The file's own figures stay as they are. */
    public SampleFile under(String name, long... hits) {
        parts.put(name, withLines(builder.build().path(), hits).build());
        return this;
    }

    public SampleFile coupled(CouplingSigns signs) {
        coupling = signs;
        return this;
    }

    public SampleFile generated() {
        generated = true;
        return this;
    }

    public SampleFile unreported() {
        unreported = true;
        return this;
    }

    public AnalysedFile build() {
        FileCoverage whole = builder.build().withLabels(parts);
        FileCoverage coverage = label.isEmpty() ? whole : whole.labelled(label);
        SourceFacts facts = new SourceFacts(
                coupling,
                generated ? Role.GENERATED : Role.PRODUCT,
                generated,
                List.of(),
                unreported,
                Highlights.NONE,
                List.of(),
                0,
                "report",
                new BitSet(),
                BuildPlace.NONE);
        return new AnalysedFile(coverage, coverage.counters(), null, 0, functions, components, facts);
    }

    private static FileCoverageBuilder withLines(String path, long[] hits) {
        FileCoverageBuilder builder = new FileCoverageBuilder(path);
        IntStream.range(0, hits.length).filter(i -> hits[i] >= 0).forEach(i -> builder.line(i + 1, hits[i]));
        return builder;
    }
}
