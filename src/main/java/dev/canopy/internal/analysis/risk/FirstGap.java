package dev.canopy.internal.analysis.risk;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.model.Mutant;
import dev.canopy.internal.project.SourceFile;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Puts the first gap of a suggestion into words. It says "never" only where the report proves it. */
final class FirstGap {
    private static final int LONGEST_QUOTE = 70;
    private static final Pattern CONDITION =
            Pattern.compile("(?:}\\s*)?((?:(?:else\\s+)?if|elif|elsif|elseif)\\b.*?)\\s*(?:[{:]|\\bthen)?");
    private static final Pattern UNFINISHED =
            Pattern.compile(".*(?:[;}&|,+*/=<>\\\\-]|\\b(?:and|or|not))|.*\\b(?:return|throw|break|continue)\\b.*");
    private static final Pattern CONTINUATION = Pattern.compile("(?:[&|.?:+]|(?:and|or)\\b).*");
    private static final Pattern TRAILING_COMMENT = Pattern.compile("\\s+(?://|#|/\\*)[^\"']*$");

    /** JaCoCo counts a line once it has run to its end, so it misses one whose call throws. */
    private static final Pattern ON_THE_JVM = Pattern.compile("\\.(?:java|kts?|scala|groovy)$");

    private final FileCoverage coverage;
    private final boolean missesLinesThatThrow;
    private final List<String> source;
    private final boolean quoteCode;

    FirstGap(AnalysedFile file, boolean quoteCode) {
        SourceFile onDisk = quoteCode ? file.source() : null;
        this.coverage = file.coverage().withoutExceptionBranches();
        this.missesLinesThatThrow = ON_THE_JVM.matcher(file.path()).find();
        this.source =
                onDisk == null ? List.of() : onDisk.text().orElse("").lines().toList();
        this.quoteCode = quoteCode;
    }

    Gap of(Suggestion row) {
        Target target = row.target();
        if (!target.missed().isEmpty()) {
            // Some producers count a function's declaration, which would only repeat its name.
            int declaration = target.function() == null ? 0 : target.function().line();
            return ofMissed(target.missed().stream()
                    .filter(line -> line != declaration)
                    .findFirst()
                    .orElse(declaration));
        }
        return target.partial().isEmpty()
                ? Gap.UNKNOWN
                : ofPartial(target.partial().getFirst());
    }

    private Gap ofMissed(int line) {
        if (code(line).isEmpty()) {
            return Gap.UNKNOWN;
        }
        boolean mayHaveThrown = missesLinesThatThrow && code(line).contains("(");
        return ofMissedBody(line, mayHaveThrown)
                .orElse(about("", line, mayHaveThrown ? " is not covered" : " never ran"));
    }

    /** What the condition before it says of a missed line that is the first of its body. */
    private Optional<Gap> ofMissedBody(int body, boolean mayHaveThrown) {
        int index = coverage.lines().indexOf(body);
        if (index <= 0 || coverage.lines().hits(index - 1) == 0) {
            return Optional.empty();
        }
        int line = coverage.lines().number(index - 1);
        Optional<String> condition = conditionGuarding(line, body);
        Counter branches = coverage.branches().at(line);
        if (branches.total() > 1 && branches.missed() == 0) {
            return condition.map(
                    taken -> about("", body, " counts as missed though its branch was taken, as when a call throws"));
        }
        boolean missesABranch = branches.missed() > 0 && !coverage.branches().isLowerBoundAt(line);
        return condition
                .filter(text -> missesABranch || !mayHaveThrown)
                .map(text -> new Gap("", clipped(text), " was never true"));
    }

    private Gap ofPartial(int line) {
        Counter branches = coverage.branches().at(line);
        if (branches.missed() > 0) {
            String missed = Text.grouped(branches.missed()) + " of " + Text.plural(branches.total(), "branch");
            return coverage.branches().isLowerBoundAt(line)
                    ? about(missed + " not known to be taken in ", line, "")
                    : neverFalse(line, branches).orElse(about(missed + " never taken in ", line, ""));
        }
        return coverage.mutants().stream()
                .filter(mutant -> mutant.line() == line && mutant.outcome() != Mutant.Fate.DETECTED)
                .findFirst()
                .map(mutant -> quoteCode && !mutant.description().isEmpty() ? ": " + clipped(mutant.description()) : "")
                .map(what -> about("no test noticed a mutant of ", line, what))
                .orElse(about("", line, " ran only in part"));
    }

    private Gap about(String before, int line, String after) {
        return code(line).isEmpty()
                ? new Gap(before + "line " + line + after, "", "")
                : new Gap(before, clipped(code(line)), after);
    }

    /** Of two branches, the one into the body was taken, and as often as the condition ran. */
    private Optional<Gap> neverFalse(int line, Counter branches) {
        Lines lines = coverage.lines();
        int body = lines.indexOf(line) + 1;
        if (branches.total() != 2
                || branches.covered() != 1
                || body <= 0
                || body == lines.size()
                || lines.hits(body) < Math.max(1, lines.hits(body - 1))) {
            return Optional.empty();
        }
        return conditionGuarding(line, lines.number(body))
                .map(condition -> new Gap("", clipped(condition), " was never false"));
    }

    /** The condition that stands whole on a line, if a later line is the first of its body. */
    private Optional<String> conditionGuarding(int line, int body) {
        Matcher condition = CONDITION.matcher(code(line));
        if (code(line).length() > 500
                || !condition.matches()
                || CONTINUATION.matcher(code(body)).matches()) {
            return Optional.empty();
        }
        String text = condition.group(1);
        boolean whole = !UNFINISHED.matcher(text).matches()
                && count(text, '(') == count(text, ')')
                && count(text, '{') == count(text, '}');
        boolean nothingBetween = IntStream.range(line + 1, body)
                .mapToObj(this::code)
                .allMatch(between -> between.matches("\\{?|(//|/?\\*|# ).*"));
        return Optional.of(text).filter(found -> whole && nothingBetween && indent(body) > indent(line));
    }

    private static long count(String text, char wanted) {
        return text.chars().filter(c -> c == wanted).count();
    }

    private String code(int line) {
        return line > source.size()
                ? ""
                : TRAILING_COMMENT
                        .matcher(clippedTo(source.get(line - 1).strip(), 1000))
                        .replaceFirst("");
    }

    private int indent(int line) {
        String text = line > source.size() ? "" : source.get(line - 1).replace("\t", "    ");
        return text.length() - text.stripLeading().length();
    }

    private static String clipped(String text) {
        return clippedTo(text.strip().replaceAll("\\s+", " "), LONGEST_QUOTE);
    }

    private static String clippedTo(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
    }
}
