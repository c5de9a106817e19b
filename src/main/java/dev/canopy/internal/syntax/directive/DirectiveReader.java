package dev.canopy.internal.syntax.directive;

import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.syntax.lex.LineCounter;
import dev.canopy.internal.syntax.lex.SourceCursor;
import dev.canopy.internal.syntax.lex.TokenKind;
import dev.canopy.internal.syntax.lex.Tokens;
import dev.canopy.internal.syntax.measure.SourceFunction;
import dev.canopy.internal.syntax.measure.SourceStructure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads the markers in one file's comments, and works out the lines that each one means. */
public final class DirectiveReader {
    private static final String OWN_PREFIX = "canopy:ignore";
    private static final String COMPONENT = "canopy:component";

    private record FoundMarker(Marker marker, int line, String reason) {}

    private final SourceStructure source;
    private final List<Marker> markers;
    private final List<IgnoredRange> ignores = new ArrayList<>();
    private final List<Directives.Problem> problems = new ArrayList<>();
    private final Map<String, Deque<FoundMarker>> openRanges = new TreeMap<>();
    private Optional<String> component = Optional.empty();

    private DirectiveReader(SourceStructure source, boolean otherTools) {
        this.source = source;
        this.markers = otherTools ? Marker.ALL : Marker.OWN;
    }

    public static Directives read(
            SourceStructure source, SourceText text, Tokens tokens, LineCounter counter, boolean otherTools) {
        DirectiveReader reader = new DirectiveReader(source, otherTools);

        for (int token = 0; token < tokens.size(); token++) {
            if (tokens.kind(token) == TokenKind.COMMENT) {
                int line = counter.lineAt(tokens.start(token));
                for (String comment :
                        text.substring(tokens.start(token), tokens.end(token)).split("\n", -1)) {
                    reader.comment(comment, line++);
                }
            }
        }
        for (Deque<FoundMarker> open : reader.openRanges.values()) {
            open.forEach(start ->
                    reader.problem(start.line(), start.marker().text() + " is never closed, so it excludes nothing"));
        }
        reader.ignores.sort(Comparator.comparingInt(IgnoredRange::firstLine));
        reader.problems.sort(Comparator.comparingInt(Directives.Problem::line));
        return new Directives(List.copyOf(reader.ignores), reader.component, List.copyOf(reader.problems));
    }

    private void comment(String comment, int line) {
        for (Marker marker : markers) {
            int at = position(comment, marker.text());
            if (at >= 0 && (marker.action() == Marker.Action.LINE || !followsWord(comment, at))) {
                apply(new FoundMarker(
                        marker,
                        line,
                        reason(comment.substring(at + marker.text().length()))));
                return;
            }
        }
        int name = position(comment, COMPONENT);
        int unknown = comment.indexOf(OWN_PREFIX);
        if (name >= 0 && !followsWord(comment, name) && component.isEmpty()) {
            component = Optional.of(reason(comment.substring(name + COMPONENT.length())))
                    .filter(text -> !text.isEmpty());
        } else if (unknown >= 0 && !isQuoted(comment, unknown) && !followsWord(comment, unknown)) {
            String word = comment.substring(unknown).split("[\\s*]", 2)[0];
            problem(
                    line,
                    word + " is not a marker; after canopy:ignore may come -next, -start, -end, -function or -file");
        }
    }

    /** Where a marker stands as a whole word, and not as a quotation in prose. */
    private static int position(String comment, String marker) {
        int at = comment.indexOf(marker);
        if (at < 0 || isQuoted(comment, at)) {
            return -1;
        }
        int end = at + marker.length();
        int next = comment.startsWith("-", end) ? end + 1 : end;
        return next < comment.length() && SourceCursor.isNamePart(comment.charAt(next)) ? -1 : at;
    }

    private static boolean isQuoted(String comment, int at) {
        return at > 1
                && ("`\"'".indexOf(comment.charAt(at - 1)) >= 0
                        || comment.startsWith("@code ", at - "@code ".length()));
    }

    /** A marker in the middle of a sentence is being talked about. */
    private static boolean followsWord(String comment, int at) {
        String before = comment.substring(0, at).stripTrailing();
        return !before.isEmpty() && Character.isLetter(before.charAt(before.length() - 1));
    }

    private static String reason(String rest) {
        return rest.replaceFirst("(\\*+/|\\*\\)|-->|#>|-\\})\\s*$", "")
                .replaceFirst("^[\\s:\u2013\u2014-]+", "")
                .strip();
    }

    private void apply(FoundMarker found) {
        int line = found.line();
        switch (found.marker().action()) {
            case LINE -> ignore(found, line, line);
            case CLAUSE -> ignore(found, source.clauseStart(line), source.statementEnd(source.clauseStart(line)));
            case NEXT_LINE -> nextLines(found);
            case NEXT_STATEMENT -> nextStatement(found);
            case NEXT_BLOCK -> nextBlock(found);
            case START -> open(found).push(found);
            case END -> close(found);
            case TOGGLE -> toggle(found);
            case FUNCTION -> function(found);
            case FILE -> ignore(found, 1, Integer.MAX_VALUE);
        }
    }

    private void nextLines(FoundMarker found) {
        String[] words = found.reason().split(" ", 2);
        if (!found.marker().text().startsWith(OWN_PREFIX) && words[0].matches("[0-9]{1,6}")) {
            FoundMarker counted =
                    new FoundMarker(found.marker(), found.line(), words.length > 1 ? reason(words[1]) : "");
            ignore(counted, found.line() + 1, found.line() + Integer.parseInt(words[0]));
        } else {
            int next = source.codeLineFrom(found.line() + 1);
            ignore(found, next, next);
        }
    }

    private void nextStatement(FoundMarker found) {
        int next = source.codeLineFrom(found.line());
        ignore(found, next, source.statementEnd(next));
    }

    private void nextBlock(FoundMarker found) {
        int next = source.codeLineFrom(found.line());
        ignores.add(new IgnoredRange(
                IgnoredRange.Reach.BRANCHES, next, next, found.marker().text(), found.reason()));
        ignore(found, next + 1, source.blockEnd(next) - 1);
    }

    private Deque<FoundMarker> open(FoundMarker found) {
        return openRanges.computeIfAbsent(found.marker().family(), family -> new ArrayDeque<>());
    }

    private void toggle(FoundMarker found) {
        if (open(found).isEmpty()) {
            open(found).push(found);
        } else {
            close(found);
        }
    }

    private void close(FoundMarker end) {
        FoundMarker start = open(end).poll();
        if (start == null) {
            problem(end.line(), end.marker().text() + " closes nothing");
        } else {
            ignore(start, start.line(), end.line());
        }
    }

    /** Means the function that it stands on or directly above, and else the one that it stands in. */
    private void function(FoundMarker found) {
        int next = source.codeLineFrom(found.line());
        SourceFunction meant = null;
        for (SourceFunction function : source.functions()) {
            boolean heads = function.firstLine() <= next && next <= function.line();
            if (heads && (meant == null || !function.anonymous())) {
                meant = function;
                break;
            }
            meant = function.contains(found.line()) ? function : meant;
        }
        if (meant == null) {
            problem(
                    found.line(),
                    found.marker().text()
                            + " stands at no function that Canopy can find; use canopy:ignore-start and"
                            + " canopy:ignore-end");
        } else {
            ignore(found, meant.firstLine(), meant.lastLine());
        }
    }

    private void ignore(FoundMarker found, int first, int last) {
        if (first <= last) {
            ignores.add(new IgnoredRange(
                    found.marker().reach(), first, last, found.marker().text(), found.reason()));
        }
    }

    private void problem(int line, String message) {
        problems.add(new Directives.Problem(line, message));
    }
}
