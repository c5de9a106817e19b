package dev.canopy.internal.app;

import dev.canopy.internal.analysis.risk.Hotspots;
import dev.canopy.internal.export.Export;
import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.model.WarningCode;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.site.SiteOptions;
import dev.canopy.internal.site.SiteWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the site with its exports, and then archives its snapshot. */
public final class WriteSite {
    private WriteSite() {}

    /** Returns the site's main page. Everything that can refuse does so before a file is written. */
    public static Path run(Assessment assessment) {
        Path page = at(assessment, assessment.options().site());
        if (assessment.options().archives()) {
            assessment.archiveSnapshot();
        }
        return page;
    }

    /** Writes the pages and the exports, and leaves the archive as it is. */
    public static Path at(Assessment assessment, SiteOptions site) {
        assessment.readHistoryAhead();
        site.appearance().notes().keySet().forEach(folder -> warnIfNoPage(folder, assessment));
        Map<String, AtomicFile.Content> exports = new TreeMap<>();
        for (Export export : assessment.options().exports()) {
            assessment.requireNoInput(site.out().resolve(export.fileName()));
            exports.put(export.fileName(), ExportCoverage.prepare(assessment, export)::writeBytes);
        }
        return pages(assessment, site.withExtraFiles(exports), UnaryOperator.identity());
    }

    /** Writes only the pages, with those of the hotspots that are chosen, and returns the main one. */
    public static Path pages(Assessment assessment, SiteOptions site, UnaryOperator<Hotspots> chosen) {
        assessment.rankAhead();
        assessment.requireNoInput(site.out());
        return SiteWriter.write(
                assessment.review(assessment.trend()).with(chosen.apply(assessment.hotspots())),
                site,
                inputsOf(assessment),
                assessment.diagnostics());
    }

    private static Set<Path> inputsOf(Assessment assessment) {
        Options options = assessment.options();
        Stream<Path> compared = Stream.of(
                        options.change().baseline(), options.change().patch())
                .filter(Objects::nonNull)
                .map(ConfigValue::path);
        return Stream.of(
                        assessment.loaded().reportFiles().stream(),
                        compared,
                        Stream.ofNullable(options.measure().load().carryForward()))
                .flatMap(paths -> paths)
                .map(ProjectFiles::real)
                .collect(Collectors.toSet());
    }

    private static void warnIfNoPage(String folder, Assessment assessment) {
        if (!folder.isEmpty()
                && assessment.project().files().stream()
                        .noneMatch(file -> file.path().startsWith(folder + "/"))) {
            assessment
                    .diagnostics()
                    .warn(
                            WarningCode.NOTE_UNUSED.warning(
                                    "the note for " + folder
                                            + " is not shown, because no covered file lies in that folder. Give the folder's path from the root."));
        }
    }
}
