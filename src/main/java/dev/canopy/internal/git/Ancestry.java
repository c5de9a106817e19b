package dev.canopy.internal.git;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A commit and its ancestors, as far as the clone has them. */
public final class Ancestry {
    /** Without git, or for a commit that git does not have. */
    public static final Ancestry UNKNOWN = new Ancestry("", Map.of(), false);

    private static final int MOST_COMMITS = 20_000;
    private static final int SHORTEST_HASH = 7;

    private final String start;
    private final Map<String, List<String>> parents;
    private final boolean whole;
    private final Map<String, Integer> nearness = new HashMap<>();
    private final Map<String, String> byPrefix = new HashMap<>();
    private final Set<String> firstParents = new HashSet<>();

    private Ancestry(String start, Map<String, List<String>> parents, boolean whole) {
        this.start = start;
        this.parents = parents;
        this.whole = whole;
        Deque<String> pending = new ArrayDeque<>(start.isEmpty() ? List.of() : List.of(start));
        while (!pending.isEmpty()) {
            String commit = pending.poll();
            if (nearness.putIfAbsent(commit, nearness.size()) == null) {
                byPrefix.putIfAbsent(commit.substring(0, SHORTEST_HASH), commit);
                pending.addAll(parentsOf(commit));
            }
        }
        String commit = start;
        while (firstParents.add(commit) && !parentsOf(commit).isEmpty()) {
            commit = parentsOf(commit).getFirst();
        }
    }

    /** Takes a hash. Any other name is that of a build, even if a branch happens to be called so. */
    public static Ancestry of(Git git, String hash) {
        List<String> lines = hash.matches("[0-9a-f]{7,}")
                ? git.ask("rev-list", "--parents", "--max-count=" + MOST_COMMITS, hash, "--")
                        .orElse("")
                        .lines()
                        .toList()
                : List.of();
        if (lines.isEmpty()) {
            return UNKNOWN;
        }
        Map<String, List<String>> parents = new HashMap<>();
        for (String line : lines) {
            List<String> hashes = List.of(line.split(" ", -1));
            parents.put(hashes.getFirst(), hashes.subList(1, hashes.size()));
        }
        boolean shallow = git.isShallow();
        if (shallow) {
            parents.replaceAll((commit, known) -> known.isEmpty() ? git.parentsOf(commit) : known);
        }
        return new Ancestry(lines.getFirst().split(" ", -1)[0], parents, !shallow && lines.size() < MOST_COMMITS);
    }

    /** Whether every ancestor is known, so that any other commit is none. */
    public boolean isWhole() {
        return whole;
    }

    /** The full hash of an ancestor, or of the commit itself, from one that may be cut short. */
    public Optional<String> find(String hash) {
        if (nearness.containsKey(hash)) {
            return Optional.of(hash);
        }
        return hash.length() < SHORTEST_HASH
                ? Optional.empty()
                : Optional.ofNullable(byPrefix.get(hash.substring(0, SHORTEST_HASH)))
                        .filter(full -> full.startsWith(hash));
    }

    /** Lower for a commit that is fewer steps away; of a merge's parents, the first is the nearer. */
    public int nearness(String ancestor) {
        return nearness.getOrDefault(ancestor, Integer.MAX_VALUE);
    }

    /** Whether an ancestor is on the commit's own line, and was not merged into it. */
    public boolean isOnFirstParentLine(String ancestor) {
        return firstParents.contains(ancestor);
    }

    public List<String> parentsOf(String commit) {
        return parents.getOrDefault(commit, List.of());
    }

    /** Every commit, each after all of its parents. */
    public List<String> parentsFirst() {
        Set<String> done = new LinkedHashSet<>();
        Deque<String> open = new ArrayDeque<>(start.isEmpty() ? List.of() : List.of(start));
        while (!open.isEmpty()) {
            parentsOf(open.element()).stream()
                    .filter(parent -> !done.contains(parent))
                    .findFirst()
                    .ifPresentOrElse(open::push, () -> done.add(open.pop()));
        }
        return List.copyOf(done);
    }
}
