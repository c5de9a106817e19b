package dev.canopy.internal.format.generic;

import dev.canopy.internal.format.cursor.XmlCursor;
import dev.canopy.internal.model.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells whose each line of a Clover file is. Its classes come first, in source order, with only their numbers of methods. */
final class CloverClasses {
    private final String packageName;
    private final List<Unit> units = new ArrayList<>();

    /** The methods of each outermost class that have not been met yet, those of its nested classes included. */
    private final Map<Unit, Long> methodsLeft = new LinkedHashMap<>();

    private @Nullable Unit current;

    CloverClasses(String packageName) {
        this.packageName = packageName;
    }

    void read(XmlCursor xml) {
        String name = xml.attribute("name");
        units.add(new Unit("", packageName, name));
        Unit outer = new Unit("", packageName, name.split("\\.", 2)[0]);
        Unit owner = units.contains(outer) ? outer : units.getLast();
        methodsLeft.putIfAbsent(owner, 0L);
        for (String element : xml.children()) {
            if (element.equals("metrics")) {
                methodsLeft.merge(owner, xml.count("methods", 0), Long::sum);
            }
        }
    }

    /** The file's classes, or its package if it has none. */
    List<Unit> units() {
        return units.isEmpty() ? List.of(new Unit("", packageName, "")) : units;
    }

    /** Takes the lines in order. A class lasts from its first method to the next class's. */
    Unit ownerOf(boolean startsMethod) {
        Unit next = methodsLeft.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
        if (next != null && (startsMethod || current == null)) {
            current = next;
            methodsLeft.merge(next, startsMethod ? -1L : 0L, Long::sum);
        }
        return current == null ? units().getFirst() : current;
    }
}
