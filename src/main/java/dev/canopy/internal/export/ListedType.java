package dev.canopy.internal.export;

import dev.canopy.api.Counter;
import dev.canopy.api.Metric;
import dev.canopy.internal.format.dotnet.DotNetNames;
import dev.canopy.internal.format.jvm.JvmCoverage;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A class as its compiler sees it: the outermost one, or one that is nested in it or that the compiler made.
 *
 * @param name with dots between its packages, and its nesting as its platform spells it
 * @param indexes those of its lines in its part. No line is in two types
 */
record ListedType(String name, List<ListedMethod> methods, List<Integer> indexes) {
    private ListedType(String name) {
        this(name, new ArrayList<>(), new ArrayList<>());
    }

    /** The outermost comes first. */
    static List<ListedType> of(ListedPart part, MethodLines lines) {
        Map<String, ListedType> types = new TreeMap<>();
        Map<String, ListedType> byDeclaredType = new TreeMap<>();
        for (ListedMethod method : part.code().methods()) {
            byDeclaredType
                    .computeIfAbsent(method.declaration().type(), _ -> named(nameOf(part, method), types))
                    .methods
                    .add(method);
        }
        for (int i = 0; i < part.code().lines().size(); i++) {
            lines.ownerOf(i)
                    .map(method -> byDeclaredType.get(method.declaration().type()))
                    .orElseGet(() -> named(part.unit().className(), types))
                    .indexes
                    .add(i);
        }
        return types.isEmpty() ? List.of(new ListedType(part.unit().className())) : List.copyOf(types.values());
    }

    /** The whole part as one type. */
    static ListedType folded(ListedPart part) {
        return new ListedType(
                part.unit().className(), part.code().methods(), part.code().indexes());
    }

    /**
     * The counters of each type of a part whose lines are not known. A nested type has those of its methods, as far as the
     * part's reach, and the first type all the rest.
     */
    static List<Counters> shareCounters(ListedPart part, List<ListedType> types) {
        List<Counters> shares = new ArrayList<>();
        Counters rest = part.code().counters();
        for (ListedType nested : types.subList(1, types.size())) {
            Counters share = nested.countersOfMethods();
            for (Metric metric : share.present()) {
                Counter left = rest.get(metric);
                long covered = Math.min(left.covered(), share.get(metric).covered());
                long total = covered + Math.min(left.missed(), share.get(metric).missed());
                share = share.with(metric, new Counter(covered, total));
                rest = rest.with(metric, new Counter(left.covered() - covered, left.total() - total));
            }
            shares.add(share);
        }
        shares.addFirst(rest);
        return shares;
    }

    long complexity() {
        return methods.stream().mapToLong(ListedMethod::complexity).sum();
    }

    Counters countersOfMethods() {
        return Counters.sum(
                methods,
                method -> Counters.EMPTY
                        .with(Metric.LINES, method.ifRun(method.lines()))
                        .with(Metric.BRANCHES, method.ifRun(method.branches()))
                        .with(Metric.FUNCTIONS, method.ifRun(new Counter(1, 1))));
    }

    /** Jenkins reads a slash as a dot, and refuses two classes of one name in a file. */
    private static ListedType named(String name, Map<String, ListedType> types) {
        return types.computeIfAbsent(name.replace('/', '.'), _ -> new ListedType(name));
    }

    private static String nameOf(ListedPart part, ListedMethod method) {
        String type = method.declaration().type();
        if (!declares(part, method)) {
            return part.unit().className();
        }
        return part.isDotNet() ? type : type.replace('/', '.');
    }

    /** Whether the report names the method as a compiler does, in this class or one inside it. */
    static boolean declares(ListedPart part, ListedMethod method) {
        String type = method.declaration().type();
        if (!part.hasClass() || !method.declaration().isKnown()) {
            return false;
        }
        // Microsoft's tools join a nested type's name with a dot.
        Unit outer = part.isDotNet() ? DotNetNames.unit("", type) : JvmCoverage.unit("", type);
        return (outer.className() + ".").startsWith(part.unit().className() + ".");
    }
}
