package dev.canopy.internal.project;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Maps Go import paths to folders, by the go.mod files of the project. */
final class GoModules {
    private static final Pattern MODULE = Pattern.compile("^[ \\t]*module[ \\t]+\"?([^\\s\"]+)", Pattern.MULTILINE);

    private record GoModule(String name, Path folder) {}

    private final ProjectFiles project;
    private @Nullable List<GoModule> modules;

    GoModules(ProjectFiles project) {
        this.project = project;
    }

    /** Returns false if the project has no go.mod, or the path is not an import path. */
    boolean resolve(PathLookup lookup, Path home) {
        ReportedPath path = lookup.bare();
        if (modules().isEmpty() || path.isAbsolute() || path.text().startsWith("_/")) {
            return false;
        }
        List<GoModule> owners =
                modules().stream().filter(module -> path.isBelow(module.name())).toList();
        if (owners.isEmpty()) {
            // A first name with a dot is a host, so this is another module's package, whatever its files are called.
            boolean foreign = path.text().matches("[^/]+\\.[^/]+/.*");
            if (foreign) {
                lookup.resolve(lookup.location());
            }
            return foreign;
        }
        int longest =
                owners.stream().mapToInt(module -> module.name().length()).max().orElseThrow();
        List<GoModule> nearest = new TieBreaker(home)
                .narrow(
                        owners.stream()
                                .filter(module -> module.name().length() == longest)
                                .toList(),
                        GoModule::folder,
                        "");
        String rest = path.text().substring(longest + 1);
        lookup.resolve(nearest.stream()
                .flatMap(module -> project.at(module.folder(), rest).stream())
                .toList());
        if (lookup.isUnresolved()) {
            lookup.resolve(Location.missing(
                    project.shownPath(nearest.getFirst().folder(), rest).orElse(path.text()), false));
        }
        return true;
    }

    private synchronized List<GoModule> modules() {
        if (modules == null) {
            modules = new ArrayList<>();
            for (Path file : project.named("go.mod")) {
                Matcher module = MODULE.matcher(
                        project.at(file).flatMap(SourceFile::text).orElse(""));
                if (module.find()) {
                    modules.add(new GoModule(module.group(1), requireNonNull(file.getParent())));
                }
            }
        }
        return modules;
    }
}
