package dev.canopy.internal.export;

import dev.canopy.api.Counter;
import dev.canopy.internal.model.Declaration;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.model.Lines;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Works out which lines of a class are which method's. The model knows where a declared method starts and how many lines it
 * has, so a line is the latest method's until that has them all. Lines are given by their indexes.
 */
final class MethodLines {
    private static final class Claim {
        private final ListedMethod method;
        private final int first;
        private final int last;
        private final List<Integer> indexes = new ArrayList<>();

        /** JaCoCo gives no end, and puts a constructor on the first field, so there the source tells more. */
        Claim(ListedMethod method) {
            FunctionCoverage reported = method.reported();
            boolean fromSource = reported.endLine() == 0 && method.line() > 0;
            this.method = method;
            this.first = fromSource ? method.line() : reported.line();
            this.last = fromSource ? method.endLine() : reported.endLine();
        }

        long wanted() {
            return method.reported().lines().isEmpty()
                    ? method.lines().total()
                    : method.reported().lines().total();
        }

        boolean endsBefore(int line) {
            return (last > 0 && last < line) || indexes.size() >= Math.max(1, wanted());
        }

        /** The line of a short lambda, or the one that creates an anonymous class, also has code of the method around it. */
        boolean sharesWith(Claim outer) {
            Declaration declaration = method.declaration();
            if (method.reported().name().startsWith("lambda in ")) {
                return wanted() == 1;
            }
            return declaration.method().endsWith("init>")
                    && !declaration.type().equals(outer.method.declaration().type());
        }
    }

    private final ListedFile code;
    private final IdentityHashMap<ListedMethod, Claim> claims = new IdentityHashMap<>();
    private final @Nullable ListedMethod[] owners;
    private final BitSet unshared = new BitSet();

    MethodLines(ListedFile code) {
        this.code = code;
        this.owners = new ListedMethod[code.lines().size()];
        List<Claim> declared = code.methods().stream()
                .filter(method -> method.declaration().isKnown())
                .map(Claim::new)
                .filter(claim -> claim.first > 0)
                .sorted(Comparator.comparingInt((Claim claim) -> claim.first)
                        .thenComparingInt(claim -> -claim.last)
                        .thenComparingLong(claim -> -claim.wanted()))
                .toList();
        declared.forEach(claim -> claims.put(claim.method, claim));
        assign(new ArrayDeque<>(declared));
    }

    private void assign(Deque<Claim> waiting) {
        Deque<Claim> open = new ArrayDeque<>();
        for (int i = 0; i < owners.length && !claims.isEmpty(); i++) {
            int line = code.lines().number(i);
            while (!open.isEmpty() && open.getFirst().endsBefore(line)) {
                open.pop();
            }
            List<Claim> starting = startingBy(line, waiting);
            List<Claim> sharing = new ArrayList<>(starting);
            if (!open.isEmpty() && starting.stream().allMatch(claim -> claim.sharesWith(open.getFirst()))) {
                sharing.addFirst(open.getFirst());
            }
            starting.forEach(open::push);
            give(i, sharing);
        }
    }

    private static List<Claim> startingBy(int line, Deque<Claim> waiting) {
        List<Claim> starting = new ArrayList<>();
        while (!waiting.isEmpty() && waiting.getFirst().first <= line) {
            starting.add(waiting.removeFirst());
        }
        starting.removeIf(claim -> claim.endsBefore(line));
        return starting;
    }

    /** The innermost method owns a shared line, unless the line has branches and that method has none. */
    private void give(int index, List<Claim> sharing) {
        unshared.set(index, sharing.size() == 1);
        for (Claim claim : sharing) {
            claim.indexes.add(index);
            if (owners[index] == null
                    || code.branches(index).isEmpty()
                    || !claim.method.branches().isEmpty()) {
                owners[index] = claim.method;
            }
        }
    }

    /** The one method that a line's branches count for; empty for a line outside any declared method. */
    Optional<ListedMethod> ownerOf(int index) {
        return Optional.ofNullable(owners[index]);
    }

    boolean isUnshared(int index) {
        return unshared.get(index);
    }

    @SuppressWarnings("ReferenceEquality") // Two instances of a template can be equal.
    boolean owns(ListedMethod method, int index) {
        return owners[index] == method || !claims.containsKey(method);
    }

    /** In .NET a statement takes in the lambdas in it, so a method that counts all the lines of its extent has them all. */
    List<Integer> of(ListedMethod method) {
        Claim claim = claims.get(method);
        if (claim == null) {
            return method.line() == 0 ? List.of() : between(method.line(), method.endLine());
        }
        List<Integer> extent = between(claim.first, claim.last);
        return extent.size() == claim.wanted() ? extent : claim.indexes;
    }

    private List<Integer> between(int first, int last) {
        Lines lines = code.lines();
        int found = lines.indexOf(first);
        int start = found >= 0 ? found : -found - 1;
        Counter within = lines.counter(first, last);
        return IntStream.range(start, start + (int) within.total()).boxed().toList();
    }
}
