package dev.canopy.internal.model;

import dev.canopy.api.Metric;
import dev.canopy.internal.model.ProbeGroup.Identified;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the lines that only seem missed because two producers list different lines. Bun and c8 list every line of a
 * function that they did not run, and Istanbul only those on which a statement starts. The others would stay missed even
 * where Istanbul saw all the code on them run.
 */
final class FalseMisses {
    private final FileCoverage file;
    private final BitSet ran = new BitSet();
    private final BitSet notRun = new BitSet();

    private FalseMisses(FileCoverage file) {
        this.file = file;
    }

    /** The missed lines that lie in a statement or function that ran, and in no statement, function or arm that did not. */
    static BitSet in(FileCoverage file) {
        BitSet missed = new BitSet();
        Probes statements = file.probes(Metric.STATEMENTS);
        if (statements.isEmpty()) {
            return missed;
        }
        FalseMisses search = new FalseMisses(file);
        statements.groups().forEach(search::markStatements);
        if (search.ran.isEmpty()) {
            return missed;
        }
        search.markFunctions();
        search.markArms();
        for (int line : file.lines().missed()) {
            missed.set(line, search.ran.get(line) && !search.notRun.get(line));
        }
        return missed;
    }

    private void markStatements(ProbeGroup group) {
        if (group instanceof ProbeGroup.Counted && group.counter().missed() > 0) {
            notRun.set(group.line());
        }
        for (Probe statement : ofIstanbul(group)) {
            mark(statement, statement.hits() > 0 ? ran : notRun);
        }
    }

    /** A function that one instrumenter missed may have run under another. */
    private void markFunctions() {
        List<FunctionGroup> groups = file.functions().groups().stream()
                .filter(group -> group.numbering().equals(Numbering.ISTANBUL))
                .toList();
        for (FunctionGroup group : groups) {
            Set<Integer> ranElsewhere = new HashSet<>();
            groups.stream()
                    .filter(other -> !other.equals(group))
                    .flatMap(other -> other.functions().stream())
                    .filter(function -> function.hits() > 0)
                    .forEach(function -> ranElsewhere.add(function.line()));
            for (FunctionCoverage function : group.functions()) {
                BitSet marks = function.hits() > 0 ? ran : notRun;
                if (function.line() > 0 && (function.hits() > 0 || !ranElsewhere.contains(function.line()))) {
                    marks.set(function.line(), Math.max(function.line(), function.endLine()) + 1);
                }
            }
        }
    }

    private void markArms() {
        for (ProbeGroup group : file.branches().groups()) {
            for (Probe arm : ofIstanbul(group)) {
                if (arm.hits() == 0) {
                    mark(arm, notRun);
                }
            }
        }
    }

    private static List<Probe> ofIstanbul(ProbeGroup group) {
        return group instanceof Identified identified && identified.numbering().equals(Numbering.ISTANBUL)
                ? identified.probes()
                : List.of();
    }

    private static void mark(Probe probe, BitSet lines) {
        Span span = probe.span();
        if (span != null) {
            lines.set(span.startLine(), Math.max(span.startLine(), span.endLine()) + 1);
        }
    }
}
