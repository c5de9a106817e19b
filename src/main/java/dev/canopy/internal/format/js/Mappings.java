package dev.canopy.internal.format.js;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Leads from a range of a script to a range of an original source, by the rules of c8's v8-to-istanbul. */
final class Mappings {
    private static final Comparator<Mapping> BY_ORIGINAL =
            Comparator.comparingInt(Mapping::source).thenComparing(Mapping::original);

    record OriginalRange(int source, Position start, Position end) {}

    private final List<Mapping> byGenerated;
    private final List<Mapping> byOriginal;

    Mappings(List<Mapping> mappings) {
        byGenerated = mappings.stream()
                .sorted(Comparator.comparing(Mapping::generated))
                .toList();
        byOriginal =
                mappings.stream().filter(Mapping::hasSource).sorted(BY_ORIGINAL).toList();
    }

    /** In the order of the script. */
    List<Mapping> all() {
        return byGenerated;
    }

    List<Mapping> between(Position start, Position end) {
        return byGenerated.subList(indexFrom(start), indexFrom(end));
    }

    /** Empty unless both ends came from one source. */
    Optional<OriginalRange> original(Position start, Position end) {
        Optional<Mapping> last = nearest(end.atColumn(Math.max(end.column() - 1, 1)));
        return nearest(start)
                .flatMap(first -> last.filter(mapping -> mapping.source() == first.source())
                        .map(mapping -> new OriginalRange(first.source(), first.original(), endOf(mapping))));
    }

    /** A mapping gives only where its text starts. That reaches to the next one's, or to the end of the line. */
    private Position endOf(Mapping mapping) {
        int next = firstWhere(byOriginal, other -> BY_ORIGINAL.compare(other, mapping) > 0);
        boolean onSameLine = next < byOriginal.size()
                && byOriginal.get(next).source() == mapping.source()
                && byOriginal.get(next).original().line() == mapping.original().line();
        return onSameLine ? byOriginal.get(next).original() : mapping.original().atColumn(Integer.MAX_VALUE);
    }

    /** Babel maps the middle of some lines to an earlier line than their start, and then the start is the better. */
    private Optional<Mapping> nearest(Position position) {
        Optional<Mapping> own = atOrBefore(position).or(() -> onLine(indexFrom(position), position));
        return own.map(mapping -> atOrBefore(position.atColumn(0))
                .filter(first -> first.original().line() > mapping.original().line())
                .orElse(mapping));
    }

    private Optional<Mapping> atOrBefore(Position position) {
        int index = indexFrom(position);
        boolean exact =
                index < byGenerated.size() && byGenerated.get(index).generated().compareTo(position) == 0;
        return onLine(exact ? index : index - 1, position);
    }

    private Optional<Mapping> onLine(int index, Position position) {
        return index < 0 || index == byGenerated.size()
                ? Optional.empty()
                : Optional.of(byGenerated.get(index))
                        .filter(mapping ->
                                mapping.hasSource() && mapping.generated().line() == position.line());
    }

    private int indexFrom(Position position) {
        return firstWhere(byGenerated, mapping -> mapping.generated().compareTo(position) >= 0);
    }

    /** A binary search, for a test that holds from some mapping on. */
    private static int firstWhere(List<Mapping> mappings, Predicate<Mapping> test) {
        int low = 0;
        int high = mappings.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(mappings.get(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
