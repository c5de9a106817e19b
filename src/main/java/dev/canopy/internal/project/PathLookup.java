package dev.canopy.internal.project;

import dev.canopy.internal.model.PathHint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One path of a report on its way to a {@link Location}. */
final class PathLookup {
    private final PathHint hint;
    private final String module;
    private final ReportedPath bare;
    private final List<ReportedPath> spellings;
    private @Nullable Location location;

    PathLookup(String raw, PathHint hint, String module) {
        this.module = module;
        this.hint = hint;
        this.bare = ReportedPath.of(raw);
        this.spellings = hint.roots().isEmpty()
                ? List.of(bare)
                : hint.roots().stream()
                        .map(root -> ReportedPath.of(root, raw))
                        .distinct()
                        .toList();
    }

    PathHint hint() {
        return hint;
    }

    String module() {
        return module;
    }

    /** The path as the report gives it, without any of its roots. */
    ReportedPath bare() {
        return bare;
    }

    /** The path joined onto each of the report's roots. */
    List<ReportedPath> spellings() {
        return spellings;
    }

    /** The path that stands for the file when nothing on disk does. */
    ReportedPath identity() {
        return spellings.size() == 1 ? spellings.getFirst() : bare;
    }

    boolean isUnresolved() {
        return location == null;
    }

    Location location() {
        return location != null
                ? location
                : Location.missing(identity().text(), identity().windows());
    }

    /** Leaves it under the path that the report gives. */
    void forget() {
        location = null;
    }

    void resolve(Location found) {
        location = found;
    }

    /** Resolves to the only source, or on none if there are several. With no source at all it stays unresolved. */
    void resolve(List<SourceFile> sources) {
        if (sources.size() == 1) {
            resolve(Location.of(sources.getFirst()));
        } else if (!sources.isEmpty()) {
            List<String> candidates =
                    sources.stream().map(SourceFile::path).distinct().sorted().toList();
            ReportedPath own = identity();
            resolve(
                    candidates.size() == 1
                            ? Location.of(sources.getFirst())
                            : new Location(own.text(), null, candidates, own.windows()));
        }
    }
}
