package dev.canopy.internal.analysis;

import dev.canopy.internal.project.Role;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What the user asks of the analysis.
 *
 * @param otherMarkers whether other tools' ignore comments count
 * @param ignoredLines a line in which one of these is found is left out
 * @param excludeGenerated whether generated files are left out of the totals
 * @param excludeExceptionBranches whether the branches that a compiler added for exceptions are left out
 * @param roles the roles that count; empty for all
 */
public record AnalysisOptions(
        List<Component> components,
        boolean otherMarkers,
        List<Pattern> ignoredLines,
        boolean excludeGenerated,
        boolean excludeExceptionBranches,
        Set<Role> roles) {}
