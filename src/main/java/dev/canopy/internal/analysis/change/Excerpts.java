package dev.canopy.internal.analysis.change;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.git.Hunk;
import dev.canopy.internal.model.LineRange;
import dev.canopy.internal.project.SourceFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A few lines of code around some lines of a file.
 *
 * @param hunks in line order, all of unchanged lines; empty if the source cannot be read
 * @param whole whether they show every line that was asked for
 */
public record Excerpts(List<Hunk> hunks, boolean whole) {
    public static final Excerpts NONE = new Excerpts(List.of(), true);

    /**
     * How much to show.
     *
     * @param context the lines before and after each place
     * @param places the most places in a file; the longest are kept
     * @param length the most lines of one place
     */
    public record Limits(int context, int places, int length) {}

    /** The ranges are in line order. */
    public static Excerpts of(AnalysedFile file, List<LineRange> ranges, Limits limits) {
        List<String> text = Optional.ofNullable(file.source())
                .flatMap(SourceFile::text)
                .map(all -> all.lines().toList())
                .orElse(List.of());
        List<LineRange> places = joined(ranges, 2 * limits.context() + 1);
        List<Hunk> hunks = places.stream()
                .filter(place -> place.first() <= text.size())
                .sorted(Comparator.comparingInt(place -> place.first() - place.last()))
                .limit(limits.places())
                .sorted(Comparator.comparingInt(LineRange::first))
                .map(place -> around(place, text, limits))
                .toList();
        return new Excerpts(
                hunks, hunks.size() == places.size() && places.stream().noneMatch(place -> isCut(place, limits)));
    }

    /** Ranges whose context would meet are one place. */
    private static List<LineRange> joined(List<LineRange> ranges, int distance) {
        List<LineRange> places = new ArrayList<>();
        for (LineRange range : ranges) {
            int last = places.size() - 1;
            if (last >= 0 && range.first() - places.get(last).last() <= distance) {
                places.set(last, new LineRange(places.get(last).first(), range.last()));
            } else {
                places.add(range);
            }
        }
        return places;
    }

    private static boolean isCut(LineRange place, Limits limits) {
        return place.last() - place.first() >= limits.length();
    }

    private static Hunk around(LineRange place, List<String> text, Limits limits) {
        int first = Math.max(1, place.first() - limits.context());
        int last = Math.min(
                text.size(),
                isCut(place, limits) ? place.first() + limits.length() - 1 : place.last() + limits.context());
        while (first < place.first() && text.get(first - 1).isBlank()) {
            first++;
        }
        while (last > place.last() && text.get(last - 1).isBlank()) {
            last--;
        }
        return new Hunk(IntStream.rangeClosed(first, last)
                .mapToObj(line -> new Hunk.DiffLine(Hunk.LineKind.CONTEXT, line, line, text.get(line - 1)))
                .toList());
    }
}
