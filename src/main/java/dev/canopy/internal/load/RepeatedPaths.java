package dev.canopy.internal.load;

import dev.canopy.internal.format.reader.ReportedFile;
import dev.canopy.internal.model.Unit;
import dev.canopy.internal.project.Location;
import dev.canopy.internal.project.SourceFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the sources of a report, and answers at once when it names the paths of the one before, as shards do. */
final class RepeatedPaths {
    private record LocatedPaths(
            Path folder, String prefix, List<SourceFinder.Request> requests, List<Location> locations) {}

    private final SourceFinder sources;
    private volatile @Nullable LocatedPaths last;

    RepeatedPaths(SourceFinder sources) {
        this.sources = sources;
    }

    List<Location> locate(List<ReportedFile> files, FoundReport report) {
        LocatedPaths known = last;
        if (known != null
                && known.folder().equals(report.folder())
                && known.prefix().equals(report.prefix())
                && areAskedFor(files, known.requests())) {
            return known.locations();
        }
        List<SourceFinder.Request> requests = files.stream()
                .map(file -> new SourceFinder.Request(file.outline().path(), file.hint(), moduleOf(file)))
                .toList();
        List<Location> locations = sources.locate(requests, report.folder(), report.prefix());
        last = new LocatedPaths(report.folder(), report.prefix(), requests, locations);
        return locations;
    }

    /** Compares in place, so that fifty shards do not each make thousands of requests. */
    private static boolean areAskedFor(List<ReportedFile> files, List<SourceFinder.Request> requests) {
        boolean same = files.size() == requests.size();
        for (int i = 0; same && i < files.size(); i++) {
            ReportedFile file = files.get(i);
            SourceFinder.Request request = requests.get(i);
            same = request.path().equals(file.outline().path())
                    && Objects.equals(request.hint(), file.hint())
                    && request.module().equals(moduleOf(file));
        }
        return same;
    }

    private static String moduleOf(ReportedFile file) {
        List<Unit> units = file.outline().origin().units();
        return units.isEmpty() ? "" : units.getFirst().module();
    }
}
