package dev.canopy.internal.analysis;

import java.util.List;
import java.util.regex.Pattern;

/**
 * What the user asks of the analysis.
 *
 * @param otherMarkers whether other tools' ignore comments count
 * @param ignoredLines a line in which one of these is found is left out
 * @param excludeGenerated whether generated files are left out of the totals
 */
public record AnalysisOptions(
        List<Component> components, boolean otherMarkers, List<Pattern> ignoredLines, boolean excludeGenerated) {}
