package dev.canopy.internal.format.reader;

import dev.canopy.api.Warning;
import java.util.List;

/** What reading one report gave. A path may occur more than once, with different hints. */
public record ParsedReport(List<ReportedFile> files, List<Warning> warnings) {}
