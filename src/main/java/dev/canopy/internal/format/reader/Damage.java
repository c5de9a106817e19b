package dev.canopy.internal.format.reader;

import dev.canopy.api.Warning;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.WarningCode;

/**
 * The damaged records of one report: the first in full, and how many there are.
 *
 * @param place where the first lies in the report, such as {@code line 12}
 * @param subject the source file or method that the first describes; empty if that is not known
 * @param outcome what became of the first, as a sentence
 */
record Damage(String place, String subject, String problem, String outcome, int records) {
    Damage andAnother() {
        return new Damage(place, subject, problem, outcome, records + 1);
    }

    Warning warning(String report) {
        String count = records == 1 ? "a damaged record" : Text.plural(records, "damaged record") + ", the first";
        String about = subject.isEmpty() ? "" : ", for " + subject;
        return WarningCode.RECORD_DAMAGED.warning(report + " has " + count + " at " + place + about + ": " + problem
                + ".\n  " + outcome + " If the figures look wrong, have the coverage tool write the report again.");
    }
}
