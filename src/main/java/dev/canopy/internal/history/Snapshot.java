package dev.canopy.internal.history;

import static java.util.Objects.requireNonNullElse;

import dev.canopy.internal.git.Ref;
import dev.canopy.internal.git.Revision;
import dev.canopy.internal.model.Counters;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One run's figures, as the archive keeps them.
 *
 * @param refs every name under which the commit was built, the one that {@code revision} shows first
 * @param sourceLines the length of the sources that were found
 * @param risks the functions with the highest CRAP, worst first
 * @param files by path; empty if the snapshot was thinned, imported, or read only as far as its totals
 * @param units the modules, packages and classes; empty without the files, and in version 1
 */
public record Snapshot(
        Revision revision,
        RunScope scope,
        List<Ref> refs,
        Counters totals,
        int fileCount,
        long sourceLines,
        Map<String, Counters> components,
        Map<String, Counters> labels,
        List<FunctionRisk> risks,
        Map<String, Counters> files,
        Map<UnitKey, Counters> units) {

    /** A function that was among the riskiest; its coverage runs from 0 to 1. */
    public record FunctionRisk(String path, String name, int line, int complexity, double coverage, double crap) {}

    public Snapshot withoutFiles() {
        return new Snapshot(
                revision, scope, refs, totals, fileCount, sourceLines, components, labels, risks, Map.of(), Map.of());
    }

    public Snapshot withLabels(Map<String, Counters> others) {
        return new Snapshot(
                revision, scope, refs, totals, fileCount, sourceLines, components, others, risks, files, units);
    }

    /** The lines of history that it belongs to. A tag is one only for a commit that was built on no branch. */
    public List<String> branches() {
        List<String> branches = refs.stream()
                .filter(ref -> ref.kind() != Ref.Kind.TAG)
                .map(Ref::branch)
                .distinct()
                .toList();
        return branches.isEmpty() ? List.of(revision.branch()) : branches;
    }

    /** The line of history that it is shown under. */
    public String branch() {
        return branches().getFirst();
    }

    /** Version 1 does not name its project, so there only a file in common can tell. Both must have been read whole. */
    public boolean mayBeOfSameProject(Snapshot other) {
        boolean stated = scope.project() != null && other.scope.project() != null;
        return stated
                || files.isEmpty()
                || other.files.isEmpty()
                || !Collections.disjoint(files.keySet(), other.files.keySet());
    }

    /** Equal for the snapshots of a branch that follow one another: those of one project, and of one scope. */
    public String seriesOn(String branch) {
        return String.join(
                "\0",
                branch,
                requireNonNullElse(scope.project(), ""),
                scope.isWhole() ? "" : scope.describe(),
                String.valueOf(scope.isClean()));
    }

    /** The same figures as a run in a scope, built under a kind of name. */
    public Snapshot of(RunScope measured, Ref.Kind kind) {
        return new Snapshot(
                revision,
                measured,
                refsOf(revision, kind),
                totals,
                fileCount,
                sourceLines,
                components,
                labels,
                risks,
                files,
                units);
    }

    public Snapshot in(RunScope other) {
        return new Snapshot(
                revision, other, refs, totals, fileCount, sourceLines, components, labels, risks, files, units);
    }

    public static List<Ref> refsOf(Revision revision, Ref.Kind kind) {
        return revision.branch().isEmpty() ? List.of() : List.of(new Ref(kind, revision.branch()));
    }

    /** Building a commit again under another name takes it out of no branch. */
    public Snapshot alsoUnder(List<Ref> earlier) {
        List<Ref> all = Stream.concat(earlier.stream(), refs.stream())
                .distinct()
                .sorted(Comparator.comparing(Ref::kind).thenComparing(ref -> !Ref.TRUNKS.contains(ref.name())))
                .toList();
        Revision shown = all.isEmpty()
                ? revision
                : new Revision(
                        revision.commit(), all.getFirst().name(), revision.date(), revision.subject(), revision.tag());
        return new Snapshot(shown, scope, all, totals, fileCount, sourceLines, components, labels, risks, files, units);
    }
}
