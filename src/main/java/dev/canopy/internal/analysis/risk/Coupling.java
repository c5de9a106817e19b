package dev.canopy.internal.analysis.risk;

import dev.canopy.internal.syntax.coupling.CouplingSigns;
import dev.canopy.internal.syntax.coupling.OutsideResource;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/**
 * How hard a file is to put under test.
 *
 * @param built the concrete collaborators that it creates itself
 * @param taken the concrete collaborators that its constructors ask for
 */
public record Coupling(List<OutsideResource> dependencies, List<String> built, List<String> taken) {
    private static final int POINTS_PER_DEPENDENCY = 20;
    private static final int POINTS_PER_BUILT = 10;
    private static final int POINTS_PER_TAKEN = 5;
    private static final int NAMES_SHOWN = 3;

    /** A collaborator that is an interface anywhere in the project is already a seam. */
    static Coupling of(CouplingSigns signs, Set<String> abstractTypes) {
        return new Coupling(
                signs.dependencies(),
                signs.built(),
                signs.taken().stream()
                        .filter(type -> !abstractTypes.contains(type))
                        .toList());
    }

    /** From 0 to 1. */
    public double score() {
        int points = dependencies.size() * POINTS_PER_DEPENDENCY
                + built.size() * POINTS_PER_BUILT
                + taken.size() * POINTS_PER_TAKEN;
        return Math.min(100, points) / 100.0;
    }

    /** Such as "uses the clock and files; builds MailSender"; empty if nothing couples it. */
    public String describe() {
        StringJoiner text = new StringJoiner("; ");
        add(text, "uses ", dependencies.stream().map(OutsideResource::phrase).toList(), dependencies.size());
        add(text, "builds ", built, NAMES_SHOWN);
        add(text, "takes ", taken, NAMES_SHOWN);
        return text.toString();
    }

    private static void add(StringJoiner text, String verb, List<String> items, int most) {
        if (items.isEmpty()) {
            return;
        }
        List<String> shown = new ArrayList<>(items.subList(0, Math.min(most, items.size())));
        if (items.size() > most) {
            shown.add((items.size() - most) + " more");
        }
        String last = shown.removeLast();
        text.add(verb + (shown.isEmpty() ? last : String.join(", ", shown) + " and " + last));
    }
}
