package dev.canopy.internal.mcp;

import dev.canopy.internal.app.Options;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Glob;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.load.ReportSpec;
import dev.canopy.internal.project.FileWalk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The places that the server was started with. An agent can edit canopy.yml, so a later version of it must not lead
 * anywhere else.
 */
final class Roots {
    private final List<Path> folders;
    private final Set<Path> namedAtTheStart;

    Roots(Settings first) {
        folders = first.options().measure().folders().stream().map(Roots::real).toList();
        namedAtTheStart = Set.copyOf(placesIn(first));
    }

    boolean contain(Path path) {
        return folders.stream().anyMatch(real(path)::startsWith);
    }

    Settings checked(Settings later) {
        for (Path place : placesIn(later)) {
            if (!contain(place) && !namedAtTheStart.contains(place)) {
                throw new Refusal(
                        ErrorCode.BAD_SETTING,
                        "the configuration now names " + place
                                + ", which is outside the folders that this server was started with",
                        "Restart the server to use it.");
            }
        }
        return later;
    }

    private static List<Path> placesIn(Settings settings) {
        Options options = settings.options();
        List<Path> places = new ArrayList<>(options.measure().sourceFolders());
        places.addAll(options.measure().load().classes());
        places.add(options.history());
        options.change().baselineFile().ifPresent(places::add);
        if (options.gates().ratchetNamed()) {
            places.add(options.gates().ratchet());
        }
        options.measure().load().reports().forEach(report -> places.add(startOf(report)));
        return places.stream().map(Roots::real).toList();
    }

    /** A report's path, or the folder in which the search for its glob starts. */
    private static Path startOf(ReportSpec report) {
        String start = Stream.of(report.pattern().split("[/\\\\]", -1))
                .takeWhile(name -> !Glob.isPattern(name))
                .collect(Collectors.joining("/"));
        return ConfigValue.scalar("reports", report.base(), start).path();
    }

    /** Without links, as far as the path exists. */
    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException missing) {
            Path parent = path.getParent();
            return parent == null ? path : real(parent).resolve(FileWalk.name(path));
        }
    }
}
