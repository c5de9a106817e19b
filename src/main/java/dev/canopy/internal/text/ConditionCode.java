package dev.canopy.internal.text;

import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.Probes;
import dev.canopy.internal.model.Span;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the code of a decision's conditions. LLVM does not say where they lie, but each of them is also a branch. */
final class ConditionCode {
    private static final int LONGEST = 60;
    private static final Pattern MACRO = Pattern.compile("[A-Z][A-Z0-9_]*");

    private ConditionCode() {}

    /** In the order of the source; none unless all of them can be told. */
    static List<String> of(@Nullable Span decision, Probes branches, List<String> source) {
        if (decision == null || decision.endLine() > source.size()) {
            return List.of();
        }
        List<String> code = IntStream.rangeClosed(decision.startLine(), decision.endLine())
                .mapToObj(branches::detailAt)
                .flatMap(List::stream)
                .map(Probe::span)
                .filter(Objects::nonNull)
                .filter(span -> liesIn(span, decision))
                .distinct()
                .sorted()
                .map(span -> textOf(span, source.get(span.startLine() - 1)))
                .toList();
        return code.contains("") ? List.of() : code;
    }

    /** A decision that chooses between two values is a branch too, but not one of its own conditions. */
    private static boolean liesIn(Span span, Span decision) {
        boolean startsIn = span.startLine() > decision.startLine() || span.startColumn() >= decision.startColumn();
        boolean endsIn = span.endLine() < decision.endLine()
                || (span.endLine() == decision.endLine() && span.endColumn() <= decision.endColumn());
        return startsIn && endsIn && !span.equals(decision);
    }

    /** LLVM counts columns in bytes, and numbers the conditions from macros after the others, so neither is quoted. */
    private static String textOf(Span span, String line) {
        int end = span.endLine() == span.startLine() ? span.endColumn() : line.length();
        if (span.startColumn() >= end
                || end > line.length()
                || line.chars().limit(end).anyMatch(c -> c > '~')) {
            return "";
        }
        String text = line.substring(span.startColumn(), end).strip();
        boolean macro = MACRO.matcher(text).matches() || line.startsWith("(", end);
        return macro ? "" : Wording.clipped(text, LONGEST) + (span.endLine() > span.startLine() ? " …" : "");
    }
}
