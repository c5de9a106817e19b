package dev.canopy.internal.text;

import dev.canopy.api.Metric;
import dev.canopy.internal.model.Evaluations;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.Probe;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says which MC/DC conditions of a line were not shown to matter, and what test would show it. */
public final class MissedConditions {
    /** The labels that the readers give: LLVM's name a condition, GCC's and LCOV's one of its two outcomes. */
    private static final Pattern NUMBERED = Pattern.compile("condition (\\d{1,9})");

    private static final Pattern OUTCOME = Pattern.compile("(.*) is (true|false)", Pattern.DOTALL);

    /** lcov writes a condition's index where it does not know its text. */
    private static final Pattern NO_CODE = Pattern.compile("(condition )?\\d*");

    private static final String NEEDS_PAIR = "it needs two tests that differ only in it and give different results";

    /**
     * A condition that lacks its pair.
     *
     * @param name its code where that is known, else its place in the decision
     * @param advice a sentence that says what test to write
     */
    public record MissedCondition(String name, String advice) {}

    private final FileCoverage coverage;
    private final List<String> source;
    private final boolean quoteCode;

    /** The source is the file's lines, and empty if it was not found. Without {@code quoteCode}, conditions have only numbers. */
    public MissedConditions(FileCoverage coverage, List<String> source, boolean quoteCode) {
        this.coverage = coverage;
        this.source = quoteCode ? source : List.of();
        this.quoteCode = quoteCode;
    }

    /** None if the report gives only their number. */
    public List<MissedCondition> at(int line) {
        List<Map<Integer, List<Probe>>> decisions = decisionsAt(line);
        boolean sizesDiffer = decisions.stream().map(Map::size).distinct().count() == decisions.size();
        List<MissedCondition> missed = new ArrayList<>();
        for (int i = 0; i < decisions.size(); i++) {
            List<List<Probe>> conditions = List.copyOf(decisions.get(i).values());
            List<Integer> numbers = List.copyOf(decisions.get(i).keySet());
            List<String> code = codeOf(conditions);
            String where = sizesDiffer ? "" : " in decision " + (i + 1);
            for (int c = 0; c < conditions.size(); c++) {
                if (conditions.get(c).stream().anyMatch(probe -> probe.hits() == 0)) {
                    int size = numbers.getLast();
                    String place = "condition " + numbers.get(c) + " of " + size + where;
                    String advice = adviceOn(conditions.get(c), c, code);
                    missed.add(named(place, code.get(c), advice));
                }
            }
        }
        return missed;
    }

    private static MissedCondition named(String place, String code, String advice) {
        String subject = "C" + place.substring(1) + (code.isEmpty() ? "" : ", " + code + ",");
        return new MissedCondition(code.isEmpty() ? place : code, subject + " " + advice + ".");
    }

    /** For each decision, the probes of its conditions by their number. An id's upper half tells the decision. */
    private List<Map<Integer, List<Probe>>> decisionsAt(int line) {
        Map<Long, Map<Integer, List<Probe>>> decisions = new LinkedHashMap<>();
        for (Probe probe : coverage.probes(Metric.CONDITIONS).detailAt(line)) {
            Matcher numbered = NUMBERED.matcher(probe.label());
            int number = numbered.matches() ? Integer.parseInt(numbered.group(1)) : ((int) probe.id() >>> 1) + 1;
            decisions
                    .computeIfAbsent(probe.id() >> Integer.SIZE, _ -> new TreeMap<>())
                    .computeIfAbsent(number, _ -> new ArrayList<>())
                    .add(probe);
        }
        return List.copyOf(decisions.values());
    }

    /** Each condition's code in backticks; empty where it is not known. */
    private List<String> codeOf(List<List<Probe>> conditions) {
        List<String> found = ConditionCode.of(conditions.getFirst().getFirst().span(), coverage.branches(), source);
        List<String> code = new ArrayList<>();
        for (int i = 0; i < conditions.size(); i++) {
            String text = found.size() == conditions.size()
                    ? found.get(i)
                    : reportedCode(conditions.get(i).getFirst());
            code.add(text.isEmpty() ? "" : "`" + text + "`");
        }
        return code;
    }

    private String reportedCode(Probe probe) {
        Matcher outcome = OUTCOME.matcher(probe.label());
        boolean hasCode =
                outcome.matches() && !NO_CODE.matcher(outcome.group(1)).matches();
        return quoteCode && hasCode ? outcome.group(1) : "";
    }

    private static String adviceOn(List<Probe> condition, int index, List<String> code) {
        Evaluations evaluations = condition.getFirst().evaluations();
        if (evaluations != null) {
            return adviceFrom(evaluations, index, code);
        }
        List<String> outcomes = condition.stream()
                .filter(probe -> probe.hits() == 0)
                .map(probe -> OUTCOME.matcher(probe.label()))
                .filter(Matcher::matches)
                .map(outcome -> outcome.group(2))
                .toList();
        return "lacks its pair: " + (outcomes.size() == 1 ? decidingTest(outcomes.getFirst()) : NEEDS_PAIR);
    }

    private static String decidingTest(String value) {
        return "add a test in which it is " + value + " and decides the result";
    }

    /** A vector is the result, the condition's own value, and then the values of the others in order. */
    private static String adviceFrom(Evaluations evaluations, int index, List<String> code) {
        List<String> vectors = evaluations.vectors();
        for (String vector : vectors) {
            if (vector.length() == code.size() + 1 && endsAt(vector, index)) {
                return "lacks its pair: add a test in which " + pairOf(vector, index, code);
            }
        }
        if (evaluations.unlistedRuns() > 0) {
            return "lacks its pair: " + NEEDS_PAIR;
        }
        List<Character> values =
                vectors.stream().map(vector -> vector.charAt(1)).distinct().toList();
        return switch (values.size()) {
            case 0 -> "was never evaluated: " + NEEDS_PAIR;
            case 1 ->
                "was only ever " + valueOf(values.getFirst()) + ": " + decidingTest(oppositeOf(values.getFirst()));
            default -> "never changed the result alone: " + NEEDS_PAIR;
        };
    }

    /** Only a condition after which nothing was evaluated is sure to have decided the result, and so to be half a pair. */
    private static boolean endsAt(String vector, int index) {
        return vector.chars().skip(index + 2L).allMatch(value -> value == Evaluations.SKIPPED);
    }

    private static String pairOf(String vector, int index, List<String> code) {
        List<String> clauses = new ArrayList<>();
        for (int i = 0; i < index; i++) {
            if (vector.charAt(i + 2) != Evaluations.SKIPPED) {
                String name = code.get(i).isEmpty() ? "condition " + (i + 1) : code.get(i);
                clauses.add(name + " is " + valueOf(vector.charAt(i + 2)));
            }
        }
        clauses.addFirst("it is " + oppositeOf(vector.charAt(1)));
        return String.join(", ", clauses) + " and the whole decision is " + oppositeOf(vector.charAt(0));
    }

    private static String valueOf(char letter) {
        return Boolean.toString(letter == 'T');
    }

    private static String oppositeOf(char letter) {
        return Boolean.toString(letter != 'T');
    }
}
