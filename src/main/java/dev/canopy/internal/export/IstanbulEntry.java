package dev.canopy.internal.export;

import static java.util.Objects.requireNonNullElse;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.model.Numbering;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.ProbeGroup;
import dev.canopy.internal.model.Probes;
import dev.canopy.internal.model.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file in Istanbul's terms. What was read from Istanbul gets its places back, and anything else goes by whole lines. */
final class IstanbulEntry {
    /** The key that a function read from Istanbul has: its line and column. */
    private static final Pattern POSITION = Pattern.compile("\\d+:(\\d{1,9})(#\\d+)?");

    private static final String PLAIN_BRANCH = "branch";

    /** A statement, or an arm of a decision. */
    record Stretch(Span span, long hits) {}

    record Function(String name, Span declaration, Span span, long hits) {}

    record Decision(String type, Span span, List<Stretch> arms) {}

    private final FileCoverage coverage;
    private final SourceLines source;
    private final Map<Integer, List<Probe>> statementsByLine;

    IstanbulEntry(AnalysedFile file) {
        this.coverage = file.coverage();
        this.source = new SourceLines(file);
        this.statementsByLine = fromIstanbul(coverage.probes(Metric.STATEMENTS));
    }

    /** The probes of the lines whose figure is one that Istanbul gave. */
    private static Map<Integer, List<Probe>> fromIstanbul(Probes all) {
        Map<Integer, List<Probe>> byLine = new HashMap<>();
        for (ProbeGroup group : all.groups()) {
            if (group instanceof ProbeGroup.Identified identified
                    && identified.numbering().equals(Numbering.ISTANBUL)
                    && group.counter().equals(all.at(group.line()))) {
                byLine.putIfAbsent(group.line(), identified.probes());
            }
        }
        return byLine;
    }

    /** By their keys. Where all are whole lines, a key is the line's index, as with c8, which is how readers can tell. */
    Map<Integer, Stretch> statements() {
        boolean wholeLines = statementsByLine.values().stream()
                .allMatch(probes -> probes.size() == 1 && probes.getFirst().span() == null);
        Map<Integer, Stretch> statements = new TreeMap<>();
        Lines lines = coverage.lines();
        for (int i = 0; i < lines.size(); i++) {
            for (Stretch statement : statementsOn(lines.number(i), lines.hits(i))) {
                statements.put(wholeLines ? lines.number(i) - 1 : statements.size(), statement);
            }
        }
        return statements;
    }

    /** Istanbul works out a line from its statements, so they are used only if they agree on whether it ran. */
    private List<Stretch> statementsOn(int line, long hits) {
        Span whole = toEndOf(line, 0, line);
        List<Probe> probes = statementsByLine.getOrDefault(line, List.of());
        if (probes.isEmpty() || probes.stream().anyMatch(probe -> probe.hits() > 0) != (hits > 0)) {
            return List.of(new Stretch(whole, hits));
        }
        return probes.stream()
                .map(probe -> new Stretch(requireNonNullElse(probe.span(), whole), probe.hits()))
                .toList();
    }

    /** Istanbul merges functions by their places, so those that share a line get a column each. */
    List<Function> functions() {
        List<Function> functions = new ArrayList<>();
        Map<Integer, Integer> countByLine = new HashMap<>();
        for (FunctionCoverage function : coverage.functions().list()) {
            int line = Math.max(1, function.line());
            int earlier = countByLine.merge(line, 1, Integer::sum) - 1;
            Matcher position = POSITION.matcher(function.key());
            int column = position.matches() ? Integer.parseInt(position.group(1)) : earlier;
            Span span = toEndOf(line, column, Math.max(line, function.endLine()));
            functions.add(new Function(function.name(), toEndOf(line, column, line), span, function.hits()));
        }
        return functions;
    }

    List<Decision> decisions() {
        Probes all = coverage.branches();
        Map<Integer, List<Probe>> known = fromIstanbul(all);
        List<Decision> decisions = new ArrayList<>();
        for (int line : all.lines()) {
            int shownOn = Math.max(1, line);
            if (known.containsKey(line)) {
                byDecision(known.get(line)).forEach(arms -> decisions.add(decision(shownOn, arms)));
            } else {
                Span start = new Span(shownOn, 0, shownOn, 0);
                List<Stretch> arms = Arrays.stream(ListedFile.hitsOf(all, line))
                        .mapToObj(hits -> new Stretch(start, hits))
                        .toList();
                decisions.add(new Decision(PLAIN_BRANCH, start, arms));
            }
        }
        return decisions;
    }

    /** Several decisions may start in one column, as in {@code a && b ? c : d}, and each has one arm of each number. */
    private static List<List<Probe>> byDecision(List<Probe> probes) {
        List<List<Probe>> decisions = new ArrayList<>();
        Map<String, List<List<Probe>>> byColumnAndType = new HashMap<>();
        for (Probe probe : probes.stream()
                .sorted(Comparator.comparingInt(IstanbulEntry::armOf))
                .toList()) {
            List<List<Probe>> candidates =
                    byColumnAndType.computeIfAbsent(columnOf(probe) + typeOf(probe), _ -> new ArrayList<>());
            List<Probe> arms = candidates.stream()
                    .filter(found -> found.size() == armOf(probe))
                    .findFirst()
                    .orElseGet(ArrayList::new);
            if (arms.isEmpty()) {
                candidates.add(arms);
                decisions.add(arms);
            }
            arms.add(probe);
        }
        return decisions;
    }

    private static int armOf(Probe probe) {
        return (int) probe.id();
    }

    /** The bits above these count the decisions that start in the same column. */
    private static int columnOf(Probe probe) {
        return (int) (probe.id() >>> 32) & 0xFFFF;
    }

    private static String typeOf(Probe arm) {
        return switch (arm.label().split(" ", 2)[0]) {
            case "if", "else" -> "if";
            case "true", "false" -> "cond-expr";
            case "case" -> "switch";
            case "operand" -> "binary-expr";
            case "default" -> "default-arg";
            default -> PLAIN_BRANCH;
        };
    }

    private Decision decision(int line, List<Probe> probes) {
        String type = typeOf(probes.getFirst());
        Span span = spanOf(
                line,
                columnOf(probes.getFirst()),
                type.equals("if") ? statementsAt(line, columnOf(probes.getFirst())) : probes);
        return new Decision(
                type,
                span,
                probes.stream()
                        .map(arm -> new Stretch(requireNonNullElse(arm.span(), span), arm.hits()))
                        .toList());
    }

    private List<Probe> statementsAt(int line, int column) {
        return statementsByLine.getOrDefault(line, List.of()).stream()
                .filter(statement -> columnOf(statement) == column)
                .toList();
    }

    /** A decision's end is not kept, so it reaches as far as its last part. */
    private Span spanOf(int line, int column, List<Probe> parts) {
        return parts.stream()
                .map(Probe::span)
                .filter(Objects::nonNull)
                .map(part -> new Span(line, column, Math.max(line, part.endLine()), part.endColumn()))
                .max(Comparator.naturalOrder())
                .orElseGet(() -> toEndOf(line, column, line));
    }

    private Span toEndOf(int line, int column, int endLine) {
        return new Span(line, column, endLine, source.lengthOf(endLine).orElse(Span.END_OF_LINE));
    }
}
