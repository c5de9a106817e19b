package dev.canopy.internal.site.page;

import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.analysis.UnitGroup;
import dev.canopy.internal.analysis.UnitGroup.Level;
import dev.canopy.internal.analysis.UnitPart;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.model.Unit;
import dev.canopy.internal.site.html.Addresses;
import dev.canopy.internal.site.html.Links;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The project's modules, packages and classes, and which of those levels tell more than its folders do. */
final class Units {
    private final Map<Level, List<UnitNode>> nodes = new EnumMap<>(Level.class);
    private final Map<String, Counters> modules = new LinkedHashMap<>();
    private final List<Level> offered = new ArrayList<>();

    Units(Project project) {
        List<Slice> files = Slice.of(project, "", "");
        List<Unit> units = files.stream()
                .flatMap(file -> UnitPart.of(file).stream())
                .map(UnitPart::unit)
                .toList();
        boolean withClasses = units.stream().anyMatch(unit -> !unit.className().isEmpty());
        List<String> moduleNames = units.stream().map(Unit::module).distinct().toList();
        if (withClasses || moduleNames.size() > 1) {
            UnitGroup.tree(files).forEach(module -> add(module, null));
            at(Level.MODULE)
                    .forEach(node -> modules.put(
                            node.group().unit().module(), node.group().counters()));
        } else {
            // Sorting every file into a tree would cost a large project time, and show nothing.
            moduleNames.forEach(name -> modules.put(name, project.totals()));
        }
        modules.remove("");
        chooseLevels(withClasses);
    }

    private void chooseLevels(boolean withClasses) {
        if (at(Level.MODULE).size() > 1) {
            offered.add(Level.MODULE);
        }
        if (withClasses && at(Level.PACKAGE).size() > 1) {
            offered.add(Level.PACKAGE);
        }
        if (withClasses) {
            offered.add(Level.CLASS);
        }
    }

    private void add(UnitGroup group, @Nullable UnitNode parent) {
        List<UnitNode> level = nodes.computeIfAbsent(group.level(), _ -> new ArrayList<>());
        UnitNode node = new UnitNode(group, parent, level.size());
        level.add(node);
        group.children().forEach(child -> add(child, node));
    }

    /** By module, then package, then name; none if no level is offered. */
    List<UnitNode> at(Level level) {
        return nodes.getOrDefault(level, List.of());
    }

    /** The levels that have a list, from the top; none if lists would only repeat the folders. */
    List<Level> offered() {
        return offered;
    }

    /** A lone module or package needs no page, and no mention beside what it holds. */
    boolean isShown(UnitNode node) {
        return at(node.group().level()).size() > 1;
    }

    /** What holds a node, from the top. */
    List<UnitNode> above(UnitNode node) {
        List<UnitNode> above = new ArrayList<>();
        for (UnitNode parent = node.parent(); parent != null && isShown(parent); parent = parent.parent()) {
            above.addFirst(parent);
        }
        return above;
    }

    /** Where what a node holds lies, such as {@code core / com.acme}. */
    String placeWithin(@Nullable UnitNode node) {
        if (node == null || !isShown(node)) {
            return "";
        }
        String outer = placeWithin(node.parent());
        return outer.isEmpty() ? node.name() : outer + " / " + node.name();
    }

    /** The figures of each module that has a name. */
    Map<String, Counters> modules() {
        return modules;
    }

    /** The ways to group the table, one of which has the current address. */
    List<Link> groupings(String current, Links links) {
        List<Link> groupings = new ArrayList<>();
        if (!offered.isEmpty()) {
            groupings.add(new Link("Folders", links.to(Addresses.FILES), current.equals(Addresses.FILES)));
        }
        for (Level level : offered) {
            groupings.add(new Link(titleOf(level), links.to(addressOf(level)), current.equals(addressOf(level))));
        }
        return groupings;
    }

    static String addressOf(Level level) {
        return UnitNode.pluralOf(level) + ".html";
    }

    static String titleOf(Level level) {
        String plural = UnitNode.pluralOf(level);
        return Character.toUpperCase(plural.charAt(0)) + plural.substring(1);
    }
}
