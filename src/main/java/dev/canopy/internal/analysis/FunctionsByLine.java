package dev.canopy.internal.analysis;

import dev.canopy.internal.syntax.measure.SourceFunction;
import java.util.ArrayList;
import java.util.List;

/** Finds some of a source's functions by their lines. It names each by its index among all of them. */
final class FunctionsByLine {
    private final List<SourceFunction> all;
    private final List<Integer> members;

    /** For each member, the nearest one before it that ends later, or -1. */
    private final int[] endsLater;

    /** Both lists are in the order of the source. */
    FunctionsByLine(List<SourceFunction> all, List<Integer> members) {
        this.all = all;
        this.members = members;
        endsLater = new int[members.size()];
        for (int i = 0; i < endsLater.length; i++) {
            int before = i - 1;
            while (before >= 0 && member(before).lastLine() <= member(i).lastLine()) {
                before = endsLater[before];
            }
            endsLater[i] = before;
        }
    }

    /** The last one first. */
    List<Integer> containing(int line) {
        List<Integer> found = new ArrayList<>(1);
        int i = countStartingBy(line) - 1;
        while (i >= 0) {
            if (member(i).contains(line)) {
                found.add(members.get(i--));
            } else {
                i = endsLater[i];
            }
        }
        return found;
    }

    int countStartingBy(int line) {
        int low = 0;
        int high = members.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (member(middle).firstLine() <= line) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private SourceFunction member(int i) {
        return all.get(members.get(i));
    }
}
