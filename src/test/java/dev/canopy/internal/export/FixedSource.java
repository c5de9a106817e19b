package dev.canopy.internal.export;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.change.Change;
import dev.canopy.internal.analysis.risk.RiskOptions;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.model.FileCoverage;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An export's source with no project on disk. */
record FixedSource(List<FileCoverage> measured, Optional<Change> change) implements ExportSource {
    FixedSource(List<FileCoverage> measured) {
        this(measured, Optional.empty());
    }

    static AnalysedFile report(FileCoverage file) {
        List<AnalysedFunction> functions = file.functions().list().stream()
                .map(f -> new AnalysedFunction(
                        f.name(),
                        f.line(),
                        f.endLine(),
                        f.hits(),
                        file.lines().counter(f.line(), f.endLine()),
                        file.branches().counter(f.line(), f.endLine()),
                        file.lines().counter(f.line(), f.endLine()),
                        f.complexity(),
                        -1,
                        "",
                        f))
                .toList();
        return new AnalysedFile(file, file.counters(), null, 0, functions, List.of());
    }

    @Override
    public Project project() {
        return Project.of(measured.stream().map(FixedSource::report).toList(), Map.of(), List.of(), List.of());
    }

    @Override
    public Revision revision() {
        return new Revision("0123abc", "main", Instant.parse("2026-01-02T03:04:05Z"), "Add the cart", "");
    }

    @Override
    public Placement placement() {
        return new Placement(Path.of("shop").toAbsolutePath(), "", false);
    }

    @Override
    public RiskOptions riskOptions() {
        return RiskOptions.DEFAULT;
    }

    String exported(String format) throws IOException {
        StringWriter text = new StringWriter();
        Exports.named(format).write(this, text);
        return text.toString();
    }
}
