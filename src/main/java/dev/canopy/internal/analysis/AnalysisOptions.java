package dev.canopy.internal.analysis;

import java.util.List;

/** What the user asks of the analysis. */
public record AnalysisOptions(List<Component> components) {}
