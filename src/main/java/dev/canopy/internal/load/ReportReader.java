package dev.canopy.internal.load;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.Formats;
import dev.canopy.internal.format.reader.ParsedReport;
import dev.canopy.internal.format.reader.ReadContext;
import dev.canopy.internal.format.reader.ReaderCache;
import dev.canopy.internal.format.reader.ReportedFile;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.model.PathHint;
import dev.canopy.internal.model.Unit;
import dev.canopy.internal.project.Location;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.project.SourceFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Reads a report, applies the filters on modules, packages and classes, and finds the place of each of its files. */
final class ReportReader {
    private final ProjectFiles project;
    private final LoadOptions options;
    private final LoadLog log;
    private final SourceFinder sources;
    private final RepeatedPaths paths;
    private final ReaderCache cache = new ReaderCache();
    private final Set<Unit> units = ConcurrentHashMap.newKeySet();
    private final Set<String> moduleNames = ConcurrentHashMap.newKeySet();
    private final Map<String, Contents> contentsByName = new HashMap<>();

    /**
     * What a report is about.
     *
     * @param reported the paths as it writes them
     * @param files what tells its files from others: the path of each that has a source, else its name
     * @param present those of {@code files} that have a source
     */
    record Contents(Set<String> reported, Set<String> files, Set<String> present) {}

    ReportReader(ProjectFiles project, LoadOptions options, LoadLog log) {
        this.log = log;
        this.project = project;
        this.options = options;
        this.sources = new SourceFinder(project, options.pathMaps());
        this.paths = new RepeatedPaths(sources);
    }

    LocatedReport read(List<FoundReport> inputs) {
        ProjectContext context = new ProjectContext(inputs, true);
        ParsedReport parsed = parse(inputs, context);
        List<ReportedFile> files = parsed.files();
        List<Location> locations = paths.locate(files, inputs.getFirst());
        LocatedReport report = new LocatedReport(
                inputs,
                new ArrayList<>(),
                new ArrayList<>(context.rejectedAny ? rejectedUnits(inputs) : List.of()),
                new ArrayList<>(),
                parsed.warnings());
        for (int i = 0; i < files.size(); i++) {
            place(files.get(i), locations.get(i), context, report);
        }
        return report;
    }

    /** Puts a file on the report's list that it belongs on. */
    private void place(ReportedFile file, Location location, ProjectContext context, LocatedReport report) {
        ReportedNames names = context.namesOf(file.outline().path());
        Optional<LeftOut> byDefault = new V8Exclusions(project).leaveOut(report.first(), location);
        if (byDefault.isPresent()) {
            report.leftOut().add(byDefault.get());
        } else if (!options.filters().asReported().accepts(file, names, location)) {
            report.leftOut()
                    .add(LeftOut.of(
                            LeftOut.Kind.FILE,
                            location.path(),
                            "filter",
                            "left out by an assembly, class or file filter"));
        } else {
            context.modules
                    .keep(file.deferred(), location, report.leftOut()::add)
                    .ifPresent(kept -> add(new LocatedReport.LocatedFile(location, kept, names), report));
        }
    }

    private static void add(LocatedReport.LocatedFile file, LocatedReport report) {
        FileCoverage outline = file.deferred().outline();
        if (outline.hasAnythingToCover()) {
            report.files().add(file);
            return;
        }
        report.nothingToCover().add(file.location().path());
        if (!outline.origin().excluded().isEmpty()) {
            report.leftOut().add(LeftOut.of(LeftOut.Kind.FILE, file.location().path(), LeftOut.PRODUCER, ""));
        }
    }

    /** Every name of a module that the filters were asked about. */
    Set<String> moduleNames() {
        return moduleNames;
    }

    /** The modules, packages and classes that the filters were asked about. */
    Set<Unit> units() {
        return units;
    }

    /** Reads a report only to see what it is about. One that cannot be read is about nothing. */
    Contents contentsOf(FoundReport report) {
        return contentsByName.computeIfAbsent(report.name(), _ -> readContents(report));
    }

    private Contents readContents(FoundReport report) {
        Contents contents = new Contents(new HashSet<>(), new HashSet<>(), new HashSet<>());
        try {
            List<ReportedFile> files = parse(List.of(report), new ProjectContext(List.of(report), false))
                    .files();
            files.forEach(file -> contents.reported().add(file.outline().path()));
            for (Location location : paths.locate(files, report)) {
                if (location.source() != null) {
                    contents.present().add(location.path());
                } else {
                    contents.files().add(Text.lastName(location.path()).toLowerCase(Locale.ROOT));
                }
            }
            contents.files().addAll(contents.present());
        } catch (CanopyException _) {
            // The user hears of the fault if the report is used.
        }
        return contents;
    }

    /** The lines of each file that has a source, unfiltered. A report that cannot be read has none. */
    Map<String, Lines> linesOf(FoundReport report) {
        Map<String, FileCoverage> byPath = new HashMap<>();
        try {
            List<ReportedFile> files = parse(List.of(report), new ProjectContext(List.of(report), false))
                    .files();
            List<Location> locations = paths.locate(files, report);
            for (int i = 0; i < files.size(); i++) {
                if (locations.get(i).source() != null
                        && !files.get(i).outline().lines().isEmpty()) {
                    byPath.merge(locations.get(i).path(), files.get(i).coverage(), FileCoverage::merge);
                }
            }
        } catch (CanopyException _) {
            // The user hears of the fault when the report is used.
        }
        return byPath.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, file -> file.getValue().lines()));
    }

    /** A reader skips a rejected unit before it knows its file, so only a second reading without filters can name the files. */
    private List<LeftOut> rejectedUnits(List<FoundReport> inputs) {
        ProjectContext context = new ProjectContext(inputs, false);
        List<ReportedFile> files = parse(inputs, context).files();
        List<Location> locations = paths.locate(files, inputs.getFirst());
        List<LeftOut> leftOut = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            Location location = locations.get(i);
            files.get(i).outline().origin().units().stream()
                    .flatMap(unit ->
                            context
                                    .modules
                                    .rejects(unit, location)
                                    .or(() -> options.filters().rejects(unit))
                                    .stream())
                    .forEach(rejection -> leftOut.add(rejection.of(LeftOut.Kind.PART_OF_FILE, location.path())));
        }
        return leftOut;
    }

    private static ParsedReport parse(List<FoundReport> inputs, ReadContext context) {
        return Formats.read(
                inputs.getFirst().format(),
                inputs.stream().map(FoundReport::input).toList(),
                context);
    }

    /** What a reader may ask while it reads one report. */
    private final class ProjectContext implements ReadContext {
        private final List<FoundReport> inputs;
        private final FoundReport report;
        private final boolean filtered;
        private final Map<Unit, String> aliases = new HashMap<>();
        private final ModuleFilter modules;
        private boolean rejectedAny;

        ProjectContext(List<FoundReport> inputs, boolean filtered) {
            this.inputs = inputs;
            this.report = inputs.getFirst();
            this.filtered = filtered;
            this.modules = new ModuleFilter(options.filters().modules(), report, project.classifier(), moduleNames);
        }

        @Override
        public boolean includes(Unit unit) {
            Filters filters = options.filters();
            if (filtered && filters.filtersUnits()) {
                units.add(unit);
                if (modules.rejects(unit).isPresent() || filters.rejects(unit).isPresent()) {
                    rejectedAny = true;
                    return false;
                }
            }
            return !filtered || filters.asReported().mayAccept(unit, namesOf(""));
        }

        ReportedNames namesOf(String path) {
            return new ReportedNames(report.format().name(), path.replace('\\', '/'), aliases);
        }

        @Override
        public void noteAlias(Unit unit, String alias) {
            aliases.put(unit, alias);
        }

        @Override
        public Optional<String> sourceText(String reportedPath) {
            List<SourceFinder.Request> request = List.of(new SourceFinder.Request(reportedPath, PathHint.PLAIN));
            return Optional.ofNullable(sources.locate(request, report.folder(), report.prefix())
                            .getFirst()
                            .source())
                    .flatMap(SourceFile::rawText);
        }

        @Override
        public boolean leaveOutOldPart(String part, String reason) {
            if (filtered && !report.named()) {
                log.leaveOut(LeftOut.of(LeftOut.Kind.REPORT, report.name(), "", part + ": " + reason));
                log.note("Left out " + part + " of " + report.name() + ": " + reason);
            }
            return !report.named();
        }

        @Override
        public String moduleIn(Path folder) {
            List<String> names = project.modules().jvmNamesOf(folder);
            modules.noteNames(names);
            return names.getFirst();
        }

        @Override
        public ReaderCache cache() {
            return cache;
        }

        @Override
        public List<Path> classes() {
            if (!options.classes().isEmpty()) {
                return options.classes();
            }
            List<Path> own = inputs.stream()
                    .flatMap(input -> input.classes().stream())
                    .distinct()
                    .toList();
            return own.isEmpty() ? ClassFolders.under(project.root()) : own;
        }
    }
}
