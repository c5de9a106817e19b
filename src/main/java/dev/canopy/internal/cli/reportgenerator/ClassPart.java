package dev.canopy.internal.cli.reportgenerator;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.analysis.UnitPart;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.io.Parallel;
import dev.canopy.internal.load.AssemblyFilters;
import dev.canopy.internal.load.LoadedFile;
import dev.canopy.internal.load.ReportedNames;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The part of a file that is in one of ReportGenerator's rows.
 *
 * @param names those of the file's report
 */
record ClassPart(UnitPart part, ReportedNames names, String assembly, String className) {
    /** The parts of each file, in the project's order. */
    static List<List<ClassPart>> of(Assessment assessment) {
        AssemblyFilters filters =
                assessment.options().measure().load().filters().asReported();
        Map<String, ReportedNames> namesByPath =
                assessment.loaded().files().stream().collect(Collectors.toMap(LoadedFile::path, LoadedFile::names));
        return Parallel.map(assessment.project().files(), file -> {
            ReportedNames names = namesByPath.getOrDefault(file.path(), ReportedNames.ofPath(file.path()));
            return UnitPart.of(Slice.whole(file)).stream()
                    .map(part -> new ClassPart(
                            part, names, filters.assemblyOf(part.reported(), names), names.classOf(part.reported())))
                    .toList();
        });
    }

    AnalysedFile file() {
        return part.slice().file();
    }

    boolean isAcceptedBy(AssemblyFilters filters) {
        return filters.accepts(part.reported(), names);
    }
}
