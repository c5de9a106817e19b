package dev.canopy.internal.app;

import dev.canopy.internal.load.ReportUse;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Tells the user which reports a run found, and which it left out. */
final class Notes {
    private static final int MOST_NAMED = 12;

    private Notes() {}

    static List<String> ofReports(List<ReportUse> reports, boolean discovered) {
        List<String> notes = new ArrayList<>();
        for (ReportUse report : reports) {
            if (report.status() == ReportUse.Status.USED && discovered) {
                notes.add("Using " + report.name() + " (" + report.format() + ")");
            } else if (report.status() == ReportUse.Status.SAME_RUN) {
                notes.add("Left out " + report.name() + ": " + report.note());
            } else if (report.status() == ReportUse.Status.CARRIED) {
                notes.add("From " + report.name() + ": " + report.note());
            }
        }
        if (notes.size() <= MOST_NAMED) {
            return notes;
        }
        String rest = "and " + (notes.size() - MOST_NAMED) + " more; `canopy summary --format json` lists every report";
        return Stream.concat(notes.stream().limit(MOST_NAMED), Stream.of(rest)).toList();
    }
}
