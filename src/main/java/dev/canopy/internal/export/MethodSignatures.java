package dev.canopy.internal.export;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Tells the methods of one class apart, since Jenkins refuses a report in which two have one name and signature. */
final class MethodSignatures {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> counts = new HashMap<>();

    /** The signature, with a number after it if the class has that method already. The name stays as readers show it. */
    String distinct(String name, String signature) {
        String candidate = signature;
        while (!taken.add(name + candidate)) {
            candidate = signature + "#" + (counts.merge(name + signature, 1, Integer::sum) + 1);
        }
        return candidate;
    }
}
