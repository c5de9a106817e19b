package dev.canopy.internal.analysis;

import dev.canopy.internal.io.Glob;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Says which components a path may be in, so that it need not be matched against them all. Each pattern is filed under
 * its rarest piece of plain text, in a tree of letters.
 */
final class ComponentIndex {
    private static final class Node {
        private final Map<Character, Node> next = new HashMap<>(2);
        private final List<Integer> components = new ArrayList<>(0);
    }

    private final List<Component> components;
    private final Node top = new Node();

    ComponentIndex(List<Component> components) {
        this.components = components;
        Map<String, Integer> uses = new HashMap<>();
        components.stream()
                .flatMap(component -> plainParts(component).stream())
                .flatMap(List::stream)
                .forEach(part -> uses.merge(part, 1, Integer::sum));
        Comparator<String> byUses = Comparator.comparing((String part) -> uses.getOrDefault(part, 0))
                .thenComparingInt(part -> -part.length());
        for (int i = 0; i < components.size(); i++) {
            for (List<String> parts : plainParts(components.get(i))) {
                nodeOf(parts.stream().min(byUses).orElse("")).components.add(i);
            }
        }
    }

    private static List<List<String>> plainParts(Component component) {
        return component.paths().stream()
                .filter(glob -> !glob.isNegated())
                .map(Glob::plainParts)
                .flatMap(List::stream)
                .toList();
    }

    private Node nodeOf(String text) {
        Node node = top;
        for (int i = 0; i < text.length(); i++) {
            node = node.next.computeIfAbsent(text.charAt(i), _ -> new Node());
        }
        return node;
    }

    List<Component> candidates(String path) {
        Set<Integer> found = new TreeSet<>(top.components);
        for (int start = 0; start < path.length(); start++) {
            Node node = top.next.get(path.charAt(start));
            for (int end = start + 1; node != null; end++) {
                found.addAll(node.components);
                node = end < path.length() ? node.next.get(path.charAt(end)) : null;
            }
        }
        return found.stream().map(components::get).toList();
    }
}
