package dev.canopy.internal.project;

import java.nio.file.Path;
import java.util.Optional;

/**
 * The user's rule that reported paths which start with {@code from} lie in a folder here.
 *
 * @param to the folder as the user wrote it
 * @param base what a relative {@code to} starts from
 */
public record PathMap(String from, String to, Path base) {
    /** The place of a reported path on this machine, if this rule covers it. */
    Optional<ReportedPath> apply(ReportedPath path, ProjectFiles project) {
        String prefix = ReportedPath.of(from).text();
        String rest;
        if (prefix.isEmpty() || prefix.equals("/")) {
            rest = path.isAbsolute() == prefix.equals("/") ? path.text() : null;
        } else {
            rest = path.isBelow(prefix) ? path.text().substring(prefix.length()) : null;
        }
        return Optional.ofNullable(rest)
                .map(below -> new ReportedPath(
                        ReportedPath.of(target(project) + "/" + below).text(), path.windows(), false));
    }

    /** With {@code --root} elsewhere, people mean "." for the root as often as for the working directory. */
    private Path target(ProjectFiles project) {
        Path folder = ProjectFiles.real(base.resolve(to));
        return project.contains(folder) ? folder : project.root().resolve(to).normalize();
    }
}
