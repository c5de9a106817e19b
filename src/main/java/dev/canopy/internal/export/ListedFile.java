package dev.canopy.internal.export;

import dev.canopy.api.Counter;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Folder;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.format.input.Limits;
import dev.canopy.internal.io.Lazy;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.model.Probe;
import dev.canopy.internal.model.Probes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A file, or its part in a module or class, as the formats that list lines need it. They hang branches on coverable lines, so a branch on any other line,
 * such as in the second line of an expression, moves to the coverable line before it: both totals then stay right.
 */
final class ListedFile {
    private final Slice slice;
    private final Lazy<List<ListedMethod>> methods;
    private final Lines lines;

    /** The hits of the branches, by the index of their line. */
    private final long[][] branches;

    ListedFile(Slice slice) {
        this.slice = slice;
        this.methods = new Lazy<>(() -> ListedMethod.of(slice));
        this.lines = slice.coverage().lines();
        this.branches = new long[lines.size()][];
        Arrays.fill(branches, new long[0]);
        Probes all = lines.isEmpty() ? Probes.EMPTY : slice.coverage().branches();
        for (int line : all.lines()) {
            int index = indexAtOrBefore(line);
            long[] more = hitsOf(all, line);
            int known = branches[index].length;
            branches[index] = Arrays.copyOf(branches[index], known + more.length);
            System.arraycopy(more, 0, branches[index], known, more.length);
        }
    }

    /** The files that have lines, sorted by path. */
    static List<ListedFile> all(ExportSource source) {
        return source.project().files().stream()
                .filter(file -> !file.coverage().lines().isEmpty())
                .map(file -> new ListedFile(Slice.whole(file)))
                .toList();
    }

    static <T> Map<String, List<T>> group(List<T> items, Function<T, String> key) {
        return items.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
    }

    static Counters sum(List<ListedFile> files) {
        return Counters.sum(files, ListedFile::counters);
    }

    static long complexity(List<ListedFile> files) {
        return files.stream()
                .flatMap(file -> file.methods().stream())
                .mapToLong(ListedMethod::complexity)
                .sum();
    }

    /** Branches known only as "2 of 4" become two that were taken once, then two that were not. */
    static long[] hitsOf(Probes all, int line) {
        Counter counter = all.at(line);
        if (counter.total() > Limits.BRANCHES_ON_A_LINE) {
            throw Limits.exceeded("line " + line + " of a file has " + counter.total() + " branches to export");
        }
        long[] hits = new long[(int) counter.total()];
        List<Probe> detail = all.detailAt(line);
        for (int i = 0; i < hits.length; i++) {
            long withoutDetail = i < counter.covered() ? 1 : 0;
            hits[i] = detail.size() == hits.length ? detail.get(i).hits() : withoutDetail;
        }
        return hits;
    }

    int indexAtOrBefore(int line) {
        int index = lines.indexOf(line);
        return index >= 0 ? index : Math.max(0, -index - 2);
    }

    Slice slice() {
        return slice;
    }

    AnalysedFile report() {
        return slice.file();
    }

    String path() {
        return slice.path();
    }

    Counters counters() {
        return slice.counters();
    }

    Lines lines() {
        return lines;
    }

    /** The indexes of all its lines. */
    List<Integer> indexes() {
        return IntStream.range(0, lines.size()).boxed().toList();
    }

    Counter lines(List<Integer> indexes) {
        return new Counter(
                indexes.stream().filter(index -> lines.hits(index) > 0).count(), indexes.size());
    }

    Counter branches(List<Integer> indexes) {
        return indexes.stream().map(this::branches).reduce(Counter.EMPTY, Counter::plus);
    }

    long[] branchHits(int index) {
        return branches[index];
    }

    Counter branches(int index) {
        int taken = 0;
        for (long hits : branches[index]) {
            taken += hits > 0 ? 1 : 0;
        }
        return new Counter(taken, branches[index].length);
    }

    /** The functions that a report lists, without those that only the source shows. */
    List<ListedMethod> methods() {
        return methods.get();
    }

    /** The formats have no way to say that a function's line is unknown. */
    int lineOf(ListedMethod method) {
        return method.line() > 0 ? method.line() : lines.number(0);
    }

    /** The name of the file without its folder or extension. */
    String stem() {
        int dot = report().name().lastIndexOf('.');
        return dot > 0 ? report().name().substring(0, dot) : report().name();
    }

    /** What its folder is called in the formats that want a package. */
    String folderAsPackage() {
        String folder = Folder.parentOf(path());
        return folder.isEmpty() ? "." : folder.replace('/', '.');
    }
}
