package dev.canopy.internal.format.gcc;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.model.FileCoverageBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The decisions that a listing has below one line: for each its count, and then the outcomes that were missed. */
final class ListedDecisions {
    private static final Pattern MISSED =
            Pattern.compile("condition +(\\d{1,2}) not covered \\((true)? ?(false)?\\)\\s*");

    private final List<Counter> counts = new ArrayList<>();
    private final List<GcovDecision> decisions = new ArrayList<>();

    void start(Counter outcomes) {
        counts.add(outcomes);
        decisions.add(
                new GcovDecision(GcovDecision.conditionsOf(outcomes.total()), new ArrayList<>(), new ArrayList<>()));
    }

    /** Takes a record such as {@code condition  1 not covered (true false)}. */
    void readMissed(String text) {
        Matcher missed = MISSED.matcher(text);
        if (!decisions.isEmpty() && missed.matches()) {
            GcovDecision decision = decisions.getLast();
            if (missed.group(2) != null) {
                decision.neverTrue().add(Integer.parseInt(missed.group(1)));
            }
            if (missed.group(3) != null) {
                decision.neverFalse().add(Integer.parseInt(missed.group(1)));
            }
        }
    }

    /** Where the missed outcomes do not add up to the counts, as in a listing that was cut off, only the counts hold. */
    void moveTo(FileCoverageBuilder file, int line) {
        if (decisions.isEmpty()) {
            return;
        }
        if (decisions.stream().map(GcovDecision::counter).toList().equals(counts)) {
            for (int position = 0; position < decisions.size(); position++) {
                decisions.get(position).addTo(file, line, position);
            }
        } else {
            counts.forEach(count -> file.count(Metric.CONDITIONS, line, count));
        }
        counts.clear();
        decisions.clear();
    }
}
