package dev.canopy.internal.load;

import dev.canopy.internal.format.ReportedFile;
import dev.canopy.internal.model.Unit;
import dev.canopy.internal.source.Location;
import dev.canopy.internal.source.SourceFinder;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the sources of a report, and answers at once when it names the paths of the one before, as shards do. */
final class RepeatedPaths {
    private record Answer(Path folder, String prefix, List<SourceFinder.Request> requests, List<Location> locations) {}

    private final SourceFinder sources;
    private volatile @Nullable Answer last;

    RepeatedPaths(SourceFinder sources) {
        this.sources = sources;
    }

    List<Location> locate(List<ReportedFile> files, FoundReport report) {
        List<SourceFinder.Request> requests = files.stream()
                .map(file -> new SourceFinder.Request(file.coverage().path(), file.hint(), moduleOf(file)))
                .toList();
        Answer known = last;
        if (known != null
                && known.folder().equals(report.folder())
                && known.prefix().equals(report.prefix())
                && known.requests().equals(requests)) {
            return known.locations();
        }
        List<Location> locations = sources.locate(requests, report.folder(), report.prefix());
        last = new Answer(report.folder(), report.prefix(), requests, locations);
        return locations;
    }

    private static String moduleOf(ReportedFile file) {
        List<Unit> units = file.coverage().origin().units();
        return units.isEmpty() ? "" : units.get(0).module();
    }
}
