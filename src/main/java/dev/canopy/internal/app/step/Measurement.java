package dev.canopy.internal.app.step;

import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.load.LoadedCoverage;
import dev.canopy.internal.project.ProjectFiles;

/**
 * A project's coverage, as it was read and as it counts.
 *
 * @param reported the merged reports on today's sources, before ignored lines go and unreported files come
 */
public record Measurement(ProjectFiles files, LoadedCoverage reported, Project project) {}
